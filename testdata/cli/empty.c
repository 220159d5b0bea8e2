/* Each reason for which a call or a dereference may have no target. */
struct options { int verbose; };

static void greet(void) {}
static void part(void) {}

char buffer[64];
struct options *options;
void (*hook)(void), (*action)(void) = greet;
void *code = buffer;

void keep(void (*f)(void)) { (void)f; }

void unused(void (*callback)(void), int *out)
{
	callback();
	*out = 1;
}

int main(int argc, char **argv)
{
	void (*other)(void) = part;
	if (hook)
		hook();
	if (argc > 2)
		((void (*)(void))code)();
	action(), keep(other);
	if (options)
		return options->verbose;
	return 0;
}
