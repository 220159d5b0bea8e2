/* A pointer survives a copy loop over bytes, and a trip through a double. */
#include "marks.h"

int a, b, other;
union word { int *p; double d; };

KEEP int get(const unsigned char *from) { return *from; }
KEEP void copy(void *to, const void *from, size_t n) {
  for (size_t i = 0; i < n; i++) ((unsigned char *)to)[i] = get((const unsigned char *)from + i) & 0xff;
}
KEEP double same(double d) { return d; }

int main(void) {
  int *from = &a, *to = 0;
  copy(&to, &from, sizeof to);
  MAYALIAS(to, &a);
  NOALIAS(to, &other);
  union word x = {0}, y;
  x.p = &b;
  y.d = same(x.d);
  MAYALIAS(y.p, &b);
}
