/* The bounds of a linker set come from a linker script. */
// link: -Wl,-T,linker_script_set.ld
#include "marks.h"
int x, *g;
static void init(void) { g = &x; }
__attribute__((used, section(".initcall"))) static void (*entry)(void) = init;
extern void (*initcall_start[])(void), (*initcall_end[])(void);
int main(void) {
  for (void (**f)(void) = initcall_start; f < initcall_end; f++) { MAYALIAS(*f, init); (*f)(); }
  MAYALIAS(g, &x);
}
