/* A kernel in small: no main, its own allocator, tables that the linker gathers, and a static call. */
typedef unsigned long size_t;
typedef int initcall(void);

struct ops { int (*read)(void); };
struct file { struct ops *ops; };
struct key { void *function; };

static char memory[4096];
static void *free_list;
void *cache_alloc(size_t size) {
  static size_t used;
  void *block = free_list ? free_list : memory + (used += size);
  free_list = *(void **)block;
  return block;
}
void cache_free(void *block) {
  *(void **)block = free_list;
  free_list = block;
}

static int disk_read(void) { return 1; }
static int pipe_read(void) { return 2; }
static struct ops disk_ops = {disk_read}, pipe_ops = {pipe_read};
static struct file *disk, *pipe;

static int disk_init(void) {
  disk = cache_alloc(sizeof *disk);
  disk->ops = &disk_ops;
  return 0;
}
__attribute__((used, section(".discard.addressable"))) static void *keep_disk_init = disk_init;
asm(".section \".initcall6.init\", \"a\"\n"
    "first_initcall: .long disk_init - .\n"
    ".previous");
extern int __initcall_start[], __initcall_end[];
extern char _text[];

static void idle(void) {}
struct key key_idle = {idle};
void jump_idle(void);
void never_linked(struct file *);

static void on_irq_stack(struct file *file) { cache_free(file); }

void start_kernel(void) {
  pipe = cache_alloc(sizeof *pipe);
  pipe->ops = &pipe_ops;
  for (int *entry = __initcall_start; entry < __initcall_end; entry++)
    ((initcall *)((unsigned long)entry + *entry))();
  disk->ops->read();
  jump_idle();
  if (_text[0])
    never_linked(disk);
  asm volatile("call %P0" : : "i"(on_irq_stack), "D"(pipe) : "memory");
}

void unused_export(void) {}
