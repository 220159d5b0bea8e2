/* Follows the pointers that libc gives back, so that a real run judges the models. */
#define _GNU_SOURCE
#include <ctype.h>
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <ftw.h>
#include <getopt.h>
#include <glob.h>
#include <grp.h>
#include <iconv.h>
#include <langinfo.h>
#include <libgen.h>
#include <libintl.h>
#include <locale.h>
#include <netdb.h>
#include <pthread.h>
#include <pwd.h>
#include <search.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <threads.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

/* A macro, so that each use has a set of its own. */
#define USE(p) do { const volatile char *use = (const void *)(p); if (use) (void)*use; } while (0)

struct item { int key; const char *name; };

static int by_name(const void *a, const void *b) {
  const struct item *x = a, *y = b;
  USE(x->name);
  return strcmp(x->name, y->name);
}

static int by_name_with(const void *a, const void *b, void *context) { USE(context); return by_name(a, b); }
static int by_text(const void *a, const void *b) { USE(a); USE(b); return strcmp(a, b); }
static void visit(const void *node, VISIT order, int depth) { USE(*(char **)node); }
static void release(void *p) { USE(p); }

static void searching(void) {
  struct item table[4] = {{1, "c"}, {2, "a"}, {3, "b"}}, key = {0, "d"};
  size_t count = 3;
  qsort(table, count, sizeof key, by_name);
  qsort_r(table, count, sizeof key, by_name_with, &count);
  USE(table[0].name);
  USE(((struct item *)bsearch(table, table, count, sizeof key, by_name))->name);
  USE(((struct item *)lsearch(&key, table, &count, sizeof key, by_name))->name);

  void *root = NULL;
  tsearch("x", &root, by_text);
  USE(*(char **)tsearch("y", &root, by_text));
  USE(*(char **)tfind("x", &root, by_text));
  twalk(root, visit);
  tdestroy(root, release);

  hcreate(4);
  hsearch((ENTRY){"key", &count}, ENTER);
  USE(hsearch((ENTRY){"key"}, FIND)->data);

  struct link { struct link *next, *previous; } a = {&a, &a}, b, c;
  insque(&b, &a);
  insque(&c, &a);
  remque(&c);
  USE(a.next->previous);
}

static void scan(const char *text, const char *format, ...) {
  va_list list;
  va_start(list, format);
  vsscanf(text, format, list);
  va_end(list);
}

static void strings(void) {
  char text[] = "12 one two/three", *rest, *end, *made, *word, *other;
  strtol(text, &end, 10);
  USE(end);
  USE(strtok(text, " "));
  USE(strtok(NULL, " "));
  char list[] = "a,b,c", *cursor = list;
  strsep(&cursor, ",");
  USE(strtok_r(cursor, ",", &rest));
  USE(strtok_r(NULL, ",", &rest));
  USE(dirname(list));
  USE(basename(list));
  USE(stpcpy(list, "ab"));
  USE(memrchr(list, 'b', 2));
  USE(strerror_r(9999, list, sizeof list));
  USE(strerror(9999));
  USE(strndup(text, 1));
  asprintf(&made, "%d", 1);
  USE(made);
  sscanf("word", "%ms", &word);
  USE(word);
  scan("word", "%ms", &other);
  USE(other);

  const char *narrow = "abc";
  wchar_t wide[2];
  mbsrtowcs(wide, &narrow, 2, NULL);
  USE(narrow);
  char *from = text, *to = list;
  iconv(iconv_open("UTF-8", "ASCII"), &from, &(size_t){1}, &to, &(size_t){2});
  USE(from);
  USE(to);
  errno = isalpha(text[0]) + toupper(text[1]);
  USE(setlocale(LC_ALL, NULL));
  USE(localeconv()->decimal_point);
  USE(nl_langinfo(CODESET));
  USE(gettext("text"));
}

static ssize_t from_cookie(void *cookie, char *buffer, size_t size) { USE(cookie); USE(buffer); return 0; }
static int walk(const char *path, const struct stat *status, int type, struct FTW *at) { USE(path + at->base); USE(status); return 1; }
static int keep(const struct dirent *entry) { USE(entry->d_name); return 1; }

