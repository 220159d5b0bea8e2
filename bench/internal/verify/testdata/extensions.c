/* Compiler and linker features that move pointers or make calls. */
#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define KEEP __attribute__((noinline))
#define USE(p) ((void)*(const volatile char *)(p))

static int a, b, c, *early;
static volatile int zero, one = 1, many = 16;

__attribute__((constructor)) static void before(int argc, char **argv) { USE(argv[0]); early = &a; }
__attribute__((destructor)) static void after(void) { USE(early); }

static int *chosen(int *p) { return p; }
int *aliased(int *) __attribute__((alias("chosen")));
int *(*volatile exported)(int *) = aliased;

struct command { int *(*run)(int *); int *argument; };
__attribute__((section("commands"), used)) static struct command first = {chosen, &a}, second = {chosen, &b};
extern struct command __start_commands[], __stop_commands[];

static void linker(void) {
  USE(aliased(&b));
  USE(exported(&c));
  for (struct command *command = __start_commands; command < __stop_commands; command++)
    USE(command->run(command->argument));
}

static jmp_buf back;
KEEP static void jump(void) { longjmp(back, 1); }
static void clean(int **p) { USE(*p); }

KEEP static void control(void) {
  int *volatile changed = &a;
  if (setjmp(back) == 0) {
    changed = &b;
    jump();
    changed = &c;
  }
  USE(changed);

  __attribute__((cleanup(clean))) int *guarded = &a;
  static void *const labels[] = {&&skip, &&set};
  goto *labels[one];
set:
  guarded = &c;
skip:;
  int **made = __builtin_alloca(many * sizeof *made);
  made[many - 1] = &b;
  USE(made[15]);
}

KEEP static const char *name(int n) {
  switch (n) { /* a table of relative offsets, when optimised */
  case 0: return "zero";
  case 1: return "one";
  case 2: return "two";
  case 3: return "three";
  }
  return "more";
}

typedef uintptr_t pair __attribute__((vector_size(2 * sizeof(uintptr_t))));
KEEP static pair swapped(pair p) { return __builtin_shufflevector(p, p, 1, 0); }
KEEP static void advance(char **restrict to, char **restrict from, int n) { while (n--) to[n] = from[n] + 1; }
KEEP static unsigned __int128 joined(void *high, void *low) { return (unsigned __int128)(uintptr_t)high << 64 | (uintptr_t)low; }

static void values(void) {
  USE(name(one));
  USE(swapped((pair){(uintptr_t)&a, (uintptr_t)&b})[0]);
  USE((uintptr_t)(joined(&c, &a) >> 64));

  char text[4], *from[16], *to[16];
  for (int i = 0; i < many; i++)
    from[i] = text;
  advance(to, from, many);
  USE(to[many - 2]);

  int *hidden = &b;
  __asm__("" : "+r"(hidden));
  USE(hidden);
  uintptr_t mask = -(uintptr_t)one;
  USE(((uintptr_t)&a & ~mask) | ((uintptr_t)&c & mask));
  USE(__builtin_bswap64(zero + __builtin_bswap64((uintptr_t)&b)));
  USE(__builtin_assume_aligned(early, 4));

  struct { uintptr_t kind : 8, address : 56; } volatile boxed = {1, (uintptr_t)&c};
  USE((uintptr_t)boxed.address);
}

struct node { int *payload; char name[8]; int *last; };
struct relative { ptrdiff_t offset; int *target; };

KEEP static void layouts(void) {
  struct node node = {&a, "", &b}, copy;
  USE(((struct node *)(node.name - offsetof(struct node, name)))->payload);
  memcpy(&copy.name, &node.name, one * (sizeof node - offsetof(struct node, name)));
  USE(copy.last);

  struct relative r = {.target = &c};
  r.offset = (char *)&r.target - (char *)&r;
  USE(*(int **)((char *)&r + *(volatile ptrdiff_t *)&r.offset));

  int *queue[4] = {&a, &b, &c};
  memmove(queue, queue + one, one * 2 * sizeof *queue);
  USE(queue[1]);
}

int main(void) {
  linker();
  control();
  values();
  layouts();
}
