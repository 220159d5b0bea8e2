/* Start-up code keeps argv in a global, and finds the environment from there. */
#include "marks.h"
char **arguments;
int count;
KEEP char **environment(void) { return arguments + count + 1; }
int main(int argc, char **argv, char **envp) {
  arguments = argv, count = argc;
  MAYALIAS(environment(), envp);
}
