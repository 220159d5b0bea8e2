static int slot, *cursor = &slot;

static int *next(void) {
	static int *last;
	return last = cursor;
}

int *right(void);

int main(void) {
	int *p = next();
	{
		int *p = right();
		*p = 1;
	}
	return *p;
}