static void files(void) {
  FILE *file = tmpfile();
  fputs("one\ntwo\n", file);
  putc_unlocked('x', file);
  rewind(file);
  char *line = NULL, *memory;
  size_t size = 0;
  getline(&line, &size, file);
  USE(line);
  USE(getc_unlocked(file) ? file : NULL);
  fclose(open_memstream(&memory, &size));
  USE(memory);
  getc(fopencookie(&size, "r", (cookie_io_functions_t){.read = from_cookie}));

  USE(readdir(opendir("/"))->d_name);
  struct dirent **entries;
  scandir("/", &entries, keep, alphasort);
  USE(entries[1]->d_name);
  nftw("/", walk, 1, 0);
  glob_t found;
  glob("/*", 0, NULL, &found);
  USE(found.gl_pathv[1]);
  USE(getcwd(NULL, 0));
  USE(realpath("/", NULL));
  USE(mremap(mmap(NULL, 1, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), 1, 9000, MREMAP_MAYMOVE) + 9001);

  int poller = epoll_create1(0), ends[2];
  struct epoll_event ready;
  pipe(ends);
  epoll_ctl(poller, EPOLL_CTL_ADD, ends[1], &(struct epoll_event){EPOLLOUT, {.ptr = &size}});
  epoll_wait(poller, &ready, 1, 0);
  USE(ready.data.ptr);
}

static void system_records(void) {
  static char setting[] = "ONE=1";
  setenv("TWO", "2", 1);
  putenv(setting);
  USE(getenv("ONE"));
  USE(getenv("TWO"));
  for (char **variable = environ; *variable; variable++)
    USE(*variable);
  USE(program_invocation_short_name);
  char *arguments[] = {"name", "file", "-ovalue", NULL};
  getopt(3, arguments, "o:");
  USE(optarg);
  getopt(3, arguments, "o:");
  USE(arguments[1]);

  struct passwd user, *result;
  char buffer[4096];
  if (getpwuid(0))
    USE(getpwuid(0)->pw_dir);
  if (getpwuid_r(0, &user, buffer, sizeof buffer, &result) == 0 && result)
    USE(result->pw_shell);
  if (getgrgid(0))
    USE(getgrgid(0)->gr_mem);
  struct addrinfo *address;
  if (getaddrinfo(NULL, "1", &(struct addrinfo){.ai_flags = AI_PASSIVE | AI_NUMERICHOST}, &address) == 0)
    for (; address; address = address->ai_next)
      USE(address->ai_addr);

  struct tm parts;
  USE(localtime(&(time_t){0})->tm_zone);
  USE(gmtime_r(&(time_t){0}, &parts)->tm_zone);
  USE(asctime(&parts));
  USE(tzname[0]);
  int (*absolute)(int) = dlsym(RTLD_DEFAULT, "abs");
  absolute(-1);
}

static void on_signal(int number, siginfo_t *info, void *context) { USE(info->si_value.sival_ptr); USE(context); }
static void first_handler(int number) {}
static void once(void) {}
static void on_leaving(int status, void *argument) { USE(argument); }
static pthread_key_t key;

static int in_thread(void *argument) {
  pthread_setspecific(key, argument);
  USE(pthread_getspecific(key));
  return 0;
}

static void callbacks(void) {
  static char cell;
  signal(SIGUSR1, first_handler);
  struct sigaction old;
  sigaction(SIGUSR1, &(struct sigaction){.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO}, &old);
  old.sa_handler(0);
  sigqueue(getpid(), SIGUSR1, (union sigval){.sival_ptr = &cell});

  pthread_once(&(pthread_once_t){PTHREAD_ONCE_INIT}, once);
  pthread_key_create(&key, release);
  thrd_t thread;
  thrd_create(&thread, in_thread, &cell);
  thrd_join(thread, NULL);
  on_exit(on_leaving, &cell);
}

int main(void) {
  searching();
  strings();
  files();
  system_records();
  callbacks();
}
