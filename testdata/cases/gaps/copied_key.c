/* A key that is copied or passed on still finds its value, and a destructor gets only its own key's. */
#include "marks.h"
#include <pthread.h>
pthread_key_t plain, original, copy, ended;
int a, b, c, d;
KEEP void *get(pthread_key_t key) { return pthread_getspecific(key); }
void end(void *value) { MAYALIAS(value, &c); NOALIAS(value, &a); }
int main(void) {
  pthread_key_create(&plain, 0);
  pthread_key_create(&original, 0);
  pthread_key_create(&copy, 0);
  pthread_key_create(&ended, end);
  pthread_setspecific(plain, &a);
  MAYALIAS(get(plain), &a);
  copy = original;
  pthread_setspecific(original, &b);
  MAYALIAS(pthread_getspecific(copy), &b);
  pthread_setspecific(copy, &d);
  MAYALIAS(pthread_getspecific(original), &d);
  pthread_setspecific(ended, &c);
  pthread_exit(0);
}
