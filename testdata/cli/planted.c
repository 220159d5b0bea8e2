/* Four modules that keep to themselves, but for one slot that they all use. */
struct queue { int *first, *last; };

struct { int *name, *scratch; } shared;
int total;

/* This gets more objects than any other place, and hands none on. */
void count(int *item) { total += *item; }

int *either(int *a, int *b) { return total ? a : b; }

#define MODULE(name) \
	int name##_a, name##_b, name##_c; \
	struct queue name##_queue; \
	void name(void) \
	{ \
		name##_queue.first = &name##_a, name##_queue.last = &name##_b; \
		count(name##_queue.first), count(name##_queue.last), count(&name##_c); \
		shared.scratch = &name##_c; \
		int *mine = shared.scratch; \
		*mine = 1; \
	}

MODULE(north)
MODULE(south)
MODULE(east)
MODULE(west)

int main(void)
{
	north(), south(), east(), west();
	int *n = either(&north_a, 0);
	int *s = either(&south_a, 0);
	return *n + *s;
}
