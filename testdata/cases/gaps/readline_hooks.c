/* readline calls the program's generator, and history keeps its data. */
// link: -lreadline
#include "marks.h"
#include <stdio.h>
#include <readline/history.h>
#include <readline/readline.h>
char *word;
int data;
char *generate(const char *text, int state) { return state ? NULL : (word = strdup("word")); }
int main(void) {
  char **matches = rl_completion_matches("w", generate);
  MAYALIAS(matches[0], word);
  NOALIAS(matches[0], &data);
  add_history("line");
  replace_history_entry(0, "line", &data);
  MAYALIAS(history_list()[0]->data, &data);
  NOALIAS(history_list()[0]->line, &data);
}
