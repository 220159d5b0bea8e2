/* The instruction after a line that ends in addrspace(N) counts too. */
// flags: -g0
#include "marks.h"
int a, *g;
KEEP void put(uintptr_t at) { *(int *__seg_gs *)at = &a; }
int main(void) {
  put((uintptr_t)&g);
  MAYALIAS(g, &a);
}
