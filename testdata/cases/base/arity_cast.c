/* Calls through casts, with spare arguments and an ignored result, really work. */
#include "marks.h"

int a, b, *seen;
KEEP void none(void) { seen = &a; }
KEEP int *first(int *p) { return p; }

void (*volatile cleanup)(void *) = (void (*)(void *))none;
int *(*volatile three)(int *, int *, long) = (int *(*)(int *, int *, long))first;

int main(void) {
  cleanup(&b);
  MAYALIAS(seen, &a);
  MAYALIAS(three(&a, &b, 0), &a);
  NOALIAS(three(&a, &b, 0), &b);
}
