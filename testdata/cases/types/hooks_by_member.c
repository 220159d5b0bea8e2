/* Pointers to functions go from member to member in ways that name neither of them. */
#include "marks.h"

typedef void hook(int *);
struct source { int id; hook *by_offset, *by_address, *by_bytes, *by_index, *by_value; };
struct sink { long id; hook *at[2], *first, *second, *third, *fourth, *fifth, *sixth, *seventh; };
struct pair { hook *call; int *data; };
union either { hook *call; void *any; };

int x, *got1, *got2, *got3, *got4, *got5, *got6, *got7, *got8, *got9;
void one(int *p) { got1 = p; }
void two(int *p) { got2 = p; }
void three(int *p) { got3 = p; }
void four(int *p) { got4 = p; }
void five(int *p) { got5 = p; }
void six(int *p) { got6 = p; }
void seven(int *p) { got7 = p; }
void eight(int *p) { got8 = p; }
void nine(int *p) { got9 = p; }

KEEP void move(hook **to, hook **from) { *to = *from; }
KEEP void copy(void *to, const void *from, size_t n) { memcpy(to, from, n); }
KEEP void set(void *object, size_t offset, void *value) { *(void **)((char *)object + offset) = value; }
KEEP hook *get(void *object, size_t offset) { return *(hook **)((char *)object + offset); }
KEEP struct pair same(struct pair pair) { return pair; }
KEEP void install(struct sink *to, hook *call) { to->at[1] = call; }
void (*installer)(struct sink *, hook *) = install;

/* It returns a new block, so it runs only as a copy. */
KEEP struct sink *made(hook *announce) {
  announce(&x);
  return calloc(1, sizeof(struct sink));
}

int main(void) {
  struct source *from = malloc(sizeof *from);
  struct sink *to = made(eight);
  union either either;
  *from = (struct source){0, one, two, three, four, seven};
  either.any = (void *)five;

  to->first = get(from, offsetof(struct source, by_offset));
  move(&to->second, &from->by_address);
  copy(&to->third, &from->by_bytes, sizeof(hook *));
  to->fourth = ((hook **)from)[offsetof(struct source, by_index) / sizeof(hook *)];
  to->fifth = either.call;
  set(to, offsetof(struct sink, sixth), (void *)six);
  to->seventh = same((struct pair){from->by_value, &x}).call;
  installer(to, nine);

  to->first(&x);
  to->second(&x);
  to->third(&x);
  to->fourth(&x);
  to->fifth(&x);
  to->sixth(&x);
  to->seventh(&x);
  to->at[1](&x);
  MAYALIAS(got1, &x);
  MAYALIAS(got2, &x);
  MAYALIAS(got3, &x);
  MAYALIAS(got4, &x);
  MAYALIAS(got5, &x);
  MAYALIAS(got6, &x);
  MAYALIAS(got7, &x);
  MAYALIAS(got8, &x);
  MAYALIAS(got9, &x);
}
