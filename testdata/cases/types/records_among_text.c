/* Objects grow at the end of a chunk, as in an obstack. Some are records, some text. */
#include "marks.h"

struct chunk { char *limit; struct chunk *older; char contents[4]; };
struct pile { struct chunk *chunk; char *start, *end; void *(*get)(size_t); };
struct input { struct input *outer; char *text; int *line; };

KEEP void begin(struct pile *p, void *(*get)(size_t)) {
  p->get = get;
  struct chunk *c = p->chunk = p->get(1024);
  c->limit = (char *)c + 1024;
  p->start = p->end = c->contents;
}
#define GROW(p, bytes, n) (memcpy((p)->end, bytes, n), (p)->end += (n))
#define FINISH(p) ({                                   \
  void *done = (p)->start;                             \
  (p)->end += -(uintptr_t)(p)->end & 7;                \
  (p)->start = (p)->end;                               \
  done; })

struct pile pile;
struct input *current;
int outer_line, inner_line;
KEEP void open_input(const char *text, int *line) {
  pile.end += sizeof(struct input);
  struct input *in = FINISH(&pile);
  GROW(&pile, text, strlen(text) + 1);
  in->text = FINISH(&pile);
  in->line = line;
  in->outer = current;
  current = in;
}
int main(void) {
  begin(&pile, malloc);
  open_input("outer", &outer_line);
  open_input("inner", &inner_line);
  MAYALIAS(current->line, &inner_line);
  MAYALIAS(current->outer->line, &outer_line);
  MAYALIAS(current->text, current + 1);
  return strcmp(current->text, "inner");
}
