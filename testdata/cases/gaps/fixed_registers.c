/* A device's registers keep their fields apart, and a small constant is no address. */
#define _GNU_SOURCE
#include "marks.h"
#include <sys/mman.h>
struct dma { int *volatile from, *volatile to; };
#define BASE 0x40020000
int source, sink, spare;
struct dma *channel = (struct dma *)BASE;
void *flag = (void *)1;
KEEP void start(struct dma *d) { d->from = &source, d->to = &sink; }
KEEP int **bank(unsigned n) { return (int **)(0x50000000 + n * 8ul); }
int main(void) {
#ifdef RUN
  mmap((void *)BASE, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0);
  mmap((void *)0x50000000, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0);
#endif
  start(channel);
  MAYALIAS(*(int **)(BASE + 8), &sink);
  NOALIAS(*(int **)(BASE + 8), &source);
  *bank(2) = &spare;
  MAYALIAS(*(int **)0x50000010, &spare);
  NOALIAS(flag, *(void *volatile *)BASE);
  NOALIAS(flag, (void *)2);
}
