/* A program's own function finds the library's of the same name, and one that it never declares. */
// flags: -fno-builtin
#define _GNU_SOURCE
#include "marks.h"
#include <dlfcn.h>
char text[] = "a=b", own[1];
char *strrchr(const char *s, int c) { return own; }
int main(void) {
  char *(*next)(const char *, int) = dlsym(RTLD_NEXT, "strrchr");
  MAYALIAS(next(text, 'a'), text);
  NOALIAS(next(text, 'a'), own);
  char *(*find)(const char *, const char *) = dlsym(RTLD_DEFAULT, "strpbrk");
  MAYALIAS(find(text, "a"), text);
}
