/* A helper walks over argv's null to the environment. */
#include "marks.h"
extern char **environ;
KEEP char **skip(char **p) {
  while (*p++) continue;
  return p;
}
int main(int argc, char **argv) {
  MAYALIAS(skip(argv), environ);
  MAYALIAS(*skip(argv), *environ);
}
