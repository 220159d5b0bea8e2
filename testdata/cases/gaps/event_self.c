/* event_set binds a callback to the event itself, if asked to. */
// link: -levent
#include "marks.h"
#include <event.h>
struct event timer;
void tick(evutil_socket_t fd, short what, void *arg) { MAYALIAS(arg, &timer); }
int main(void) {
  event_init();
  event_set(&timer, -1, 0, tick, event_self_cbarg());
  event_add(&timer, &(struct timeval){0});
  event_dispatch();
}
