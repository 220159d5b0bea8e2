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
package ptana
