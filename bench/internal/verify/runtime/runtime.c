/* What an instrumented program calls, on 64-bit Linux with glibc. It makes system
 * calls directly, since the program may replace libc's functions, and it takes no
 * lock, since it runs in signal handlers and after fork. */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The instrumenter defines these. */
extern const char ptana_facts_path[];
void ptana_describe_globals(void), ptana_describe_thread_locals(void);

static _Noreturn void die(const char *message) {
  syscall(SYS_write, 2, message, __builtin_strlen(message));
  __builtin_trap();
}

static void *map(size_t size, int flags, int fd) {
  long address = syscall(SYS_mmap, NULL, size, PROT_READ | PROT_WRITE, flags | MAP_NORESERVE, fd, 0L);
  if (address == -1)
    die("ptana-bench verify: out of address space\n");
  return (void *)address;
}

#include "facts.h"
#include "shadow.h"

/* Each thread's calls in progress, and the locals that are painted. */

enum { DEEPEST = 1 << 21 };
#define RETURNS_POINTER 0x80000000u /* marks a call site by the function it is in */

struct local {
  const char *start;
  size_t size;
};

static _Thread_local volatile struct {
  uint32_t depth, live;
  volatile uint32_t *calls;
  volatile struct local *locals;
  const char *stack_base;
} thread;

/* A mark is a thread's depth and its number of locals. Going back to one is all
 * that a return or a longjmp needs. */
uint64_t ptana_mark(void) { return (uint64_t)thread.depth << 32 | thread.live; }

static void drop_local(void) {
  volatile struct local *last = &thread.locals[thread.live - 1];
  paint(last->start, last->size, UNTRACKED);
  thread.live--;
}

void ptana_leave(uint64_t mark) {
  while (thread.live > (uint32_t)mark)
    drop_local();
  thread.depth = mark >> 32;
}

static const size_t stacks_size = DEEPEST * (sizeof(struct local) + sizeof(uint32_t));
extern char *__libc_stack_end;
static pthread_key_t at_thread_exit;

static void end_thread(void *stacks) {
  ptana_leave(0);
  thread.calls = NULL;
  syscall(SYS_munmap, stacks, stacks_size);
}

static void start_thread(void) {
  if (!header) {
    open_facts();
    pthread_key_create(&at_thread_exit, end_thread);
    ptana_describe_globals();
  }
  struct local *stacks = map(stacks_size, MAP_PRIVATE | MAP_ANONYMOUS, -1);
  thread.locals = stacks;
  /* The first thread's stack goes on into argv. Any other's descriptor lies above its stack. */
  thread.stack_base = syscall(SYS_gettid) == syscall(SYS_getpid) ? __libc_stack_end : (char *)pthread_self();
  thread.calls = (uint32_t *)(stacks + DEEPEST);
  pthread_setspecific(at_thread_exit, stacks);
  ptana_describe_thread_locals();
}

uint64_t ptana_enter(uint32_t function) {
  if (!thread.calls)
    start_thread();
  if (thread.depth + 1 >= DEEPEST)
    die("ptana-bench verify: calls are nested too deep\n");
  record(ENTRY, thread.depth ? thread.calls[thread.depth - 1] & ~RETURNS_POINTER : 0, function, 0, 0);
  return ptana_mark();
}

void ptana_call(uint64_t mark, uint32_t site) {
  thread.depth = (mark >> 32) + 1;
  thread.calls[mark >> 32] = site;
}

void ptana_local(const char *start, uint64_t count, uint64_t size, uint32_t object) {
  uint32_t index = thread.live++;
  if (index >= DEEPEST)
    die("ptana-bench verify: too many locals are live\n");
  thread.locals[index].start = start;
  thread.locals[index].size = count * size;
  paint(start, count * size, object);
}

/* Ends the variable-length arrays that llvm.stackrestore releases. */
void ptana_release(uint64_t mark, const char *stack_pointer) {
  while (thread.live > (uint32_t)mark && thread.locals[thread.live - 1].start < stack_pointer)
    drop_local();
}

void ptana_global(const char *start, uint64_t size, uint32_t object) { paint(start, size, object); }

/* Code need not be aligned, so its addresses go in a hash table. */

enum { MOST_FUNCTIONS = 1 << 20 };

static struct function {
  const void *address;
  uint32_t object;
} functions[MOST_FUNCTIONS];

static struct function *function_at(const void *address) {
  uint64_t at = (uintptr_t)address / 16;
  while (functions[at % MOST_FUNCTIONS].address && functions[at % MOST_FUNCTIONS].address != address)
    at++;
  return &functions[at % MOST_FUNCTIONS];
}

void ptana_function(const void *address, uint32_t object) {
  if (address)
    *function_at(address) = (struct function){address, object};
}

void ptana_indirect(const void *callee, uint32_t site) { record(CALL, site, function_at(callee)->object, 0, 0); }

static void touch(enum kind kind, const char *address, uint32_t size, uint32_t site) {
  struct place place = locate(address);
  if (place.object == UNTRACKED && address > (char *)__builtin_frame_address(0) && address < thread.stack_base)
    place.object = CALL_STACK;
  record(kind, site, place.object, place.offset, size);
}

void ptana_read(const char *address, uint32_t size, uint32_t site) { touch(READ, address, size, site); }
void ptana_write(const char *address, uint32_t size, uint32_t site) { touch(WRITE, address, size, site); }

/* A block of any length is checked by its two ends. */
static void touch_block(enum kind kind, const char *start, uint64_t length, uint32_t site) {
  if (length > 0) {
    touch(kind, start, 1, site);
    touch(kind, start + length - 1, 1, site);
  }
}

void ptana_read_block(const char *start, uint64_t length, uint32_t site) { touch_block(READ, start, length, site); }
void ptana_write_block(const char *start, uint64_t length, uint32_t site) { touch_block(WRITE, start, length, site); }

#include "heap.h"
