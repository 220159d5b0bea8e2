/* Shadow memory: which object each address is in, and how far from its start.
 * The instrumenter aligns every object to a granule, so no two share one. */

enum { GRANULE = 8, CHUNK_BITS = 24, ADDRESS_BITS = 48, LARGEST_OBJECT = 1 << 30 };

/* An object is its position in the IR, HEAP plus the index of a LINK, or one of these. */
enum { UNTRACKED, CALL_STACK };
#define HEAP 0x80000000u

struct place {
  uint32_t object, offset;
};

static struct place *chunks[1 << (ADDRESS_BITS - CHUNK_BITS)];

static struct place *shadow(uintptr_t address, int create) {
  const size_t span = 1 << CHUNK_BITS, bytes = span / GRANULE * sizeof(struct place);
  if (address >> ADDRESS_BITS)
    return NULL;
  struct place **home = &chunks[address / span], *chunk = __atomic_load_n(home, __ATOMIC_ACQUIRE);
  if (!chunk && create) {
    struct place *fresh = map(bytes, MAP_PRIVATE | MAP_ANONYMOUS, -1);
    if (__atomic_compare_exchange_n(home, &chunk, fresh, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE))
      chunk = fresh;
    else
      syscall(SYS_munmap, fresh, bytes);
  }
  return chunk ? &chunk[address % span / GRANULE] : NULL;
}

static void paint(const void *start, size_t size, uint32_t object) {
  if (!start || size > LARGEST_OBJECT || (uintptr_t)start % GRANULE)
    return;
  for (size_t offset = 0; offset < size; offset += GRANULE) {
    struct place *place = shadow((uintptr_t)start + offset, object != UNTRACKED);
    if (place)
      *place = (struct place){object, offset};
  }
}

static struct place locate(const void *address) {
  struct place *granule = shadow((uintptr_t)address, 0);
  if (!granule || granule->object == UNTRACKED)
    return (struct place){UNTRACKED, 0};
  return (struct place){granule->object, granule->offset + (uintptr_t)address % GRANULE};
}
