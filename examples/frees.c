#include <stdlib.h>
#include <string.h>

char fallback[] = "guest";

char *user(void) {
	char *name = getenv("USER");
	return name ? strdup(name) : fallback;
}

int main(int argc, char **argv) {
	char small[16];
	char *buffer = argc < 16 ? small : malloc(argc);
	char *copy = strdup(argv[0]);
	void (*release)(void *) = free;
	free(copy);
	free(user());
	release(buffer);
}
