/* A wrapper reaches the function that it wraps, and every other call reaches the wrapper. */
// flags: -fno-builtin
// link: -Wl,--wrap=strchr
#include "marks.h"
char text[] = "a", inner[] = "a";
const char *seen;
char *__real_strchr(const char *, int);
char *__wrap_strchr(const char *s, int c) { seen = s; return __real_strchr(inner, c); }
int main(void) {
  char *found = strchr(text, 'a');
  MAYALIAS(found, inner);
  MAYALIAS(seen, text);
  NOALIAS(found, text);
  NOALIAS(seen, inner);
}
