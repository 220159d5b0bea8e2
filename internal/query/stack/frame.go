package stack

import (
	"strings"

	"github.com/ptana/ptana/fieldsens"
)

// A Frame is the stack that one call of a function takes, without its callees.
type Frame struct {
	Bytes   int64
	Known   bool
	Dynamic bool // it takes Bytes and then some, by alloca or a variable-length array

	fromCompiler bool // and not from a line that the user wrote
	pushes       bool // Bytes may lack the arguments that it pushes for a call
}

// A convention is what a target's code takes beyond the size that a compiler reports.
type convention struct {
	// returnAddress is pushed by the call instruction. gcc counts it, and clang does not.
	returnAddress int64
	// registers is how many arguments need no stack, where clang may push the others.
	registers int
	// redZone is what a function that calls none may use below the stack pointer.
	redZone int64
}

func conventionOf(triple string) convention {
	architecture, _, _ := strings.Cut(triple, "-")
	switch {
	case architecture == "x86_64" && strings.Contains(triple, "windows"):
		return convention{returnAddress: 8, registers: 4}
	case architecture == "x86_64":
		return convention{returnAddress: 8, registers: 6, redZone: 128}
	case len(architecture) == 4 && architecture[0] == 'i' && strings.HasSuffix(architecture, "86"):
		return convention{returnAddress: 4}
	case architecture == "avr":
		return convention{returnAddress: 3, registers: anyNumber}
	case architecture == "msp430":
		return convention{returnAddress: 2, registers: anyNumber}
	case strings.HasPrefix(architecture, "powerpc64"):
		return convention{registers: anyNumber, redZone: 288}
	}
	return convention{registers: anyNumber}
}

const anyNumber = 1 << 30

// frame takes the largest of the records for each symbol, since any may be the one
// that was linked, and adds up the pieces into which gcc has split a function.
func (c convention) frame(records []record) (frame Frame) {
	pieces := map[string]int64{}
	for _, r := range records {
		bytes := r.bytes
		if r.author == byClang {
			bytes += c.returnAddress
			frame.pushes = true
		}
		pieces[r.symbol] = max(pieces[r.symbol], bytes)
		frame.Known = true
		frame.fromCompiler = frame.fromCompiler || r.author != byUser
		frame.Dynamic = frame.Dynamic || r.dynamic
	}
	for _, bytes := range pieces {
		frame.Bytes += bytes
	}
	return frame
}

// pushed bounds the arguments that a call puts on the stack.
func (c convention) pushed(call *fieldsens.Call) int64 {
	const widest, alignment = 8, 16
	bytes := int64(max(len(call.Args)-c.registers, 0)) * widest
	return (bytes + alignment - 1) / alignment * alignment
}
