/* This struct entry has a link where that of main.c has opaque bytes. */
#include "marks.h"

struct entry { int *value; struct entry *next; };
static struct entry *entries;

KEEP void insert(int *value) {
  struct entry *e = malloc(sizeof *e);
  e->value = value;
  e->next = entries;
  entries = e;
}
KEEP void each(void (*visit)(struct entry *)) {
  for (struct entry *e = entries; e; e = e->next) visit(e);
}
