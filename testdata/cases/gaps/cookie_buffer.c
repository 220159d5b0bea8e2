/* A fopencookie callback is handed the buffer given to setvbuf, or the caller's own data. */
#define _GNU_SOURCE
#include "marks.h"
#include <stdio.h>
char mine[256], data[] = "hello";
ssize_t w1(void *c, const char *b, size_t n) { MAYALIAS(b, mine); return n; }
ssize_t w2(void *c, const char *b, size_t n) { MAYALIAS(b, data); return n; }
int main(void) {
  FILE *f = fopencookie(0, "w", (cookie_io_functions_t){.write = w1});
  setvbuf(f, mine, _IOFBF, sizeof mine); fputs("x", f); fclose(f);
  f = fopencookie(0, "w", (cookie_io_functions_t){.write = w2});
  setvbuf(f, 0, _IONBF, 0); fwrite(data, 1, 5, f); fclose(f);
}
