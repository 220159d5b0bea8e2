/* Variadic arguments keep their callers apart, but not each other. */
#include "marks.h"
#include <stdarg.h>

int a, b;
int *left, *right;

KEEP int *first(int n, ...) {
  va_list args;
  va_start(args, n);
  int *p = va_arg(args, int *);
  va_end(args);
  return p;
}

KEEP int *cross(int n, ...) {
  va_list args;
  va_start(args, n);
  int **x = va_arg(args, int **), **y = va_arg(args, int **);
  va_end(args);
  *x = &a;
  return *y;
}

int main(void) {
  MAYALIAS(first(1, &a), &a);
  NOALIAS(first(1, &a), first(1, &b));
  right = &b;
  MAYALIAS(cross(2, &left, &right), &b);
}
