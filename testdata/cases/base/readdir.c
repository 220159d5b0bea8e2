/* A directory entry lies inside its stream's block, so two streams have their own. */
#include "marks.h"
#include <dirent.h>

int main(void) {
  DIR *first = opendir("."), *second = opendir(".");
  struct dirent *entry = readdir(first);
  MAYALIAS(entry, entry);
  NOALIAS(entry, readdir(second));
}
