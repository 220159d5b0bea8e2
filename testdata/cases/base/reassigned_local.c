/* A local whose address is not taken has its own value at each line, at -O0 too. */
#include "marks.h"

int a, b, c;

int main(int argc, char **argv) {
  int *p = &a;
  MAYALIAS(p, &a);
  NOALIAS(p, &b);
  p = &b;
  NOALIAS(p, &a);
  for (int i = 0; i < argc + 1; i++) {
    if (i == 1) MAYALIAS(p, &c);
    p = &c;
  }
  NOALIAS(p, &a);
}
