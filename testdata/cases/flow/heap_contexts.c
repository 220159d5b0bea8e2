/* One setter and one getter serve two heap objects, and keep them apart. */
#include "marks.h"

int a, b;
struct node { struct node *next; int *data; };

KEEP struct node *push(struct node *next, int *data) {
  struct node *n = malloc(sizeof *n);
  n->next = next;
  n->data = data;
  return n;
}
KEEP void put(struct node *n, int *data) { n->data = data; }
KEEP int *get(struct node *n) { return n->data; }
KEEP int *last(struct node *n) { while (n->next) n = n->next; return n->data; }

int main(void) {
  struct node *x = calloc(1, sizeof *x), *y = calloc(1, sizeof *y);
  put(x, &a);
  put(y, &b);
  MAYALIAS(get(x), &a);
  NOALIAS(get(x), get(y));
  MAYALIAS(last(push(push(push(push(push(x, 0), 0), 0), 0), 0)), &a);
}
