/* A pointer that is copied byte by byte arrives, and a store kills only its own bytes. */
#include "marks.h"

int a, b;
int *from, *to;
union { int *pointers[2]; struct { int *low, *high; }; } pair;

KEEP void copy(char *to, const char *from, size_t n) { while (n--) *to++ = *from++; }

int main(int argc, char **argv) {
  from = &b;
  to = &a;
  copy((char *)&to, (char *)&from, sizeof to);
  MAYALIAS(to, &b);
  pair.pointers[argc] = &a;
  pair.low = &b;
  MAYALIAS(pair.high, &a);
  NOALIAS(pair.low, &a);
}
