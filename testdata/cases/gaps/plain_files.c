/* Without a pipe, what is written does not come back. Nor does a file share a memory stream's data. */
#define _GNU_SOURCE
#include "marks.h"
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>
int logged, kept, mine;
int main(void) {
  int *p = &logged, *q = &kept, *from_descriptor = &mine, *from_file = &mine, *from_memory = 0;
  write(open("/dev/null", O_WRONLY), &p, sizeof p);
  read(open("/dev/null", O_RDONLY), &from_descriptor, sizeof p);
  NOALIAS(from_descriptor, &logged);

  char bytes[64];
  FILE *memory = fmemopen(bytes, sizeof bytes, "w+");
  fwrite(&q, sizeof q, 1, memory);
  fwrite(&p, sizeof p, 1, fopen("/dev/null", "w"));
  rewind(memory);
  fread(&from_memory, sizeof q, 1, memory);
  fread(&from_file, sizeof p, 1, fopen("/dev/null", "r"));
  MAYALIAS(from_memory, &kept);
  NOALIAS(from_memory, &logged);
  NOALIAS(from_file, &logged);
  NOALIAS(from_file, &kept);
}
