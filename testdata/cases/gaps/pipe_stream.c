/* A pointer goes into a pipe through stdio, and comes out through a descriptor and a wrapper. */
#include "marks.h"
#include <stdio.h>
#include <unistd.h>
struct message { long kind; int *data; };
int data;
KEEP void read_all(int fd, void *to, size_t n) {
  for (char *at = to; n > 0;) {
    ssize_t got = read(fd, at, n);
    at += got, n -= got;
  }
}
int main(void) {
  int fds[2];
  struct message out = {1, &data}, in;
  pipe(fds);
  FILE *f = fdopen(fds[1], "w");
  fwrite(&out, sizeof out, 1, f);
  fflush(f);
  read_all(fds[0], &in, sizeof in);
  MAYALIAS(in.data, &data);
}
