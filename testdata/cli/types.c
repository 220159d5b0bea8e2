/* One void * array holds records of two types, and one struct hooks of two types. */
struct file { const char *name; } file;
struct rule { long weight; int *count; } rule;
void *items[2] = {&file, &rule};

typedef void file_hook(struct file *);
typedef void rule_hook(struct rule *);
void on_file(struct file *f) {}
void on_rule(struct rule *r) {}
void on_cast(struct rule *r) {}
struct hooks { file_hook *file, *cast; rule_hook *rule; } hooks = {on_file, (file_hook *)on_cast, on_rule};

int main(int argc, char **argv) {
  struct file *f = items[argc];
  struct rule *r = items[argc];
  file_hook **hook = argc ? &hooks.file : 0;
  (*hook)(f);
  hooks.file(f);
}
