// Package asm works out what a piece of inline assembly can reach, from its
// constraints and from as much of its text as is plain to see.
//
// In `lock; cmpxchg $2, $1` with the constraints `={ax},=*m,r,0,*m,~{memory}`, both
// instructions touch only their operands. So despite the "memory" clobber the code
// reaches the one cell of its memory operand. With `syscall` there it would be opaque.
package asm

import (
	"slices"
	"strings"
)

// Code describes one piece of assembly.
type Code struct {
	Operands  []Operand // one for each argument of the call
	OnlyMoves bool      // it changes no value that it passes on
	Opaque    bool      // it may do anything with the values that it is given
	Names     []string  // words that may be symbols; only opaque code has any
}

// An Operand says what the code does with one argument.
type Operand struct {
	Value         bool // it uses the argument itself, and not only what that points to
	InMemory      bool // the argument is the address of the operand, whose type bounds the access
	Reads, Writes bool // the memory that the argument points to
}

// Read describes the assembly of a call with so many arguments, on a target.
func Read(template, constraints, triple string, args int) Code {
	declared := readConstraints(constraints)
	if len(declared.operands) != args {
		return Code{Operands: slices.Repeat([]Operand{{Value: true}}, args), Opaque: true}
	}
	r := reading{constraints: declared, Code: Code{Operands: declared.operands, OnlyMoves: true}}
	r.followed, r.plainly = make([]bool, args), make([]bool, args)
	statements, labels := split(template, triple)
	for _, s := range statements {
		r.statement(s, labels)
	}
	r.Opaque = r.Opaque || len(statements) > 0 && !bracketsAddresses(triple)
	r.OnlyMoves = r.OnlyMoves && !r.Opaque
	for i := range r.Operands {
		r.settle(i, len(statements) == 0)
	}
	return r.Code
}

// bracketsAddresses reports whether a target's assembly puts each address in brackets.
func bracketsAddresses(triple string) bool {
	return triple == "" || isX86(triple) || startsWithAny(triple, "arm thumb aarch64 riscv")
}

func isX86(triple string) bool { return startsWithAny(triple, "x86 i386 i486 i586 i686") }

func startsWithAny(text, prefixes string) bool {
	for prefix := range strings.FieldsSeq(prefixes) {
		if strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}

// A reading gathers what the statements show.
type reading struct {
	Code
	constraints
	followed, plainly []bool // by argument: it is used as an address; it is used as a value
	takesAddress      bool
}

func (r *reading) statement(s statement, labels []string) {
	kind := classify(s.mnemonic)
	r.OnlyMoves = r.OnlyMoves && kind == moves
	r.takesAddress = r.takesAddress || kind == address
	if kind == leaves || kind == unlisted && r.clobbersMemory || s.indirect {
		r.Opaque = true
	}
	for _, use := range s.uses {
		arg, isInput := r.arguments[use.number]
		switch {
		case use.asAddress && isInput:
			r.followed[arg] = true
		case use.asAddress: // an output, which may hold any pointer that the code has loaded
			r.Opaque = true
		case isInput:
			r.plainly[arg] = true
		}
	}
	for _, word := range s.words {
		declared := r.names(word.text) && !word.inBrackets
		if !declared && !isOption(word.text) && !slices.Contains(labels, word.text) {
			r.Opaque = true // a symbol, or a register that holds we know not what
			r.Names = append(r.Names, word.text)
		}
	}
}

// settle corrects what the constraints say of an argument by what the text does.
func (r *reading) settle(arg int, empty bool) {
	operand := &r.Operands[arg]
	switch {
	case operand.InMemory:
		operand.Value = r.takesAddress
		operand.Writes = operand.Writes || r.clobbersMemory // old code lists what it changes as an input
		operand.Writes = operand.Writes && !empty
	case r.followed[arg] && !r.Opaque:
		operand.Value = r.plainly[arg] || r.takesAddress
		operand.Reads, operand.Writes = true, true
	}
}
