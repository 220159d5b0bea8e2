/* An old-style function is called through a pointer, without an argument that it reads. */
int a, *last;

int note(p, more, extra) int *p, more, *extra;
{
	last = more ? extra : p;
	return 0;
}

int (*volatile command)() = note;

int main(void)
{
	command(&a, 0);
	return 0;
}
