void MAYALIAS(void *, void *), NOALIAS(void *, void *), EXPECTEDFAIL_NOALIAS(void *, void *);

struct pair {
	int *first, *second;
};

int main(void) {
	int a, b, *cells[2] = {&a, &b};
	struct pair pair = {&a, &b};
	MAYALIAS(pair.first, &a);
	NOALIAS(pair.first, pair.second);
	EXPECTEDFAIL_NOALIAS(cells[0], cells[1]);
}
