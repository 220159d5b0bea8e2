/* Calls through casts, with spare arguments and an ignored result, really work. */
#include "marks.h"

int a, b, *seen, *kept;
KEEP void none(void) { seen = &a; }
KEEP int *first(int *p) { return p; }

void (*volatile cleanup)(void *) = (void (*)(void *))none;
int *(*volatile three)(int *, int *, long) = (int *(*)(int *, int *, long))first;

KEEP void keep(int *p) { kept = p; }
int (*volatile old_style)(int *) = (int (*)(int *))keep;
KEEP int pass_up(int *p) { return old_style(p); }

int main(void) {
  pass_up(&b);
  MAYALIAS(kept, &b);
  cleanup(&b);
  MAYALIAS(seen, &a);
  MAYALIAS(three(&a, &b, 0), &a);
  NOALIAS(three(&a, &b, 0), &b);
}
