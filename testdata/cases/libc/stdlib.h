#include <stddef.h>
void *malloc(size_t), *calloc(size_t, size_t), *realloc(void *, size_t);
void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
void free(void *), abort(void), exit(int);
char *getenv(const char *);
int setenv(const char *, const char *, int);
long strtol(const char *, char **, int);
