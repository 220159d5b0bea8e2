/* makecontext passes any number of arguments. */
#include "marks.h"
#include <ucontext.h>
ucontext_t m, c; char stack[65536]; int a, b;
void co(int *p, int i2, int i3, int i4, int i5, int i6, int i7, int *q) { MAYALIAS(p, &a); MAYALIAS(q, &b); }
int main(void) {
  getcontext(&c); c.uc_stack.ss_sp = stack; c.uc_stack.ss_size = sizeof stack; c.uc_link = &m;
  makecontext(&c, (void (*)(void))co, 8, &a, 2, 3, 4, 5, 6, 7, &b);
  swapcontext(&m, &c);
}
