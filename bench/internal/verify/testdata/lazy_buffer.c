/* A stream's buffer is allocated inside the first getline, beside getline's own block. */
#include <stdio.h>

int main(void) {
  FILE *f = fopen("/proc/self/status", "r");
  char *line = NULL;
  size_t size = 0;
  if (!f || getline(&line, &size, f) < 0) return 1;
  return getc_unlocked(f) == EOF || line[0] == 0; /* at -O2 this reads the buffer itself */
}
