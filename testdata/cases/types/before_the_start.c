/* A cursor starts one byte before its string, and is stepped before each use. */
#include "marks.h"

char *last_field;
KEEP int count_fields(char *line) {
  int n = 0;
  char *separator = line - 1;
  do {
    last_field = separator + 1;
    separator = strchr(last_field, ',');
    n++;
  } while (separator);
  return n;
}
int main(int argc, char **argv) {
  char *line = malloc(argc + 15);
  strcpy(line, "one");
  count_fields(line);
  MAYALIAS(last_field, line);
}
