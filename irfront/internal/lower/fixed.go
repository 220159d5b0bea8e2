package lower

import (
	"fmt"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// Memory at a fixed address is one object for each region of this size.
const regionSize = 1 << 28

// A constant outside these bounds is more likely a flag, a poison or a tag than an address.
// With no operating system, memory starts lower.
const leastAddress, leastBareAddress, greatestAddress = 1 << 16, 1 << 8, 1 << 47

// A usage says what a body visibly does with a pointer.
type usage uint8

const (
	passedOn usage = iota
	accessed
	called
)

// fixedAddresses gives a target to each pointer that the body makes from a constant,
// if it uses the pointer as an address, or if the constant looks like one.
func (l *lowerer) fixedAddresses() {
	var usages map[ll.InstrID]usage
	outer := l.pos
	for i := range l.body.Instrs {
		id, instr := ll.InstrID(i), &l.body.Instrs[i]
		if instr.Op != ll.OpCast || instr.Type.Kind != ll.Pointer || instr.Args[0].Type.Kind != ll.Int {
			continue
		}
		l.pos = l.file.Pos(instr.At)
		v := instr.Args[0]
		if v.Kind != ll.Integer {
			l.fixedBases(l.result(id, 0), v, 0)
			continue
		}
		if usages == nil {
			usages = l.usages()
		}
		switch address := unsigned(v); {
		case usages[id] == called:
			l.define(id, addressOf(fieldsens.Unknown).anywhere())
		case usages[id] == accessed || l.looksLikeAddress(address):
			l.define(id, l.fixed(address))
		}
	}
	l.pos = outer
}

// fixedBases lets pointer be anywhere near each constant address that the integer v is computed from.
func (l *lowerer) fixedBases(pointer fieldsens.Var, v ll.Value, depth int) {
	const maxDepth, maxArms = 4, 8
	def := l.body.Def(v)
	switch {
	case v.Kind == ll.Integer && l.looksLikeAddress(unsigned(v)):
		l.assign(pointer, l.fixed(unsigned(v)).anywhere())
	case def == nil || depth == maxDepth || len(def.Args) > maxArms:
	case def.Op == ll.OpAdd && (l.isAddress(def.Args[0]) || l.isAddress(def.Args[1])): // the constant is a distance
	case def.Op == ll.OpAdd, def.Op == ll.OpResize, def.Op == ll.OpMix:
		for _, arg := range def.Args {
			l.fixedBases(pointer, arg, depth+1)
		}
	}
}

// usages finds what the body does with the pointers that casts give.
func (l *lowerer) usages() map[ll.InstrID]usage {
	usages := map[ll.InstrID]usage{}
	note := func(v ll.Value, how usage) {
		const maxSteps = 16
		for range maxSteps {
			def := l.body.Def(v)
			if def == nil || def.Op != ll.OpGEP && def.Op != ll.OpCast {
				return
			}
			usages[v.Instr()] = max(usages[v.Instr()], how)
			v = def.Args[0]
		}
	}
	for i := range l.body.Instrs {
		switch instr := &l.body.Instrs[i]; instr.Op {
		case ll.OpLoad, ll.OpExchange, ll.OpModify:
			note(instr.Args[0], accessed)
		case ll.OpStore:
			note(instr.Args[1], accessed)
		case ll.OpCall:
			note(instr.Args[0], called)
			if callee := l.directCallee(instr); callee != nil && strings.HasPrefix(callee.name, "llvm.mem") {
				for _, arg := range instr.Args[1:] {
					note(arg, accessed)
				}
			}
		}
	}
	return usages
}

// unsigned returns an integer constant without the sign that the IR prints.
func unsigned(v ll.Value) uint64 {
	if v.Type.Stored >= 8 {
		return uint64(v.Int)
	}
	return uint64(v.Int) & (1<<(8*v.Type.Stored) - 1)
}

func (l *lowerer) looksLikeAddress(address uint64) bool {
	least, end, alignment := uint64(leastAddress), uint64(greatestAddress), uint64(4)
	if isBareMetal(l.file.Triple) {
		least, alignment = leastBareAddress, 1
	}
	if l.word() < 8 {
		end = 1 << (8 * l.word())
	}
	tooHigh := address >= end-least // small negative numbers too
	return least <= address && !tooHigh && address%alignment == 0
}

func isBareMetal(triple string) bool {
	parts := strings.Split(triple, "-")
	hasNoSystem := len(parts) > 2 && (parts[2] == "none" || parts[2] == "unknown" || parts[2] == "elf")
	return hasNoSystem && !strings.HasPrefix(triple, "wasm") || hasPrefix(triple, "avr", "msp430")
}

func (b *builder) fixed(address uint64) place {
	offset := address % regionSize
	memory := b.static(fmt.Sprintf("memory@%#x", address-offset))
	b.typed.devices = append(b.typed.devices, memory.object)
	return memory.plus(fieldsens.At(int64(offset)))
}
