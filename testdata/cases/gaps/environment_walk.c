/* A helper walks over argv's null to the environment. The program's name stays apart from it. */
#include "marks.h"
extern char **environ;
KEEP char **skip(char **p) {
  while (*p++) continue;
  return p;
}
int main(int argc, char **argv) {
  MAYALIAS(skip(argv), environ);
  MAYALIAS(*skip(argv), *environ);
  NOALIAS(argv[0], getenv("PATH"));
}
