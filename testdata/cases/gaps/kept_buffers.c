/* Library calls write the buffers that earlier calls gave the library, and errno. */
#include "marks.h"
#include <errno.h>
#include <stdio.h>
char memory[32], buffer[BUFSIZ], *text, state[64], other_state[64];
size_t size;
KEEP void emit(FILE *f) { fputs("x", f); fflush(f); }
KEEP void warning(void) { fputs("x", stderr); }
KEEP long roll(void) { return random(); }
KEEP size_t measure(const char *s) { return strlen(s); }
int main(void) {
  FILE *a = fmemopen(memory, sizeof memory, "w"), *b = tmpfile(), *c = open_memstream(&text, &size);
  setvbuf(b, buffer, _IOFBF, sizeof buffer);
  initstate(1, state, sizeof state);
  emit(a), emit(b), emit(c), warning(), roll();
  MAYALIAS(initstate(1, other_state, sizeof state), state);
  return errno + measure(text);
}
