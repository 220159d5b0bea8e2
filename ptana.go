// Package ptana is a whole-program pointer analyzer for C.
//
// Its answers are sound: what a pointer holds in a real run is in its set, and
// every call that happens is in the call graph. That covers casts, unions,
// pointers kept in integers, varargs, threads, signals and code that has no body.
// It does not cover undefined behaviour that moves a pointer from one object into
// another, pointers that pass through files or text, or plug-ins unless asked;
// docs/soundness.md has the whole list.
//
// [Load] reads a program, and [Program.Analyze] gives a [Result] to ask.
//
// # Values
//
// A Result lists its [Function], [Site], [Value] and [Object] values, which compare with ==
// and serve as map keys. What a pointer may point to is a [Set] of [Target] values, which can
// be tested and intersected. [Result.Graph] answers questions about chains of calls, and
// [Result.Contexts] gives the answers of one calling context.
//
// A value belongs to the Result that it comes from. Passing it to another one panics.
//
// [Result.PointsTo], [Result.Alias] and [Result.Calls] give the same answers as text.
//
// # Names
//
// Questions and answers use the program's own names, if it was compiled with -g:
//
//	count                a global or a function
//	tree.c:count         a static that has a namesake in another file
//	insert:at            a local or a parameter of insert
//	insert:at->left      any of these with a path, as in C
//	insert:*link         what a pointer points to
//	&count               an address
//	heap@tree.c:19       all blocks that are allocated at that line
//	tree.c:17            the pointers and indirect calls of a line
//	tree.c:17:at         one of them
//	<unknown>            memory outside the program, and all of [Result.Escaped]
//
// A name that means nothing, or several things, gives a [*NameError].
package ptana
