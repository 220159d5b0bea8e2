/* What is left in a queue of bytes is sent as text, and a record of a fixed size with its pointers. */
#include "marks.h"
#include <sys/uio.h>
#include <unistd.h>
struct queue { char bytes[8]; size_t start, end; int *owner; };
int owner, job;
KEEP void drain(int fd, struct queue *q) {
  struct iovec rest = {(char *)q + q->start, q->end - q->start};
  writev(fd, &rest, 1);
}
KEEP void post(int fd, int *p) {
  struct iovec record = {&p, sizeof p};
  writev(fd, &record, 1);
}
int main(void) {
  int fds[2], *got;
  struct queue q = {"text", 0, 4, &owner};
  pipe(fds);
  post(fds[1], &job);
  drain(fds[1], &q);
  read(fds[0], &got, sizeof got);
  MAYALIAS(got, &job);
  NOALIAS(got, &owner);
}
