/* Pointer arithmetic may leave a member array, and an index may run on into the next row. */
#include "marks.h"

struct node { int *data; char name[8]; int *last; };
struct grid { int *rows[2][3]; int *tag; };
int a, b, tag;

KEEP int *data_of(struct node *n, size_t offset) { return *(int **)(n->name - offset); }
KEEP int *cell(struct grid *g, int i) { return g->rows[0][i]; }
KEEP void put(void *block, int *value) { *(int **)((char *)block + 5 * sizeof value) = value; }

int main(int argc, char **argv) {
  struct node n = {&a};
  MAYALIAS(data_of(&n, argc * offsetof(struct node, name)), &a);
  struct grid *g = malloc(sizeof *g);
  g->tag = &tag;
  put(g, &b);
#ifndef __OPTIMIZE__ /* an optimiser is free to forget the outer array */
  MAYALIAS(cell(g, argc + 4), &b);
#endif
  NOALIAS(cell(g, argc + 4), &tag);
}
