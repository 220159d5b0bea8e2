#include "inline.h"

int b;
int *other(void) { return boxed(&b); }
int spare(void) { return never(); }
