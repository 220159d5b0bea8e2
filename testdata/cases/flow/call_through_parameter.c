/* Each caller decides what a call through a parameter does. */
#include "marks.h"

int a, b, c;
int *left, *right;

KEEP void set_left(int *p) { left = p; }
KEEP void set_right(int *p) { right = p; }
KEEP void run(void (*set)(int *), int *p) { set(p); }

int main(void) {
  left = right = &c;
  run(set_left, &a);
  MAYALIAS(left, &a);
  NOALIAS(right, &a);
  NOALIAS(left, &c);
  run(set_right, &b);
  MAYALIAS(right, &b);
  NOALIAS(left, &b);
  NOALIAS(right, &c);
}
