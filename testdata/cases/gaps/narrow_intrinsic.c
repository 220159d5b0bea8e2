/* The halves of a pointer go through llvm.fshl.i32, which -O2 makes of shifts. */
#include "marks.h"
int x; volatile uint32_t hi, lo;
static uint32_t rot(uint32_t v) { return v << 16 | v >> 16; }
KEEP void put(void *p) { hi = rot((uintptr_t)p >> 32); lo = rot((uintptr_t)p); }
KEEP void *get(void) { return (void *)((uintptr_t)rot(hi) << 32 | rot(lo)); }
int main(void) { put(&x); MAYALIAS(get(), &x); }
