#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
	struct node *left, *right;
	const char *word;
};

struct node root = {.word = "middle"};
int count;

void insert(const char *word) {
	struct node **link, *at = &root;
	do {
		link = strcmp(word, at->word) < 0 ? &at->left : &at->right;
		at = *link;
	} while (at);
	struct node *leaf = calloc(1, sizeof *leaf);
	leaf->word = word;
	*link = leaf;
}

void walk(struct node *tree, void (*visit)(struct node *)) {
	if (!tree)
		return;
	walk(tree->left, visit);
	visit(tree);
	walk(tree->right, visit);
}

void print(struct node *n) { puts(n->word); }
void tally(struct node *n) { count += n != &root; }

int main(void) {
	insert("apple");
	insert("pear");
	walk(&root, print);
	walk(&root, tally);
	return count != 2;
}
