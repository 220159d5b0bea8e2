// Records follow a header, and each finds another kind of record by a distance from itself.
#include "marks.h"
#include <stdlib.h>

struct chunk {
	struct chunk *next;
	char *last;
	size_t size;
};

struct shared {
	int id;
	int *table;
};

struct event {
	unsigned distance;
	int row;
};

struct chunk *head;
int table;

__attribute__((malloc)) void *take(size_t size) {
	static char *pool;
	if (!pool)
		pool = malloc(1 << 16);
	pool += size;
	return pool - size;
}

static void add(size_t size) {
	struct chunk *chunk = take(size);
	head = chunk;
	struct shared model = {1, &table}, *s;
	struct event *e = (struct event *)((char *)head + sizeof *head);
	e->distance = size - sizeof *head - sizeof *s;
	s = (struct shared *)((char *)e + e->distance);
	*s = model;
	head->last = (char *)s;
}

int main(int argc, char **argv) {
	add(1024 * argc);
	struct event *e = (struct event *)((char *)head + sizeof *head);
	for (; e->distance; e++) {
		struct shared *s = (struct shared *)((char *)e + e->distance);
		MAYALIAS(s->table, &table);
		break;
	}
}
