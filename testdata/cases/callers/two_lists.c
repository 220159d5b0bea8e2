/* Two lists of one implementation keep their own items. */
#include "marks.h"
struct node { struct node *next; void *item; };
struct list { struct node *head; } reds, blues;
KEEP void *allocate(size_t size) { return malloc(size); }
KEEP void link_node(struct list *l, struct node *n) { n->next = l->head; l->head = n; }
KEEP void push(struct list *l, void *item) {
  struct node *n = allocate(sizeof *n);
  n->item = item; link_node(l, n);
}
KEEP void *last_of(struct node *n) { return n->next ? last_of(n->next) : n->item; }
KEEP void *last(struct list *l) { return last_of(l->head); }
int red, blue;
int main(void) {
  push(&reds, &red); push(&blues, &blue);
  MAYALIAS(last(&reds), &red); NOALIAS(last(&reds), &blue);
  MAYALIAS(last(&blues), &blue); NOALIAS(last(&blues), &red);
}
