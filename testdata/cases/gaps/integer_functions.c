/* A pointer is taken apart by ldiv, and has its bytes swapped. */
#include "marks.h"
int x, y;
volatile long page = 4096;
volatile uint64_t swapped;
int main(void) {
  ldiv_t parts = ldiv((long)&x, page);
  MAYALIAS((void *)(parts.quot * page + parts.rem), &x);
  swapped = __builtin_bswap64((uintptr_t)&y);
  MAYALIAS((void *)__builtin_bswap64(swapped), &y);
  NOALIAS((void *)__builtin_bswap64(swapped), &x);
}
