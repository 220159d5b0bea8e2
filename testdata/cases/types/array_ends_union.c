/* A header ends in a union with a one-element array, which is allocated longer. */
#include "marks.h"

struct buffer {
  struct buffer *next;
  size_t size;
  union { char text[1]; long aligned; } u;
};
struct buffer *all;

KEEP char *text_new(size_t size) {
  struct buffer *b = malloc(sizeof *b + size);
  b->size = size;
  b->next = all;
  all = b;
  return b->u.text;
}
KEEP struct buffer *header_of(char *text) {
  return (struct buffer *)(void *)(text - offsetof(struct buffer, u));
}
char *name, *dot;
int main(int argc, char **argv) {
  name = text_new(argc + 39);
  strcpy(name, "a-name-longer-than-the-union.txt");
  dot = strchr(name, '.');
  MAYALIAS(dot, name + 28);
  MAYALIAS(&all->u.text[argc + 27], name + 28);
  MAYALIAS(header_of(name), all);
}
