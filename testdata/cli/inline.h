#include <stdlib.h>

static inline int *boxed(int *from)
{
	static int *latest;
	latest = malloc(sizeof *latest);
	*latest = *from;
	return from;
}

static inline int never(void) { return 0; }
