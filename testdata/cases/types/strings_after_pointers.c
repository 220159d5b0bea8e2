/* One block holds an array of pointers, and then the strings that they point to. */
#include "marks.h"

KEEP char **copy_words(int count, char **words) {
  size_t size = (count + 1) * sizeof(char *);
  for (int i = 0; i < count; i++) size += strlen(words[i]) + 1;
  char **copy = malloc(size);
  char *text = (char *)&copy[count + 1];
  for (int i = 0; i < count; i++) {
    size = strlen(words[i]) + 1;
    memcpy(text, words[i], size);
    copy[i] = text;
    text += size;
  }
  copy[count] = NULL;
  return copy;
}
char **saved;
int main(int argc, char **argv) {
  saved = copy_words(argc, argv);
  MAYALIAS(saved[0], &saved[argc + 1]);
}
