/* A program that only loops over its arguments never reaches the environment. */
#include "marks.h"
int main(int argc, char **argv) {
  MAYALIAS(argv[0], *argv);
  for (char **p = argv + 1; *p; p++) NOALIAS(*p, getenv("PATH"));
  for (int i = 0; i < argc; i++) NOALIAS(argv[i], getenv("PATH"));
}
