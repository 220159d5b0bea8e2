/* Inline assembly moves pointers between its operands, and follows one that it puts in brackets. */
#include "marks.h"
struct slot { int *current, *other; };
int first, second, bystander, named_only, *named = &named_only;
struct slot s = {&first, &bystander};
int *cell = &second;
int main(void) {
  int *old = &second, *loaded, *by_name;
  __asm__ volatile("xchgq %0, %1" : "+r"(old), "+m"(s.current) : : "memory");
  MAYALIAS(old, &first);
  MAYALIAS(s.current, &second);
  NOALIAS(old, &bystander);
  NOALIAS(s.other, &second);
  __asm__ volatile("movq (%1), %0" : "=r"(loaded) : "r"(&cell));
  MAYALIAS(loaded, &second);
  NOALIAS(loaded, &bystander);
  __asm__ volatile("movq named(%%rip), %0" : "=r"(by_name));
  MAYALIAS(by_name, &named_only);
  NOALIAS(by_name, &bystander);
}
