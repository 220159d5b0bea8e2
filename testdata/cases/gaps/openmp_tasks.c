/* A task gets its shared and its private variables. */
// flags: -fopenmp
#include "marks.h"
int a, b;
int main(void) {
  int *given = &a, *result = 0, *untouched = &b;
#pragma omp parallel num_threads(2)
#pragma omp single
  {
#pragma omp task firstprivate(given) shared(result)
    result = given;
#pragma omp taskwait
  }
  MAYALIAS(result, &a);
  NOALIAS(untouched, &a);
}
