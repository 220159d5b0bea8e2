/* A difference of pointers is a number, until it is added back to one. */
#include "marks.h"

char old[16], new[16], other[16];
size_t length;

KEEP char *rebase(char *p, char *from, char *to) {
  ptrdiff_t delta = (intptr_t)to - (intptr_t)from;
  return p + delta;
}
KEEP void measure(char *begin, char *end) { length = end - begin; }

int main(void) {
  MAYALIAS(rebase(old + 2, old, new), new + 2);
  measure(other, other + 3);
  NOALIAS((char *)length, other + 3);
}
