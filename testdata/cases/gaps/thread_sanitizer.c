/* ThreadSanitizer's atomics move pointers, and coverage counters move none. */
// flags: -fsanitize=thread -fsanitize-coverage=trace-pc-guard,trace-cmp,pc-table -fprofile-instr-generate
#include "marks.h"
struct pair { int *_Atomic shared; int *own; } pair;
int a, b;
KEEP int *swap(struct pair *p) { return __c11_atomic_exchange(&p->shared, &a, __ATOMIC_SEQ_CST); }
int main(void) {
  pair.own = &b;
  swap(&pair);
  MAYALIAS(swap(&pair), &a);
  NOALIAS(swap(&pair), &b);
}
