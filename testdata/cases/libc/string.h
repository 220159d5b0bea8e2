#include <stddef.h>
void *memcpy(void *, const void *, size_t), *memset(void *, int, size_t);
char *strchr(const char *, int), *strtok(char *, const char *), *strdup(const char *);
