/* A pointer goes through a pair of bufferevents. */
// link: -levent
#include "marks.h"
#include <event2/event.h>
#include <event2/bufferevent.h>
int job;
int main(void) {
  struct bufferevent *pair[2];
  bufferevent_pair_new(event_base_new(), 0, pair);
  bufferevent_enable(pair[1], EV_READ);
  int *sent = &job, *got = 0;
  bufferevent_write(pair[0], &sent, sizeof sent);
  bufferevent_read(pair[1], &got, sizeof got);
  MAYALIAS(got, &job);
}
