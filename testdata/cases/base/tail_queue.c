/* A BSD tail queue reads a link through the type of its head. */
#include "marks.h"

struct item { int *data; struct { struct item *next, **prev; } link; };
struct queue { struct item *first, **last; } queue = {0, &queue.first};
int a, b;

KEEP void append(int *data) {
  struct item *item = calloc(1, sizeof *item);
  item->data = data;
  item->link.prev = queue.last;
  *queue.last = item;
  queue.last = &item->link.next;
}
KEEP struct item *last(void) { return *((struct queue *)queue.last)->last; }

int main(void) {
  append(&a); append(&b);
  MAYALIAS(last()->data, &b);
  NOALIAS(queue.first->link.next, &a);
}
