/* A local keeps what it was given between setjmp and longjmp. */
#include "marks.h"
#include <setjmp.h>

int a, b;
jmp_buf recover;

KEEP void fail(void) { longjmp(recover, 1); }

int main(void) {
  int *volatile p = &a;
  if (setjmp(recover)) {
    MAYALIAS(p, &b);
    return 0;
  }
  p = &b;
  fail();
}
