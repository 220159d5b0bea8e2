/* zlib calls the stream's allocator with its opaque pointer, and moves along its buffers. */
// link: -lz
#include "marks.h"
#include <zlib.h>
int pool;
unsigned char in[8], out[64];
void *take(void *opaque, unsigned n, unsigned size) { MAYALIAS(opaque, &pool); NOALIAS(opaque, in); return calloc(n, size); }
void give(void *opaque, void *block) { MAYALIAS(opaque, &pool); free(block); }
int main(void) {
  z_stream z = {.next_in = in, .avail_in = 8, .next_out = out, .avail_out = 64, .zalloc = take, .zfree = give, .opaque = &pool};
  deflateInit(&z, 1);
  deflate(&z, Z_FINISH);
  MAYALIAS(z.next_in, in + 8);
  NOALIAS(z.next_out, in + 8);
  deflateEnd(&z);
}
