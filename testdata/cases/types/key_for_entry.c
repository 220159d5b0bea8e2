/* A callback takes the address of a lone pointer for a struct that starts with one. */
#include "marks.h"

struct item { int weight; struct item *next; } first, second;
struct entry { struct item *item; int index; };
struct item *seen_left, *seen_right;
int compare(const void *a, const void *b) {
  const struct entry *left = a, *right = b;
  seen_left = left->item;
  seen_right = right->item;
  return 0;
}
int (*comparison)(const void *, const void *) = compare;
int main(void) {
  struct item *item = &first;
  first.next = &second;
  comparison(&item, &item->next);
  MAYALIAS(seen_left, &first);
  MAYALIAS(seen_right, &second);
}
