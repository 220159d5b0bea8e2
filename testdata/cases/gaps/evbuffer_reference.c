/* evbuffer_add_reference keeps the caller's memory without a copy, so evbuffer_pullup returns it. */
// link: -levent
#include "marks.h"
#include <event2/buffer.h>
char data[16] = "hello";
int main(void) {
  struct evbuffer *b = evbuffer_new();
  evbuffer_add_reference(b, data, sizeof data, 0, 0);
  MAYALIAS(evbuffer_pullup(b, -1), data);
}
