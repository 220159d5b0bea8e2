/* A program opens itself, and builds the name that it looks up. */
// link: -rdynamic
#include "marks.h"
#include <dlfcn.h>
#include <stdio.h>
int button, *clicked;
void on_click(int *p) { clicked = p; }
int main(void) {
  char name[16];
  sprintf(name, "on_%s", "click");
  ((void (*)(int *))dlsym(dlopen(NULL, RTLD_NOW), name))(&button);
  MAYALIAS(clicked, &button);
}
