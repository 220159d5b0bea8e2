/* Windows are blocks of their own, and drawing keeps no pointer. */
// link: -lncurses
#include "marks.h"
#include <curses.h>
char title[] = "title";
int main(void) {
  WINDOW *screen = initscr(), *left = newwin(5, 5, 0, 0);
  WINDOW *right = newwin(5, 5, 0, 5);
  WINDOW *inner = derwin(left, 1, 1, 0, 0);
  mvwprintw(left, 0, 0, "%s", title);
  endwin();
  MAYALIAS(screen, stdscr);
  MAYALIAS((wgetparent)(inner), left);
  NOALIAS(left, right);
  NOALIAS((wgetparent)(inner), title);
}
