package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/ctype"
	"github.com/ptana/ptana/irfront/internal/typing"
)

// This file tells text from bytes that may be pieces of pointers. A byte is text
// if the program compares it with a constant, as every string loop does. A loop
// that copies a struct never looks at what it moves.

// findTested marks the bytes that are compared with a constant, or switched on.
func (l *lowerer) findTested() {
	for i := range l.body.Instrs {
		in := &l.body.Instrs[i]
		if in.Op != ll.OpNumber || len(in.Args) == 0 || in.Args[0].Type.Kind != ll.Int {
			continue
		}
		v := in.Args[0]
		if len(in.Args) == 2 && v.Kind == ll.Integer {
			v = in.Args[1]
		} else if len(in.Args) == 2 && in.Args[1].Kind != ll.Integer {
			continue
		}
		l.markTested(v)
	}
}

func (l *lowerer) markTested(v ll.Value) {
	l.work = l.work[:0]
	follow := func(args ...ll.Value) {
		for _, arg := range args {
			if arg.Kind == ll.Result && !l.values[arg.Instr()].tested {
				l.values[arg.Instr()].tested, l.work = true, append(l.work, arg.Instr())
			}
		}
	}
	for follow(v); len(l.work) > 0; {
		in := &l.body.Instrs[l.work[len(l.work)-1]]
		l.work = l.work[:len(l.work)-1]
		if in.Op == ll.OpResize || in.Op == ll.OpMix {
			follow(in.Args...)
		}
	}
}

// readsText reports whether load id reads a character.
func (l *lowerer) readsText(id ll.InstrID) bool {
	t := l.body.Instrs[id].Type
	return l.values[id].tested && t.Kind == ll.Int && t.Stored == 1
}

// noteStringCall notes the arguments that a library function takes for strings.
func (l *lowerer) noteStringCall(callee *symbol, args []ll.Value) {
	if l.trust == noTypes || callee.model == nil {
		return
	}
	for _, arg := range args[:min(stringArguments(callee.name), len(args))] {
		l.noteText(arg)
	}
}

// stringArguments returns how many of a function's first arguments are strings.
func stringArguments(name string) int {
	switch name {
	case "strlen", "strnlen", "strdup", "strndup", "strchr", "strrchr", "strtol", "strtoul", "strtod", "atoi", "atol",
		"sprintf", "snprintf", "vsprintf", "vsnprintf", "fgets", "fputs", "puts", "getenv", "open", "stat", "fopen":
		return 1
	case "strcmp", "strncmp", "strcasecmp", "strncasecmp", "strcoll", "strcpy", "strncpy", "stpcpy", "strlcpy",
		"strcat", "strncat", "strlcat", "strstr", "strspn", "strcspn", "strpbrk":
		return 2
	}
	return 0
}

// noteText notes that v points to a string.
func (l *lowerer) noteText(v ll.Value) {
	if v.Type.Kind != ll.Pointer {
		return
	}
	at, spot := l.place(v), l.spot(v)
	switch {
	case spot.IsRecord():
		l.typed.textSpots = append(l.typed.textSpots, spot)
	case at.named:
		l.typed.textObjects = append(l.typed.textObjects, at.object)
	case spot.Is(ctype.Char) || spot.Untyped():
		l.noteRole(at, typing.String)
	}
}

// carrier returns an access to a value of type t, without text if that is too
// narrow for a pointer.
func (l *lowerer) carrier(a access, t *ll.Type) access {
	if t.Kind != ll.Int || !l.narrow(t) {
		return a
	}
	return l.notText(a)
}

// notText returns an access to bytes, without those that are used for strings.
func (b *builder) notText(a access) access {
	if b.p.facts == nil || a.pointer == fieldsens.NoVar {
		return a
	}
	start, kind := a.cell.Span, fieldsens.CarrierView
	if start.Count == fieldsens.Upward && start.Stride == 1 {
		start, kind = fieldsens.At(int64(start.Offset)), fieldsens.RunView
	}
	carrier := b.newVar()
	b.view(carrier, in(a.pointer).plus(start), typing.Ask{Kind: kind})
	return access{carrier, fieldsens.Cell{Size: a.cell.Size}}
}

// bytesAt returns the place of v where it is used for bytes. There s->buffer + n is
// &s->buffer[n], and stays in the array.
func (l *lowerer) bytesAt(v ll.Value) place {
	at := l.place(v)
	if l.trust != declarations || at.span != fieldsens.Anywhere() && at.span.Count != fieldsens.Upward {
		return at
	}
	for step := l.body.Def(v); step != nil && step.Op == ll.OpGEP && len(step.Args) == 2 && step.Aux.Size == 1; step = l.body.Def(step.Args[0]) {
		if by := l.body.Def(step.Args[1]); by != nil && by.Op == ll.OpSub && by.Args[0].Kind == ll.Integer {
			break // a step back
		}
		if array := l.place(step.Args[0]); array.length > 0 && array.size == 1 {
			array.span = array.array
			return array
		}
	}
	return at
}

// address returns the place that a load or a store accesses.
func (l *lowerer) address(access *ll.Instr, v ll.Value) place {
	t := access.Type
	if access.Op == ll.OpStore {
		t = access.Args[0].Type
	}
	if t.Stored == 1 {
		return l.bytesAt(v)
	}
	return l.place(v)
}
