/* A wrapper that allocates through a table of hooks, past a header. */
#include "marks.h"

KEEP void *with_header(int n) { long *p = malloc(n + sizeof *p); *p = n; return p + 1; }
struct hooks { void *(*allocate)(int); } hooks = {with_header};
int a, b;

KEEP void *get(int n) { return hooks.allocate(n); }
KEEP void *grow(void *p, size_t n) { p = realloc(p, n); if (!p) abort(); return p; }

int main(void) {
  int **x = get(8), **y = get(8);
  *x = &a; *y = &b;
  MAYALIAS(*x, &a);
  NOALIAS(x, y);

  int **v = grow(0, 8), **w = grow(0, 8);
  *v = &a; *w = &b;
  v = grow(v, 4096);
  MAYALIAS(*v, &a);
  NOALIAS(*v, &b);
}
