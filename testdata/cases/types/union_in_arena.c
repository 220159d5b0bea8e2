/* An arena that works like a stack holds words, and tree nodes that are a union
 * of structs. Each node gets only the room of its own struct. */
#include "marks.h"

union node;
struct leaf { int kind; union node *next; char *word; };
struct pair { int kind; union node *left, *right; int *weight; };
struct wrap { int kind; union node *inner; int *weight; };
union node { int kind; struct leaf leaf; struct pair pair; struct wrap wrap; };

struct block { struct block *below; char room[504]; };
static struct block first;
static char *top = first.room;
static size_t left = sizeof first.room;

KEEP void *push(size_t size) {
  size = (size + 7) & ~(size_t)7;
  if (size > left) {
    struct block *b = malloc(sizeof *b);
    b->below = &first;
    top = b->room;
    left = sizeof b->room;
  }
  char *p = top;
  top += size;
  left -= size;
  return p;
}
/* A word is written at the top first, and claimed when its length is known. */
KEEP char *push_word(const char *text) {
  strcpy(top, text);
  return push(strlen(top) + 1);
}
int light, heavy;
union node *root;
KEEP void parse(void) {
  union node *leaf = push(sizeof(struct leaf));
  leaf->leaf.word = push_word("echo");
  union node *wrap = push(sizeof(struct wrap));
  wrap->wrap.inner = leaf;
  wrap->wrap.weight = &light;
  root = push(sizeof(struct pair));
  root->pair.left = wrap;
  root->pair.right = leaf;
  root->pair.weight = &heavy;
}
int main(void) {
  parse();
  MAYALIAS(root->pair.weight, &heavy);
  MAYALIAS(root->pair.left->wrap.weight, &light);
  MAYALIAS(root->pair.left->leaf.next, root->pair.right);
  MAYALIAS(root->pair.right->leaf.word, first.room + sizeof(struct leaf));
}
