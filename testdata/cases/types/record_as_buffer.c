/* A record from a free list is lent out as a text buffer, and later taken back. */
#include "marks.h"

struct big { struct big *next; int order, length; unsigned digits[1]; };
struct pool { struct big *unused[8], *newest; };

KEEP struct big *take(struct pool *pool, int order) {
  struct big *b = pool->unused[order];
  if (b)
    pool->unused[order] = b->next;
  else
    b = pool->newest = malloc(sizeof *b + (1 << order) * sizeof(unsigned));
  b->order = order;
  return b;
}
KEEP void give(struct pool *pool, struct big *b) {
  b->next = pool->unused[b->order];
  pool->unused[b->order] = b;
}
KEEP char *take_text(struct pool *pool, int order) {
  int *header = (int *)take(pool, order);
  *header = order;
  return (char *)(header + 1);
}
KEEP void give_text(struct pool *pool, char *text) {
  struct big *b = (struct big *)((int *)text - 1);
  b->order = *(int *)b;
  give(pool, b);
}
struct pool pool;
char *text;
int main(void) {
  struct big *number = take(&pool, 3);
  give(&pool, number);
  text = take_text(&pool, 3);
  strcpy(text, "2.718281828");
  MAYALIAS(text - sizeof(int), pool.newest);
  give_text(&pool, text);
  MAYALIAS(take(&pool, 3), number);
}
