/* A pointer may leave its object and come back. */
#include "marks.h"

int a, b, other;
struct stack { int *items[2]; int *tag; };

KEEP int *last(int **end) { return end[-1]; }
KEEP int *one_based(int **base, int i) { return base[i]; }
KEEP int **end_of(struct stack *s, int n) { return &s->items[n]; }

int main(int argc, char **argv) {
  struct stack *s = malloc(sizeof *s);
  s->items[0] = &a; s->items[1] = &b;
  MAYALIAS(last(end_of(s, argc + 1)), &b);
  MAYALIAS(one_based(s->items - 1, argc), &a);
  NOALIAS(last(end_of(s, argc + 1)), &other);
}
