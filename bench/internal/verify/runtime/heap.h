/* glibc's allocator, wrapped for the whole process, so that a block is tracked
 * whether the program or a library allocates it. The wrappers are weak: a program
 * may bring its own malloc. */

#define WRAPPER __attribute__((weak))

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t), __libc_free(void *);
size_t malloc_usable_size(void *);

enum { LONGEST_CHAIN = 16, LONGEST_BARREN_RUN = 4 };

/* Names a new block by the calls that lead to it, as far out as they might be
 * allocation wrappers. Functions that return no pointer may still pass the block
 * on through a parameter, but not many in a row. */
static uint32_t new_block(void) {
  uint32_t first = thread.depth, link = 0;
  for (int barren = 0; first > 0 && thread.depth - first < LONGEST_CHAIN && barren < LONGEST_BARREN_RUN;)
    barren = thread.calls[--first] & RETURNS_POINTER ? 0 : barren + 1;
  for (; first < thread.depth; first++)
    link = intern(LINK, thread.calls[first] & ~RETURNS_POINTER, link, 0);
  return link ? HEAP | link : UNTRACKED;
}

static void *born(void *block) {
  paint(block, malloc_usable_size(block), new_block());
  return block;
}

WRAPPER void *malloc(size_t size) { return born(__libc_malloc(size)); }
WRAPPER void *calloc(size_t count, size_t size) { return born(__libc_calloc(count, size)); }
WRAPPER void *memalign(size_t align, size_t size) { return born(__libc_memalign(align, size)); }
WRAPPER void *aligned_alloc(size_t align, size_t size) { return memalign(align, size); }
WRAPPER void *valloc(size_t size) { return memalign(getpagesize(), size); }

WRAPPER int posix_memalign(void **result, size_t align, size_t size) {
  if (align < sizeof(void *) || (align & (align - 1)))
    return EINVAL;
  void *block = memalign(align, size);
  if (!block)
    return ENOMEM;
  *result = block;
  return 0;
}

WRAPPER void free(void *block) {
  paint(block, malloc_usable_size(block), UNTRACKED);
  __libc_free(block);
}

WRAPPER void *realloc(void *old, size_t size) {
  uint32_t was = locate(old).object;
  paint(old, malloc_usable_size(old), UNTRACKED);
  void *block = __libc_realloc(old, size);
  if (!block && size)
    paint(old, malloc_usable_size(old), was);
  return born(block);
}

static size_t whole_pages(size_t size) { return (size + getpagesize() - 1) & -(size_t)getpagesize(); }

static void *mapped(long address, size_t size) {
  if (address != -1)
    paint((void *)address, whole_pages(size), new_block());
  return (void *)address;
}

WRAPPER void *mmap(void *hint, size_t size, int protection, int flags, int fd, off_t offset) {
  return mapped(syscall(SYS_mmap, hint, size, protection, flags, fd, offset), size);
}

WRAPPER void *mmap64(void *hint, size_t size, int protection, int flags, int fd, off_t offset) {
  return mmap(hint, size, protection, flags, fd, offset);
}

WRAPPER int munmap(void *start, size_t size) {
  paint(start, whole_pages(size), UNTRACKED);
  return syscall(SYS_munmap, start, size);
}

WRAPPER void *mremap(void *old, size_t old_size, size_t size, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  long address = syscall(SYS_mremap, old, old_size, size, flags, flags & MREMAP_FIXED ? va_arg(rest, void *) : NULL);
  va_end(rest);
  if (address != -1)
    paint(old, whole_pages(old_size), UNTRACKED);
  return mapped(address, size);
}

/* From here on the block is a stack, and holds the frames of signal handlers. */
WRAPPER int sigaltstack(const stack_t *stack, stack_t *old) {
  int result = syscall(SYS_sigaltstack, stack, old);
  if (result == 0 && stack && !(stack->ss_flags & SS_DISABLE))
    paint(stack->ss_sp, stack->ss_size, UNTRACKED);
  return result;
}
