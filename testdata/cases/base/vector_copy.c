/* Loops that an optimiser turns into vectors of pointers, and tables that it makes relative. */
#include "marks.h"

int a[2], other;
int *from[64], *to[64];
const char zero[] = "zero", one[] = "one", two[] = "two";

KEEP void step_all(int n) { for (int i = 0; i < n; i++) to[i] = from[i] + 1; }
KEEP void fill(int *p, int n) { for (int i = 0; i < n; i++) from[i] = p; }
KEEP const char *name(int i) {
  switch (i) { case 0: return zero; case 1: return one; case 2: return two; case 3: return zero; default: return 0; }
}

int main(int argc, char **argv) {
  fill(a, argc + 63);
  step_all(argc + 63);
  MAYALIAS(to[argc + 8], a + 1);
  NOALIAS(to[argc + 8], &other);
  MAYALIAS(name(argc), one);
}
