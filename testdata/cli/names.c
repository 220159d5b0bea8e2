void *malloc(unsigned long);

int a, b, c;
int *grid[2][3] = {{&a}, {&b}};

struct value {
	int tag;
	union {
		long number;
		int *pointer;
	};
	int *rest[];
};

struct link {
	struct link *next;
};

struct job {
	int *input;
	struct link link;
};

static int *first(int n, ...) {
	__builtin_va_list list;
	__builtin_va_start(list, n);
	int *p = __builtin_va_arg(list, int *);
	__builtin_va_end(list);
	return p;
}

int main(int argc, char **argv) {
	struct value *value = malloc(64);
	value->pointer = grid[argc][0];
	value->rest[argc] = &c;

	struct job *jobs = malloc(argc * sizeof *jobs), *other = malloc(sizeof *other);
	jobs[argc].input = first(1, &b);
	other->link.next = &jobs[1].link;

	int **vector = malloc(argc * sizeof *vector), ***handle = &vector;
	vector[argc] = &a;
	*(int **)((char *)(void *)malloc(32) + 24) = **handle;

	long tagged = (long)&c | 1;
	const char *same = "twice: *a->b", *inside = "a literal that is too long to print whole" + argc;
	return *(int *)(tagged & ~1) + *same + *inside;
}
