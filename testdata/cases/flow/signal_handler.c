/* A handler sees a value that is overwritten soon after, and leaves its own. */
#include "marks.h"
#include <signal.h>

int a, b, c;
int *volatile watched, *volatile seen;

void handler(int signal) { seen = watched; }

int main(void) {
  signal(SIGUSR1, handler);
  watched = &a;
  seen = &c;
  raise(SIGUSR1);
  watched = &b;
  MAYALIAS(seen, &a);
  NOALIAS(watched, &a);
}
