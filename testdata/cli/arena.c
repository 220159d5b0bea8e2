#include <stdlib.h>

struct item { int *data; struct item *next; };
struct name { char *text; struct name *alias; };
struct chunk { struct chunk *next; };

static _Alignas(16) char arena[4096];
static size_t used;
static struct chunk *spare;
int one, two;

static void *take(size_t size) {
	struct chunk *c = spare;
	if (!c)
		return malloc(size);
	spare = c->next;
	return c;
}

static void give(void *block) {
	struct chunk *c = block;
	c->next = spare;
	spare = c;
}

static void join(struct item *a, struct item *b) { a->next = b; }

static struct item *moved(struct item *p, struct item *old, struct item *new) {
	return (struct item *)((char *)p + ((char *)new - (char *)old));
}

int main(void) {
	struct item *item = (struct item *)(arena + used);
	used += sizeof *item;
	struct name *name = (struct name *)(arena + used);
	item->data = &one;
	name->text = "name";
	name->alias = name;
	struct item *other = take(sizeof *other);
	other->data = &two;
	join(item, other);
	struct item **link = &item->next;
	struct item *there = moved(item, item, other);
	give(other);
	return *(*link)->data + *there->data;
}
