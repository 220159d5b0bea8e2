/* Measures its own stack, which is deepest behind two callbacks. It runs on a thread
 * whose stack is filled with a pattern, and prints how much of that the calls used. */
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#define KEEP __attribute__((noinline))
#define USE(bytes) volatile char room[bytes]; for (int i = 0; i < bytes; i++) room[i] = 1

struct device { int (*poll)(struct device *); int (*done)(long, long, long, long, long, long, long, long); };

static _Alignas(4096) unsigned char stack[1 << 18];
static size_t used;

KEEP static int small_done(long a, long b, long c, long d, long e, long f, long g, long h) { USE(40); return room[a] + g + h; }
KEEP static int large_done(long a, long b, long c, long d, long e, long f, long g, long h) { USE(700); return room[a] + g + h; }
KEEP static int idle_poll(struct device *d) { USE(100); return room[0]; }
KEEP static int busy_poll(struct device *d) { USE(500); return d->done(1, 2, 3, 4, 5, 6, 7, room[2]) + room[0]; }
KEEP int never_registered(struct device *d) { USE(30000); return room[0]; }

struct device devices[] = {{idle_poll, small_done}, {busy_poll, small_done}, {busy_poll, large_done}};
volatile int count = 3;

void unused(void) { devices[0].poll = never_registered; }

KEEP int poll_all(void)
{
	USE(300);
	for (int i = 0; i < count; i++)
		room[i] = devices[i].poll(&devices[i]);
	return room[0];
}

static void *measure(void *unused)
{
	unsigned char *top, *lowest = stack;
	__asm__ volatile("mov %%rsp, %0" : "=r"(top));
	poll_all();
	while (*lowest == 0xa5)
		lowest++;
	used = top - lowest;
	return NULL;
}

int main(void)
{
	pthread_attr_t attributes;
	pthread_t thread;
	memset(stack, 0xa5, sizeof stack);
	pthread_attr_init(&attributes);
	pthread_attr_setstack(&attributes, stack, sizeof stack);
	pthread_create(&thread, &attributes, measure, NULL);
	pthread_join(thread, NULL);
	printf("%zu\n", used);
	return 0;
}
