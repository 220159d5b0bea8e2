/* Two growing arrays keep their own storage, and call their own visitors. */
#include "marks.h"
struct vector { void **items; int count; } reds, blues;
KEEP void grow(struct vector *v) { v->items = realloc(v->items, (v->count + 1) * sizeof *v->items); }
KEEP void append(struct vector *v, void *item) { grow(v); v->items[v->count++] = item; }
KEEP void each(struct vector *v, void (*visit)(void *)) { for (int i = 0; i < v->count; i++) visit(v->items[i]); }
int red, blue;
void see_red(void *p) { MAYALIAS(p, &red); NOALIAS(p, &blue); }
void see_blue(void *p) { MAYALIAS(p, &blue); NOALIAS(p, &red); }
int main(void) {
  append(&reds, &red); append(&blues, &blue);
  each(&reds, see_red); each(&blues, see_blue);
}
