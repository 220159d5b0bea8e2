/* The table of facts: a file that every process and thread of a run maps and adds
 * to without locks, so that nothing is lost to _exit, exec or a fatal signal.
 * facts.go creates and reads it, and documents the fields. */

enum kind { READ = 1, WRITE, CALL, ENTRY, LINK };
enum { SAMPLES = 10 };

struct header {
  uint32_t slots, capacity, used, starts;
  char padding[48];
};

struct fact {
  uint32_t kind, site, object, size;
  uint32_t lowest_inverted, highest;
  uint32_t samples[SAMPLES]; /* offset + 1, or 0 */
};

static struct header *header;
static uint32_t *slots; /* a hash table of indices into facts, where 0 is none */
static struct fact *facts;

static void open_facts(void) {
  int fd = syscall(SYS_openat, AT_FDCWD, ptana_facts_path, O_RDWR | O_CLOEXEC);
  struct header sizes;
  if (fd < 0 || syscall(SYS_read, fd, &sizes, sizeof sizes) != sizeof sizes)
    die("ptana-bench verify: cannot open the recording\n");
  header = map(sizeof sizes + sizes.slots * sizeof *slots + sizes.capacity * sizeof *facts, MAP_SHARED, fd);
  syscall(SYS_close, fd);
  slots = (uint32_t *)(header + 1);
  facts = (struct fact *)(slots + sizes.slots);
  __atomic_add_fetch(&header->starts, 1, __ATOMIC_RELAXED);
}

static uint64_t mix(uint64_t x) {
  x = (x ^ x >> 32) * 0x9e3779b97f4a7c15;
  x = (x ^ x >> 29) * 0xbf58476d1ce4e5b9;
  return x ^ x >> 32;
}

static uint64_t hash_of(enum kind kind, uint32_t site, uint32_t object) {
  return mix((uint64_t)site << 32 | object) + kind;
}

/* Sets *word to value if it is 0, and returns what it then holds. */
static uint32_t claim(uint32_t *word, uint32_t value) {
  uint32_t old = __atomic_load_n(word, __ATOMIC_ACQUIRE);
  if (old == 0 && __atomic_compare_exchange_n(word, &old, value, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE))
    return value;
  return old;
}

static void raise_to(uint32_t *word, uint32_t value) {
  uint32_t old = __atomic_load_n(word, __ATOMIC_RELAXED);
  while (old < value && !__atomic_compare_exchange_n(word, &old, value, 0, __ATOMIC_RELAXED, __ATOMIC_RELAXED))
    continue;
}

/* Returns the index of a fact, which it adds if need be. The loser of a race
 * leaves a copy behind, which does no harm. */
static uint32_t intern(enum kind kind, uint32_t site, uint32_t object, uint32_t size) {
  for (uint64_t at = hash_of(kind, site, object);; at++) {
    uint32_t *slot = &slots[at & (header->slots - 1)];
    uint32_t index = __atomic_load_n(slot, __ATOMIC_ACQUIRE);
    if (index == 0) {
      index = __atomic_add_fetch(&header->used, 1, __ATOMIC_RELAXED);
      if (index >= header->capacity)
        die("ptana-bench verify: the recording is full\n");
      facts[index].kind = kind, facts[index].site = site, facts[index].object = object, facts[index].size = size;
      index = claim(slot, index);
    }
    if (facts[index].kind == kind && facts[index].site == site && facts[index].object == object)
      return index;
  }
}

static void record(enum kind kind, uint32_t site, uint32_t object, uint32_t offset, uint32_t size) {
  /* Nearly every event repeats a recent one. A digest is one word, so threads and
   * signal handlers can share these. */
  static uint64_t recent[1 << 16];
  uint64_t digest = mix(hash_of(kind, site, object) + ((uint64_t)offset << 8));
  uint64_t *seen = &recent[(uint16_t)digest];
  if (__atomic_load_n(seen, __ATOMIC_RELAXED) == digest)
    return;

  struct fact *fact = &facts[intern(kind, site, object, size)];
  raise_to(&fact->lowest_inverted, ~offset);
  raise_to(&fact->highest, offset);
  for (int i = 0; i < SAMPLES && claim(&fact->samples[i], offset + 1) != offset + 1; i++)
    continue;
  __atomic_store_n(seen, digest, __ATOMIC_RELAXED);
}
