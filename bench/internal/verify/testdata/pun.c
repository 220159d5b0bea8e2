/* Breaks the assumption about types: a label is used as a shape, and no cast shows it. */
struct label { long id; char *text; };
struct shape { double area; int *sides; };

static struct label label = {1, "text"};
static void *registry[1];

static void enrol(void *thing) { registry[0] = thing; }

static int has_sides(void *thing) {
	struct shape *shape = thing;
	return shape->sides != 0;
}

int main(void) {
	enrol(&label);
	return !has_sides(registry[0]);
}
