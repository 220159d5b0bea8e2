// Two kinds of record fill one chunk from its two ends. One finds the other by a distance
// that it keeps among its flags.
#include "marks.h"
#include <stdlib.h>
#include <string.h>

struct chunk {
	struct chunk *next;
	char *free, *end_free, *end;
};

struct shared {
	int id;
	int *table;
};

struct event {
	unsigned flags;
	short row[6];
};

struct chunk *head;
int table;

static void add(struct event *event, struct shared *shared) {
	if (!head) {
		size_t size = 1024 * event->row[0];
		head = malloc(size);
		head->free = (char *)head + sizeof *head;
		head->end = head->end_free = (char *)head + size;
	}
	struct shared *s = (struct shared *)head->end - 1;
	*s = *shared;
	head->end_free = (char *)s;
	struct event *e = (struct event *)head->free;
	memcpy(e, event, sizeof *e);
	e->flags |= (char *)s - (char *)e;
	head->free += sizeof *e;
}

static void fire(struct event *e) {
	struct shared *s = (struct shared *)((char *)e + (e->flags & 0x07ffffff));
	MAYALIAS(s->table, &table);
}

int main(void) {
	struct event event = {0, {1}};
	struct shared shared = {1, &table};
	add(&event, &shared);
	for (struct event *e = (struct event *)((char *)head + sizeof *head); (char *)e < head->free; e++)
		fire(e);
}
