/* An argument that a modelled call keeps is handed back by an unmodelled one. */
// link: -levent
#include "marks.h"
#include <event2/event.h>
#include <event2/bufferevent.h>
struct ctx { int *p; } a, b, c;
int x;
void cb(evutil_socket_t fd, short what, void *arg) {}
void rd(struct bufferevent *bev, void *arg) {}
void fin(struct event *e, void *arg) { MAYALIAS(arg, &c); ((struct ctx *)arg)->p = &x; }
int main(void) {
  struct event_base *base = event_base_new();
  struct event *e = event_new(base, -1, 0, cb, &a);
  void *arg;
  event_get_assignment(e, 0, 0, 0, 0, &arg);
  MAYALIAS(arg, &a);
  struct bufferevent *bev = bufferevent_socket_new(base, -1, 0);
  bufferevent_setcb(bev, rd, 0, 0, &b);
  void *arg2;
  bufferevent_getcb(bev, 0, 0, 0, &arg2);
  MAYALIAS(arg2, &b);
  event_free_finalize(0, event_new(base, -1, 0, cb, &c), fin);
  event_base_dispatch(base);
  MAYALIAS(c.p, &x);
}
