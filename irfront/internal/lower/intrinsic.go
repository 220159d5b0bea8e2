package lower

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

func (l *lowerer) isLifetimeMark(call *ll.Instr) bool {
	callee := l.directCallee(call)
	return callee != nil && strings.HasPrefix(callee.name, "llvm.lifetime.")
}

func (l *lowerer) intrinsic(id ll.InstrID, name string, args []ll.Value) {
	family, variant, _ := strings.Cut(strings.TrimPrefix(name, "llvm."), ".")
	if len(args) > 0 && (l.memoryIntrinsic(id, family, variant, args) || l.valueIntrinsic(id, family, variant, args)) {
		return
	}
	switch family {
	case "lifetime", "invariant", "va_end", "stacksave", "stackrestore", "stackprotector", "prefetch", "assume",
		"objectsize", "is", "var", "instrprof", "fake", "clear_cache", "donothing", "type", "public":
	case "eh":
		l.invoke(fieldsens.Call{Target: fieldsens.UnknownCode, ReturnsTwice: variant == "sjlj.setjmp"}, nil)
	case "frameaddress", "returnaddress", "addressofreturnaddress", "thread", "sponentry", "read_register", "read_volatile_register":
		l.assign(l.result(id, 0), l.machineState(family).anywhere())
	default:
		l.otherIntrinsic(id, family, args)
	}
}

// machineState returns what a register points to. Only assembly could lead from a return
// address to data, or from any register if a model vouches for it.
func (l *lowerer) machineState(intrinsic string) place {
	if intrinsic == "returnaddress" || l.p.Models.PlainAssembly {
		return l.static(intrinsic)
	}
	return addressOf(fieldsens.Unknown)
}

func (l *lowerer) memoryIntrinsic(id ll.InstrID, family, variant string, args []ll.Value) bool {
	first := l.place(args[0])
	switch {
	case (family == "memcpy" || family == "memmove") && len(args) >= 3:
		l.copyMemory(l.bytesAt(args[0]), l.bytesAt(args[1]), l.copiedExtent(args[0], args[1], args[2]), always, source.ByPointer)
	case family == "memset" && len(args) >= 3:
		l.setMemory(first, l.extent(args[2]))
	case family == "va_start":
		l.store(l.access(first, l.vaListSize()), l.variable(l.varargs), maybe)
	case family == "va_copy" && len(args) == 2:
		l.store(l.access(first, l.vaListSize()), l.loaded(l.access(l.place(args[1]), l.vaListSize())), maybe)
	case family == "load" && strings.HasPrefix(variant, "relative"):
		l.load(l.result(id, 0), l.access(first.anywhere(), 1))
	case family == "type" && strings.HasPrefix(variant, "checked.load"):
		l.load(l.result(id, 0), l.access(first.anywhere(), 1))
	case family == "call" && strings.HasPrefix(variant, "preallocated.arg"):
		l.define(id, l.newObject(fieldsens.Object{Name: l.file.Register(l.body.Instrs[id].At), Kind: fieldsens.StackObject, Many: true}))
	case family == "masked" && len(args) >= 3, family == "vp" && len(args) >= 3 && hasPrefix(variant, "load.", "store.", "gather.", "scatter."):
		l.masked(id, args)
	default:
		return false
	}
	return true
}

// masked lowers the loads and stores of chosen lanes, gather and scatter too.
func (l *lowerer) masked(id ll.InstrID, args []ll.Value) {
	cell := func(address ll.Value, t *ll.Type, write bool) access {
		if address.Type.Kind == ll.Vector && t.Kind == ll.Vector {
			t = t.Elem
		}
		return l.touch(l.place(address), t.Stored, write, source.ByLibrary)
	}
	if t := l.body.Instrs[id].Type; t.Kind == ll.Void {
		l.store(cell(args[1], args[0].Type, true), l.operandVar(args[0], 0), maybe)
	} else {
		l.load(l.result(id, 0), cell(args[0], t, false))
		l.assign(l.result(id, 0), l.operand(args[len(args)-1], 0))
	}
}

func (l *lowerer) valueIntrinsic(id ll.InstrID, family, variant string, args []ll.Value) bool {
	switch family {
	case "threadlocal":
		l.define(id, l.place(args[0]))
	case "expect", "ssa", "launder", "strip", "ptr", "annotation", "arithmetic":
		l.assign(l.result(id, 0), l.operand(args[0], 0))
	case "ptrmask", "preserve", "ptrauth":
		l.mixInto(id, args[:1])
	case "vector":
		l.mixInto(id, args)
	case "vp":
		if !hasPrefix(variant, "select.", "merge.", "ptrtoint.", "inttoptr.") {
			return false
		}
		for _, arg := range args {
			l.assign(l.result(id, 0), l.operand(arg, 0))
		}
	default:
		return false
	}
	return true
}

// otherIntrinsic computes with its operands, or else is unknown code. Any operand
// may hold a pointer or a piece of one, whatever the type of its lanes.
func (l *lowerer) otherIntrinsic(id ll.InstrID, family string, args []ll.Value) {
	isPointer := func(v ll.Value) bool { return hasPointer(v.Type) }
	switch {
	case slices.ContainsFunc(args, isPointer) || hasPointer(l.body.Instrs[id].Type):
		l.unknown(id, args)
	case givesNumber(family):
	case addsOrMultiplies(family) && len(args) > 0 && l.narrow(args[0].Type):
	default:
		l.mixInto(id, args)
	}
}

func hasPointer(t *ll.Type) bool {
	switch t.Kind {
	case ll.Vector, ll.Array:
		return hasPointer(t.Elem)
	case ll.Struct:
		return slices.ContainsFunc(t.Fields, func(f ll.Field) bool { return f.Type.Kind == ll.Pointer })
	}
	return t.Kind == ll.Pointer
}

// givesNumber reports whether no operand can be recovered from the result.
func givesNumber(family string) bool {
	switch family {
	case "ctpop", "ctlz", "cttz", "scmp", "ucmp", "sqrt", "pow", "powi", "exp", "exp2", "exp10", "log", "log2", "log10",
		"sin", "cos", "tan", "sincos", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "fma", "fmuladd":
		return true
	}
	return false
}

func addsOrMultiplies(family string) bool {
	switch family {
	case "sadd", "uadd", "ssub", "usub", "smul", "umul", "sdiv", "udiv", "abs":
		return true
	}
	return false
}

// vaListSize returns the size of a va_list on the module's target.
func (l *lowerer) vaListSize() int64 {
	triple := l.file.Triple
	on := func(names ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return strings.Contains(triple, name) })
	}
	switch {
	case on("windows", "mingw"), on("arm64", "aarch64") && on("apple"):
		return l.word()
	case on("x86_64"):
		return 8 + 2*l.word()
	case on("i386", "i686", "arm", "thumb", "riscv", "wasm", "mips", "powerpc64", "loongarch", "sparc") && !on("arm64"):
		return l.word()
	}
	return 32 // the largest, as on AArch64
}
