/* The summary of a recursive function still keeps its callers apart. */
#include "marks.h"

int a, b;
int *slot;

KEEP int *descend(int **to, int *p, int depth) {
  if (depth) return descend(to, p, depth - 1);
  return *to = p;
}

int main(int argc, char **argv) {
  NOALIAS(descend(&slot, &a, argc), &b);
  MAYALIAS(descend(&slot, &b, argc), &b);
  NOALIAS(slot, &a);
}
