/* A library calls the program's own version of a libc function. */
#include "marks.h"

static const char *asked;

char *getenv(const char *name) {
  asked = name;
  return NULL;
}

#ifdef RUN
static void use_terminal(void) { getenv("TERM"); }
#else
int tgetent(char *, const char *);
static void use_terminal(void) { tgetent(NULL, NULL); }
#endif

int main(void) {
  use_terminal();
  MAYALIAS(asked, asked); /* fails if the set is empty */
  NOALIAS(asked, &asked);
}
