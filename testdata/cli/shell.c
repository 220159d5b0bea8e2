#include <stdlib.h>
#include <string.h>

struct command {
	const char *name;
	int (*run)(char *);
};

struct config {
	char *home;
	struct {
		char *text;
		int width;
	} prompt;
} config;

int status, verbose;
static char line[80];

extern void trace(void (*hook)(void), int *level);

static void *xmalloc(unsigned long size) {
	void *block = malloc(size);
	if (!block)
		abort();
	return block;
}

static int cd(char *path) {
	config.home = strcpy(xmalloc(strlen(path) + 1), path);
	return 0;
}

static int prompt(char *text) {
	config.prompt.text = text;
	return config.prompt.width;
}

static const struct command commands[] = {{"cd", cd}, {"prompt", prompt}};

static int compare(const void *name, const void *entry) {
	return strcmp(name, ((const struct command *)entry)->name);
}

static void record(int *where, int code) { *where = code; }

static void execute(char *name, char *argument) {
	const struct command *found = bsearch(name, commands, 2, sizeof *found, compare);
	if (found)
		record(&status, found->run(argument));
}

static void flush(void) { line[0] = 0; }

int main(int argc, char **argv) {
	struct config saved = config;
	char *cursor = line;
	execute("prompt", cursor);
	cursor = argv[1];
	execute("cd", cursor);
	trace(flush, &verbose);
	return saved.home != config.home;
}
