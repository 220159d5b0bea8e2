/* A short array at the end of a struct is allocated longer than it is declared. */
#include "marks.h"

struct list { int *owner; int *items[2]; };
int owner, item;

KEEP void set(struct list *l, size_t i) { l->items[i] = &item; }
KEEP int *at(void *block, size_t offset) { return *(int **)((char *)block + offset); }

int main(int argc, char **argv) {
  struct list *l = malloc(sizeof *l + 6 * sizeof(int *));
  l->owner = &owner;
  set(l, argc + 4);
  MAYALIAS(at(l, 6 * sizeof(int *)), &item);
  NOALIAS(l->owner, &item);
}
