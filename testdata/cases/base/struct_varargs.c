/* Structs of every size pass through varargs. */
#include "marks.h"
#include <stdarg.h>

struct small { int *p, *q; };
struct large { long pad[4]; int *p; };
int a, b, c, other;

KEEP int *pick(int which, ...) {
  va_list list;
  va_start(list, which);
  struct small s = va_arg(list, struct small);
  struct large l = va_arg(list, struct large);
  va_end(list);
  return which ? l.p : s.q;
}

int main(void) {
  struct small s = {&a, &b};
  struct large l = {{0}, &c};
  MAYALIAS(pick(0, s, l), &b);
  MAYALIAS(pick(1, s, l), &c);
  NOALIAS(pick(1, s, l), &other);
}
