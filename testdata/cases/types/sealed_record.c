/* A copy of bytes may mix up any memory. A record that is never cast from a value of
 * unknown origin still lies in no arena, and a hook is still in its own member alone. */
#include "marks.h"

struct window { struct window *next; int *title; } *current;
struct hooks { void (*open)(int *), (*close)(int *); } hooks;
struct arena { void *memory; } arena;
void *anything[4];
int x, *opened, *closed;
void on_open(int *p) { opened = p; }
void on_close(int *p) { closed = p; }

KEEP void smear(void *to, void *from, size_t n) { memcpy(to, from, n); }

int main(int argc, char **argv) {
  void *memory = malloc(argc * 64);
  arena.memory = memory;
  current = calloc(1, sizeof *current);
  current->next = current;
  hooks.open = on_open;
  hooks.close = on_close;
  anything[0] = &arena;
  anything[1] = current;
  anything[2] = &hooks;
  smear(anything[argc], anything[argc - 1], argc - 1);

  MAYALIAS(current->next, current);
  NOALIAS(current->next, memory);
  hooks.close(&x);
  MAYALIAS(closed, &x);
  NOALIAS(opened, &x);
}
