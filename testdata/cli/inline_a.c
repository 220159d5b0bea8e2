/* With inline_b.c: two copies of the functions in a header, and objects without names. */
#include <alloca.h>
#include "inline.h"

struct pair { const char *text; int *number; };
int a, *other(void);
void *(*allocate)(size_t) = malloc;

int main(int argc, char **argv)
{
	struct pair filled = {"", &a};
	void *scratch = alloca(argc);
	int *literal = (int[]){1, 2};
	void *block = allocate(8);
	return *boxed(filled.number) + *other();
}
