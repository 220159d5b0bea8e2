/* Each way to leave a function or a process. Every marked store must be recorded. */
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static int cell, *volatile pointer = &cell;
static _Thread_local int per_thread;
static jmp_buf back;

static int sum(int n, ...) {
  va_list list;
  va_start(list, n);
  int total = 0;
  while (n--)
    total += *va_arg(list, int *);
  va_end(list);
  return total;
}

static void dive(int *outer, int depth) {
  int frame[16] = {*outer};
  if (depth == 0)
    longjmp(back, 1);
  dive(frame, depth - 1);
}

static void handler(int number) {
  pointer[0] = sum(1, &number); /* recorded */
}

static void *worker(void *argument) {
  int *volatile own = &per_thread;
  for (int i = 0; i < 1000; i++) {
    int *volatile block = malloc(sizeof *block);
    *block = *own = *(int *)argument; /* recorded */
    free(block);
  }
  pthread_exit(argument);
}

int main(int argc, char **argv) {
  if (argc > 1) {
    pointer[0] = argv[1][0]; /* recorded */
    raise(SIGKILL);
  }
  if (!setjmp(back))
    dive(&cell, 5);
  sum(8, &cell, &cell, &cell, &cell, &cell, &cell, &cell, &argc); /* where dive's frames were */

  for (int n = 1; n < 50; n++) {
    int sized[n], *volatile last = &sized[n - 1];
    *last = n; /* recorded */
  }

  stack_t stack = {.ss_sp = malloc(1 << 16), .ss_size = 1 << 16};
  sigaltstack(&stack, NULL);
  sigaction(SIGUSR1, &(struct sigaction){.sa_handler = handler, .sa_flags = SA_ONSTACK}, NULL);
  raise(SIGUSR1);

  pthread_t threads[4];
  for (int i = 0; i < 4; i++)
    pthread_create(&threads[i], NULL, worker, &argc);
  for (int i = 0; i < 4; i++) {
    void *result;
    pthread_join(threads[i], &result);
    cell = *(int *)result; /* recorded */
  }

  if (fork() == 0) {
    pointer[0] = 2; /* recorded */
    _exit(0);
  }
  if (vfork() == 0) {
    execle(argv[0], argv[0], "again", NULL, (char *[]){NULL});
    _exit(1);
  }
  while (wait(NULL) > 0)
    continue;
}
