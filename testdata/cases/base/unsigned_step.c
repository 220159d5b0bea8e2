/* An unsigned step reaches what follows a member array, and nothing before it. */
#include "marks.h"

struct table { int *before; int *slots[4]; int *after; };
int before, slot, after;

KEEP int *forward(struct table *t, unsigned short i) { return *(t->slots + (size_t)i); }
KEEP int *either_way(struct table *t, short i) { return *(t->slots + i); }
KEEP int *forward_and_back(struct table *t, unsigned short i) { return *(t->slots + (size_t)i - 1); }

int main(int argc, char **argv) {
  struct table t = {&before, {0, &slot}, &after};
  MAYALIAS(forward(&t, argc), &slot);
  MAYALIAS(forward(&t, argc + 3), &after);
  NOALIAS(forward(&t, argc), &before);
  MAYALIAS(either_way(&t, -argc), &before);
  MAYALIAS(forward_and_back(&t, argc - 1), &before);
}
