/* Assigning a struct replaces each of its fields, by value and by result too. */
#include "marks.h"

int a, b, c;
struct triple { int *first, *second, *third; } current;

KEEP struct triple rotated(struct triple t) { return (struct triple){t.second, t.third, t.first}; }
KEEP void rotate(struct triple *t) { *t = rotated(*t); }

int main(void) {
  current = (struct triple){&a, &b, &c};
  rotate(&current);
  MAYALIAS(current.first, &b);
  NOALIAS(current.first, &a);
  rotate(&current);
  MAYALIAS(current.first, &c);
  NOALIAS(current.first, &b);
}
