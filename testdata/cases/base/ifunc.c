/* The loader chooses an ifunc's body, and asm goto leaves by a label. */
#include "marks.h"

int a, other;
static int *fast(int *p) { return p; }
#if defined __linux__ && defined __x86_64__
static void *choose(void) { return fast; }
int *same(int *) __attribute__((ifunc("choose")));
#define JUMP(label) __asm__ goto("jmp %l0" : : : : label)
#else
#define same fast
#define JUMP(label) goto label
#endif

int main(void) {
  int *p = same(&a);
  JUMP(out);
  p = 0;
out:
  MAYALIAS(p, &a);
  NOALIAS(p, &other);
}
