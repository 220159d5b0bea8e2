/* One of each kind of fact, for the test that takes them out of an answer. */
#include <stdlib.h>

struct pair { int first, second; };

static int global;
static void *wrapper(size_t size) { return malloc(size); }
static void set(int *p) { *p = 1; }
static void nothing(void) {}
static void at_end(void) {}
static int compare(const void *a, const void *b) { return a == b; }

int main(void) {
  int local[2] = {0, 0};
  struct pair *one = wrapper(sizeof *one);
  int *other = wrapper(sizeof *other);
  set(&global);
  set(local);
  set(&one->second);
  set(other);

  void (*volatile function)(void) = nothing;
  function();
  qsort(local, 2, sizeof *local, compare);
  atexit(at_end);
}
