static int slot, *cursor = &slot;

static int *next(void) {
	static int *last;
	return last = cursor;
}

int *right(void) { return next(); }
