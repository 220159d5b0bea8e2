/* A header is allocated without its last members, and the user's record takes their place. */
#include "marks.h"

union value { void *pointer; double number; };
struct box { struct box *next; short values; size_t size; int *tag; struct box *pending; union value value[1]; };
struct bare_box { struct box *next; short values; size_t size; int *tag; union value data; };
#define DATA_OFFSET(n) ((n) == 0 ? offsetof(struct bare_box, data) : offsetof(struct box, value) + (n) * sizeof(union value))

struct box *boxes;
KEEP void *box_new(size_t size, int values) {
  struct box *b = malloc(DATA_OFFSET(values) + size);
  b->values = values;
  b->size = size;
  b->next = boxes;
  boxes = b;
  return (char *)b + DATA_OFFSET(values);
}
KEEP void *box_data(struct box *b) { return (char *)b + DATA_OFFSET(b->values); }

struct stream { int *file; int *mode; };
int file, mode;
int main(int argc, char **argv) {
  struct stream *s = box_new(sizeof *s, argc - 1);
  s->file = &file;
  s->mode = &mode;
  struct stream *found = box_data(boxes);
  MAYALIAS(found, (char *)boxes + offsetof(struct bare_box, data));
  MAYALIAS(found->file, &file);
  MAYALIAS(found->mode, &mode);
}
