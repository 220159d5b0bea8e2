/* A helper that returns or stores an argument does not mix its callers. */
#include "marks.h"
KEEP int *same(int *p) { return p; }
KEEP void set(int **to, int *p) { *to = p; }
int a, b, *x, *y, *table[2] = {&a, &b};
int main(void) {
  MAYALIAS(same(&a), &a); NOALIAS(same(&b), &a);
  set(&x, &a); set(&y, &b);
  MAYALIAS(y, &b); NOALIAS(x, &b);
  MAYALIAS(table[1], &b); NOALIAS(table[1], &a);
}
