/* A library may call back any number of times, each time after the last. */
#include "marks.h"

int a, b, c, numbers[] = {3, 2, 1};
int *older, *newer, *untouched;

int compare(const void *x, const void *y) {
  older = newer;
  newer = &c;
  return *(const int *)x - *(const int *)y;
}

int main(void) {
  older = untouched = &a;
  newer = untouched = &b;
  NOALIAS(newer, &c);
  qsort(numbers, 3, sizeof *numbers, compare);
  MAYALIAS(older, &c);
  NOALIAS(untouched, &a);
}
