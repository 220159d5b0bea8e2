/* The value in an aiocb's sigevent reaches the signal handler. */
#include "marks.h"
#include <aio.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>
int request; volatile int done;
void handler(int sig, siginfo_t *si, void *uc) { MAYALIAS(si->si_value.sival_ptr, &request); done = 1; }
int main(void) {
  static char buf[8]; static struct aiocb cb; static struct sigaction sa;
  sa.sa_flags = SA_SIGINFO; sa.sa_sigaction = handler;
  sigaction(SIGUSR1, &sa, 0);
  cb.aio_fildes = open("/dev/zero", O_RDONLY); cb.aio_buf = buf; cb.aio_nbytes = 8;
  cb.aio_sigevent.sigev_notify = SIGEV_SIGNAL; cb.aio_sigevent.sigev_signo = SIGUSR1;
  cb.aio_sigevent.sigev_value.sival_ptr = &request;
  aio_read(&cb);
  while (!done) usleep(1000);
}
