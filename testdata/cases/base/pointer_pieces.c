/* A pointer survives being taken apart, and being swapped byte by byte with xor. */
#include "marks.h"

int a, b, other;
unsigned char bytes[sizeof(void *)];

KEEP void encode(void *p) {
  uintptr_t v = (uintptr_t)p;
  for (size_t i = 0; i < sizeof bytes; i++, v >>= 8) bytes[i] = v & 255;
}
KEEP void *decode(void) {
  uintptr_t v = 0;
  for (size_t i = sizeof bytes; i-- > 0;) v = v * 256 + bytes[i];
  return (void *)v;
}
KEEP void swap(char *x, char *y, size_t n) {
  while (n--) { *x ^= *y; *y ^= *x; *x++ ^= *y++; }
}

int main(void) {
  encode(&a);
  MAYALIAS(decode(), &a);
  NOALIAS(decode(), &other);
  int *p = &a, *q = &b;
  swap((char *)&p, (char *)&q, sizeof p);
  MAYALIAS(p, &b);
}
