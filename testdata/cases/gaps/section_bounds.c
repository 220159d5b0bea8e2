/* A walk from __start_ finds each entry, with its fields apart, and no other section's. */
#include "marks.h"
struct command { int *data; void (*run)(int *); };
int one, two, stranger;
void run(int *p) { NOALIAS(p, &stranger); NOALIAS(p, run); }
__attribute__((used, section("commands"))) static struct command first = {&one, run};
__attribute__((used, section("commands"))) static struct command second = {&two, run};
__attribute__((used, section("others"))) static struct command other = {&stranger, run};
extern struct command __start_commands[], __stop_commands[], __start_others[];
int main(void) {
  int *last = 0;
  for (struct command *c = __start_commands; c < __stop_commands; c++) c->run(last = c->data);
  MAYALIAS(last, &two);
  MAYALIAS(__stop_commands - 1, &second);
  MAYALIAS(__start_others->data, &stranger);
}
