/* A method gets only the devices whose table has it, unless it is handed another. */
#include "marks.h"
struct device;
struct ops { void (*poll)(struct device *); void (*follow)(struct device *); };
struct device { const struct ops *ops; struct device *next; } disk, mouse;
void poll_disk(struct device *d) { MAYALIAS(d, &disk); NOALIAS(d, &mouse); }
void poll_mouse(struct device *d) { MAYALIAS(d, &mouse); NOALIAS(d, &disk); }
void follow_disk(struct device *d) { MAYALIAS(d, &mouse); }
const struct ops disk_ops = {poll_disk, follow_disk}, mouse_ops = {poll_mouse, 0};
int main(void) {
  disk.ops = &disk_ops; disk.next = &mouse; mouse.ops = &mouse_ops;
  void (*previous)(struct device *) = 0;
  for (struct device *d = &disk; d; d = d->next) {
    d->ops->poll(d);
    if (previous) previous(d);
    previous = d->ops->follow;
  }
}
