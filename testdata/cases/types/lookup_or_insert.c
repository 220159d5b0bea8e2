// A table whose entries lie behind a bare link. Looking one up is no allocation, though
// it returns either old memory or a new block.
#include "marks.h"
#include <stdlib.h>
#include <string.h>

struct element {
	struct element *link;
	unsigned hash;
};

struct element *bucket, *numbered, *latest;

static struct element *fresh(size_t size) { return calloc(1, sizeof(struct element) + size); }

void *search(const void *key, size_t key_size, size_t size) {
	struct element **at = &bucket, *e = *at;
	while (e && memcmp(e + 1, key, key_size)) {
		at = &e->link;
		e = *at;
	}
	if (e)
		return (char *)e + sizeof *e;
	e = *at = fresh(size);
	e->link = NULL;
	memcpy(e + 1, key, key_size);
	return (char *)e + sizeof *e;
}

static void *add(unsigned number) {
	struct element *e = fresh(32);
	e->hash = number;
	e->link = numbered;
	numbered = e;
	return e + 1;
}

void *by_number(unsigned number) {
	for (struct element *e = numbered; e; e = e->link)
		if (e->hash == number)
			return e + 1;
	return add(number);
}

void *only_one(void) {
	if (!latest) {
		struct element *e = fresh(32);
		latest = e;
		return e + 1;
	}
	return latest + 1;
}

struct entry {
	long id;
	int *value;
};

int x, y, z;

int main(void) {
	long id = 7;
	struct entry *added = search(&id, sizeof id, sizeof *added);
	added->value = &x;
	struct entry *found = search(&id, sizeof id, sizeof *found);
	MAYALIAS(found->value, &x);

	((struct entry *)by_number(1))->value = &y;
	MAYALIAS(((struct entry *)by_number(1))->value, &y);

	((struct entry *)only_one())->value = &z;
	MAYALIAS(((struct entry *)only_one())->value, &z);
}
