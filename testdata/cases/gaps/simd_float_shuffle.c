/* An intrinsic on float vectors picks lanes that hold pointers. */
#include "marks.h"
#include <immintrin.h>
int a, b; void *l[2] = {&a, &a}, *r[2] = {&b, &b}, *out[2]; volatile long long pick = -1;
__attribute__((target("sse4.1"))) int main(void) {
  __m128d mask = _mm_castsi128_pd(_mm_set_epi64x(0, pick));
  _mm_storeu_pd((double *)out, _mm_blendv_pd(_mm_loadu_pd((double *)l), _mm_loadu_pd((double *)r), mask));
  MAYALIAS(out[0], &b);
  MAYALIAS(out[1], &a);
}
