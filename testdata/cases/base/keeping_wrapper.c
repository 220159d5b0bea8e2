/* A wrapper that fills, keeps and recycles its blocks still does all that. */
#include "marks.h"

struct node { struct node *next; int *tag, *data; };
struct node *all, *spare;
int tag, a, b;

KEEP struct node *make(void) {
  struct node *n = spare ? spare : malloc(sizeof *n);
  spare = 0;
  n->tag = &tag; n->next = all;
  return all = n;
}
KEEP void get(void **out, size_t n) { *out = malloc(n); }
KEEP void two(int **first, int **second) { *first = malloc(4); *second = malloc(4); }

int main(void) {
  struct node *x = make();
  MAYALIAS(all, x);
  MAYALIAS(x->tag, &tag);
  x->data = &a;
  spare = x;
  MAYALIAS(make()->data, &a);

  void *p, *q;
  get(&p, 8); get(&q, 8);
  NOALIAS(p, q);
  int *r, *s;
  two(&r, &s);
  NOALIAS(r, s);
}
