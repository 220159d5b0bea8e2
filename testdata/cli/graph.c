/* Live and dead code, and each way in which a function is entered. */
#include <signal.h>
#include <stdlib.h>

void (*hook)(void), (*steps[2])(void);
int mode, numbers[4];

void sink(void) { system("true"); }
void quick(void) { sink(); }
void other(void) {}
void inner(void) { sink(); }
void outer(void) { inner(); }

/* Only dead code takes these addresses, though main calls the hook. */
void planted(void) { hook = planted; }
void listed(void) {}
void (*dead_table[])(void) = {listed};
/* main takes this address, but only dead code puts it in the hook. */
void compared(void) {}
void (*remembered)(void);

void unused(void)
{
	hook = mode ? planted : dead_table[0];
	hook = remembered;
	sink();
}

int ascending(const void *a, const void *b) { return *(int *)a - *(int *)b; }
void on_signal(int number) { other(); }
int depth(int n) { return n ? 1 + depth(n - 1) : 0; }

void timer_interrupt(void) { quick(); }
__attribute__((section(".vectors"))) void (*const vectors[])(void) = {timer_interrupt};
__attribute__((used)) static void from_assembly(void) {}

void dispatch(void) { steps[mode](); }

int main(void)
{
	steps[0] = quick, steps[1] = other, remembered = compared;
	hook = other;
	signal(SIGINT, on_signal);
	qsort(numbers, 4, sizeof *numbers, ascending);
	hook();
	dispatch();
	outer();
	return depth(mode);
}
