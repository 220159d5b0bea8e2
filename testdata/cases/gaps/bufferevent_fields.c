/* A program reads the fields of a struct bufferevent. */
// link: -levent
#include "marks.h"
#include <event.h>
int ctx;
void rd(struct bufferevent *b, void *arg) {}
int main(void) {
  struct event_base *base = event_base_new();
  struct bufferevent *b = bufferevent_socket_new(base, -1, 0);
  bufferevent_setcb(b, rd, 0, 0, &ctx);
  MAYALIAS(b->cbarg, &ctx);
  MAYALIAS(b->readcb, rd);
  MAYALIAS(b->ev_base, base);
  MAYALIAS(b->input, bufferevent_get_input(b));
}
