void *malloc(unsigned long);
void MAYALIAS(void *, void *), NOALIAS(void *, void *);

struct node {
	struct node *next;
	int *value;
};

int a, b, *s, *t;

int *id(int *p) { return p; }

void set(int **slot, int *value) { *slot = id(value); }

void apart(int *p, int *q) { NOALIAS(p, q); }

void append(struct node *last, int *value) {
	last->next = malloc(sizeof *last);
	last->next->value = value;
}

int *spill(int *p) {
	int *cell, **at = &cell;
	*at = p;
	return cell;
}

int main(void) {
	set(&s, &a);
	set(&t, &b);
	NOALIAS(s, t);
	MAYALIAS(s, &a);

	apart(&a, &b);
	apart(&b, &a);

	NOALIAS(spill(&a), spill(&b));

	struct node x, y;
	append(&x, &a);
	append(&y, &b);
	NOALIAS(x.next, y.next);
}
