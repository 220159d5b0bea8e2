/* A piece of an arena becomes a record without any cast that names both. */
#include "marks.h"

struct by_outlet { int *data; long a; } one_outlet;
struct by_callback { long a; int *data; } one_callback;
struct by_vector { long a, b; int *data; } one_vector;
struct by_copy { long a, b, c; int *data; } one_copy;
struct by_holder { long a, b, c, d; int *data; } one_holder;
struct by_result { long a, b, c, d, e; int *data; } one_result;
struct by_union { long a, b, c, d, e, f; int *data; } one_union;
struct any_holder { void *item; int count; };
struct holder { struct by_holder *item; int count; };
union choice { void *any; struct by_union *typed; };

struct arena { void *memory; size_t used; } arena;
int x, *seen;
KEEP void *piece(void) { return (char *)arena.memory + (arena.used += 64); }
KEEP void fill(void **outlet) { *outlet = piece(); }
KEEP void visit(struct by_callback *r) { r->data = &x; seen = r->data; }
KEEP void with_piece(void (*callback)(void *)) { callback(piece()); }
KEEP void push(void *vector) { *(void **)vector = piece(); }
KEEP void hold(struct any_holder *h) { h->item = piece(); }
void *(*maker)(void) = piece;

int main(void) {
  arena.memory = malloc(1024);

  struct by_outlet *outlet = &one_outlet;
  fill((void **)&outlet);
  outlet->data = &x;
  MAYALIAS(outlet->data, &x);
  MAYALIAS(outlet, (char *)arena.memory + 64);

  with_piece((void (*)(void *))visit);
  MAYALIAS(seen, &x);

  struct by_vector **vector = malloc(sizeof *vector);
  push(vector);
  MAYALIAS(vector[0], (char *)arena.memory + 192);

  void *raw = piece();
  struct by_copy *copied;
  memcpy(&copied, &raw, sizeof raw);
  MAYALIAS(copied, raw);

  struct holder holder;
  hold((struct any_holder *)&holder);
  MAYALIAS(holder.item, (char *)arena.memory + 320);

  struct by_result *result = ((struct by_result *(*)(void))maker)();
  MAYALIAS(result, (char *)arena.memory + 384);

  union choice choice = {piece()};
  MAYALIAS(choice.typed, (char *)arena.memory + 448);
}
