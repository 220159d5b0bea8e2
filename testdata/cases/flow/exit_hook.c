/* Destructors and exit hooks run even if main never returns. */
#include "marks.h"

int a, b;
int *state;

KEEP int *peek(void) { return state; }
void hook(void) { MAYALIAS(peek(), &b); }
__attribute__((destructor)) void last(void) { MAYALIAS(peek(), &b); }
KEEP void quit(void) { state = &b; exit(0); }

int main(void) {
  atexit(hook);
  state = &a;
  NOALIAS(peek(), &b);
  quit();
}
