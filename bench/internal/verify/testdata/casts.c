/* The ways in which real programs bend C's types. */
#include <stdarg.h>
#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define KEEP __attribute__((noinline))
#define USE(p) ((void)*(const volatile char *)(p))

static int a, b, c;
static volatile int one = 1, two = 2;

struct three { int *x, *y, *z; };
struct two { int *x; double d; };

KEEP static struct three rotated(struct three t) { return (struct three){t.y, t.z, t.x}; }
KEEP static struct two small(int *p) { return (struct two){p, 1}; }

KEEP static void listed(int n, ...) {
  va_list list, again;
  va_start(list, n);
  va_copy(again, list);
  USE(va_arg(again, struct three).z);
  USE(va_arg(again, struct two).x);
  va_end(again);
  va_end(list);
}

static void aggregates(void) {
  struct three t = rotated((struct three){&a, &b, &c});
  USE(t.x);
  listed(2, t, small(&b));
  for (int **field = &t.x; field <= &t.z; field++) /* fields as an array */
    USE(*field);
  USE((&t.x)[two]);

  struct { int *rows[2][2], *after; } grid = {{{&a, &a}, {&a, &b}}, &c};
  USE(((int **)grid.rows)[one + two]);
}

KEEP static void swap_bytes(char *p, char *q, size_t n) {
  while (n--) {
    char kept = *p;
    *p++ = *q;
    *q++ = kept;
  }
}

static void integers(void) {
  int *p = &a, *q = &b;
  swap_bytes((char *)&p, (char *)&q, sizeof p);
  USE(p);

  volatile uintptr_t both = (uintptr_t)&a ^ (uintptr_t)&c, tagged = (uintptr_t)&b << 2 | 1;
  USE(both ^ (uintptr_t)&a);
  USE(tagged >> 2);
  volatile uint32_t low = (uintptr_t)&c, high = (uint64_t)(uintptr_t)&c >> 32;
  USE((uintptr_t)((uint64_t)high << 32 | low));
  char *raw = malloc(100);
  USE(((uintptr_t)raw + 63) / 64 * 64);

  volatile union { double number; int *pointer; } boxed = {.pointer = &c}, moved;
  moved.number = boxed.number;
  USE(moved.pointer);

  char packed[1 + sizeof p];
  memcpy(packed + one, &q, sizeof q);
  memcpy(&p, packed + one, sizeof p);
  USE(p);
}

struct header { size_t size; struct header *next; char text[1]; };

KEEP static int allocate(void **result, size_t size) {
  struct header *h = malloc(sizeof *h + size);
  h->size = size;
  *result = h + 1;
  return 0;
}

static void heap(void) {
  void *block;
  allocate(&block, 40);
  USE(((struct header *)block - 1)->text + 30);

  char *old = malloc(16), *cursor = old + 5;
  ptrdiff_t used = cursor - old;
  char *grown = realloc(old, 1 << 20);
  USE(grown + used);
  cursor += grown - old;
  USE(cursor);

  void *(*volatile allocator)(size_t) = malloc;
  char *(*volatile duplicate)(const char *) = strdup;
  USE(allocator(8));
  USE(duplicate("text"));

  _Atomic(int *) shared = &a;
  int *expected = &c;
  atomic_compare_exchange_strong(&shared, &expected, &b);
  USE(expected);
  USE(atomic_exchange(&shared, &c));
}

int main(void) {
  aggregates();
  integers();
  heap();
}
