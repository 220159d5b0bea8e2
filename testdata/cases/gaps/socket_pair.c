/* A child sends a pointer to its parent. Text and short messages on the same sockets carry none. */
#include "marks.h"
#include <sys/socket.h>
#include <unistd.h>
int job, secret, other;
struct { char text[8]; int *next; } note = {"hello", &secret};
struct { int code; int *data; } status = {0, &other};
int main(void) {
  int fds[2], *sent = &job, *got = 0;
  struct iovec out = {&sent, sizeof sent}, in = {&got, sizeof got};
  socketpair(AF_UNIX, SOCK_STREAM, 0, fds);
  if (fork() == 0) {
    sendmsg(fds[0], &(struct msghdr){.msg_iov = &out, .msg_iovlen = 1}, 0);
    write(fds[0], &note, strlen(note.text));
    write(fds[0], &status, sizeof status.code);
    _exit(0);
  }
  recvmsg(fds[1], &(struct msghdr){.msg_iov = &in, .msg_iovlen = 1}, 0);
  MAYALIAS(got, &job);
  NOALIAS(got, &secret);
  NOALIAS(got, &other);
}
