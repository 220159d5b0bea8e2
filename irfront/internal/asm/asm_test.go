package asm

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestRead(t *testing.T) {
	const x86, arm, power = "x86_64-pc-linux-gnu", "aarch64-linux-gnu", "powerpc64le-linux-gnu"
	var (
		value    = Operand{Value: true}
		input    = Operand{InMemory: true, Reads: true}
		output   = Operand{InMemory: true, Reads: true, Writes: true}
		followed = Operand{Reads: true, Writes: true}
	)
	for _, test := range []struct {
		triple, template, constraints string
		want                          Code
	}{
		{x86, "", "r,=*m,~{memory}", Code{Operands: []Operand{value, input}, OnlyMoves: true}},
		{x86, "lock; cmpxchg $2, $1;", "={ax},=*m,r,0,*m,~{memory}", Code{Operands: []Operand{output, value, value, output}, OnlyMoves: true}},
		{x86, "lock xaddq $0, $1 # add", "=r,=*m,0", Code{Operands: []Operand{output, value}}},
		{x86, "rep; nop", "~{memory}", Code{OnlyMoves: true}},
		{x86, "again: decl $0; jnz again", "=*m", Code{Operands: []Operand{output}}},
		{x86, "movq 8($1), $0", "=r,r", Code{Operands: []Operand{followed}, OnlyMoves: true}},
		{x86, "leaq $1, $0", "=r,*m", Code{Operands: []Operand{{Value: true, InMemory: true, Reads: true}}}},
		{x86, "crc32q $1, $0", "=r,r,0", Code{Operands: []Operand{value, value}}},
		{x86, "movq $1, %rax; movq %rax, $0", "=r,r,~{rax}", Code{Operands: []Operand{value}, OnlyMoves: true}},
		{arm, "1: ldaxr $0, [$2]\n stlxr ${1:w}, $3, [$2]\n cbnz ${1:w}, 1b\n dmb ish", "=&r,=&r,r,r,~{memory}", Code{Operands: []Operand{followed, value}, OnlyMoves: true}},

		{x86, "movq ($1), $0; movq ($0), $0", "=&r,r", Code{Operands: []Operand{value}, Opaque: true}},
		{x86, "rep movsb", "{di},{si}", Code{Operands: []Operand{value, value}, Opaque: true}},
		{x86, "syscall", "={ax},0,{di}", Code{Operands: []Operand{value, value}, Opaque: true}},
		{x86, "jmp *$0", "r", Code{Operands: []Operand{value}, Opaque: true}},
		{x86, "clzero", "{ax},~{memory}", Code{Operands: []Operand{value}, Opaque: true}},
		{x86, "movq (%rax), $0", "=r,{ax}", Code{Operands: []Operand{value}, Opaque: true, Names: []string{"%rax"}}},
		{x86, "movq %fs:0, $0", "=r", Code{Opaque: true, Names: []string{"%fs"}}},
		{x86, "movq table, $0", "=r", Code{Opaque: true, Names: []string{"table"}}},
		{power, "ldarx $0,0,$1", "=r,r", Code{Operands: []Operand{value}, Opaque: true}},
	} {
		if diff := cmp.Diff(test.want, Read(test.template, test.constraints, test.triple, len(test.want.Operands))); diff != "" {
			t.Errorf("%q: %s", test.template, diff)
		}
	}
}

func TestConstraintsThatDoNotFit(t *testing.T) {
	want := Code{Operands: []Operand{{Value: true}}, Opaque: true}
	if diff := cmp.Diff(want, Read("mov ${9:", "=r,r,r", "", 1)); diff != "" {
		t.Error(diff)
	}
}
