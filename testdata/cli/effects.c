/* One function for each kind of edge in a summary. */
#define NULL ((void *)0)
void exit(int);

struct node { struct node *next; int *data; };
int a, b, *g, *x, **y;

void swap(int **p, int **q) { int *t = *p; *p = *q; *q = t; }
void maybe(int **p, int yes) { if (yes) *p = &b; }
int *second(struct node *n) { return n->next->data; }
int **field(struct node *n) { return &n->data; }
void clear(void) { g = NULL; }
void inconclusive(void) { *y = &a; g = &b; x = *y; }
int *get_a(void) { return &a; }
int *get_b(void) { return &b; }
int *apply(int *(*f)(void)) { return f(); }
void die(void) { exit(1); }

int main(int argc, char **argv) {
  struct node tail = {NULL, &a}, head = {&tail, &b};
  int *p = apply(get_a), *q = apply(get_b);
  swap(&p, &q);
  maybe(&p, argc);
  *field(&tail) = q;
  y = &g;
  inconclusive();
  clear();
  if (second(&head) == x) die();
}
