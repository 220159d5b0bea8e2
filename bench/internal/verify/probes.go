package verify

import (
	"fmt"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/query/runs"
)

// returnsPointer marks the call sites of a function that may be an allocation wrapper.
const returnsPointer fieldsens.Pos = 1 << 31

// A prober instruments one function.
type prober struct {
	*instrumenter
	body    *ll.Body
	entry   int           // where the first instruction starts
	siteTag fieldsens.Pos // returnsPointer, or 0
}

func (in *instrumenter) function(id ll.GlobalID, body *ll.Body) {
	g := &in.module.Globals[id]
	if g.Kind != ll.Function || len(body.Blocks) == 0 {
		return
	}
	p := prober{instrumenter: in, body: body, entry: in.firstInstruction(int(g.At))}
	if body.Result.Size >= in.module.PointerSize {
		p.siteTag = returnsPointer
	}
	in.before(p.entry, "%%ptana.mark = call i64 @ptana_enter(i32 %d)", runs.Position(g.At))

	exposed := exposedLocals(body)
	for i := range body.Instrs {
		if instr := &body.Instrs[i]; instr.Op != ll.OpAlloca || exposed[i] {
			p.instruction(instr)
		}
	}
}

// firstInstruction passes over a function's header and its entry's label.
func (in *instrumenter) firstInstruction(at int) int {
	for {
		at += len(in.line(at)) + 1
		code, _, _ := strings.Cut(in.line(at), ";")
		code = strings.TrimSpace(code)
		if code != "" && code != "{" && !strings.HasSuffix(code, ":") {
			return at + strings.Index(in.line(at), code)
		}
	}
}

// exposedLocals marks each value that is used other than as the address of a
// plain load or store. Only such an alloca can be reached through a pointer.
func exposedLocals(body *ll.Body) []bool {
	exposed := make([]bool, len(body.Instrs))
	for _, instr := range body.Instrs {
		for i, arg := range instr.Args {
			plain := instr.Op == ll.OpLoad || instr.Op == ll.OpStore && i == 1 ||
				instr.Op == ll.OpDeclare || instr.Op == ll.OpDebugValue
			if arg.Kind == ll.Result && !plain {
				exposed[arg.Instr()] = true
			}
		}
	}
	return exposed
}

func (p *prober) instruction(instr *ll.Instr) {
	at := int(instr.At)
	switch instr.Op {
	case ll.OpParam:
		if instr.Aux != nil {
			p.before(p.entry, "call void @ptana_local(ptr %s, i64 1, i64 %d, i32 %d)", p.register(instr), instr.Aux.Size, runs.Position(instr.At))
		}
	case ll.OpAlloca:
		p.alloca(instr)
	case ll.OpLoad:
		p.access("read", instr, instr.Args[0], 1, instr.Type)
	case ll.OpStore:
		p.access("write", instr, instr.Args[1], 1, instr.Args[0].Type)
	case ll.OpExchange, ll.OpModify:
		p.access("write", instr, instr.Args[0], 0, instr.Args[1].Type)
	case ll.OpCall:
		p.call(instr)
	case ll.OpReturn:
		p.before(at, "call void @ptana_leave(i64 %%ptana.mark)")
	}
}

// register spells the value that a parameter or an instruction defines.
func (p *prober) register(instr *ll.Instr) string {
	line := p.line(int(instr.At))
	if strings.HasPrefix(line, `%"`) {
		return line[:strings.IndexByte(line[2:], '"')+3]
	}
	return p.module.Register(instr.At)
}

func (p *prober) alloca(instr *ll.Instr) {
	at, count := int(instr.At), "1"
	if len(instr.Args) > 0 {
		count = p.widen(instr, instr.Args[0], operand(p.line(at), 1))
	}
	p.align(at, instr.Aux)
	p.after(at, "call void @ptana_local(ptr %s, i64 %s, i64 %d, i32 %d)", p.register(instr), count, instr.Aux.Size, runs.Position(instr.At))
}

// widen returns the spelling of an integer operand as an i64.
func (p *prober) widen(instr *ll.Instr, v ll.Value, spelling string) string {
	if v.Type.Stored == 8 {
		return spelling
	}
	wide := fmt.Sprintf("%%ptana.wide.%d", instr.At)
	p.before(int(instr.At), "%s = zext i%d %s to i64", wide, 8*v.Type.Stored, spelling)
	return wide
}

// access probes an instruction whose nth operand is pointer.
func (p *prober) access(verb string, instr *ll.Instr, pointer ll.Value, n int, t *ll.Type) {
	if at := int(instr.At); !p.namesObject(pointer) && t.Stored > 0 {
		p.before(at, "call void @ptana_%s(ptr %s, i32 %d, i32 %d)", verb, operand(p.line(at), n), t.Stored, runs.Position(instr.At))
	}
}

// namesObject reports whether pointer is a variable's own address, which leaves
// nothing to check.
func (p *prober) namesObject(pointer ll.Value) bool {
	def := p.body.Def(pointer)
	return pointer.Kind == ll.Symbol || def != nil && def.Op == ll.OpAlloca
}

func (p *prober) call(instr *ll.Instr) {
	at, callee := int(instr.At), instr.Args[0]
	for def := p.body.Def(callee); def != nil && def.Op == ll.OpCast && def.At == instr.At; def = p.body.Def(callee) {
		callee = def.Args[0] // with typed pointers, a direct call may go through a cast
	}
	var target ll.Global
	if callee.Kind == ll.Symbol {
		target = p.module.Globals[callee.Global()]
	}
	if name, ok := strings.CutPrefix(target.Name, "llvm."); ok {
		name, _, _ = strings.Cut(name, ".")
		p.intrinsic(name, instr)
		return
	}
	if callee.Kind == ll.Result {
		pointer, _ := splitCall(p.line(at))
		p.before(at, "call void @ptana_indirect(ptr %s, i32 %d)", pointer, runs.Position(instr.At))
	}
	p.before(at, "call void @ptana_call(i64 %%ptana.mark, i32 %d)", int32(runs.Position(instr.At)|p.siteTag))
	p.remove(at, "musttail ") // the probe of the return must come between the two
	if target.ReturnsTwice {
		p.before(at, "%%ptana.jump.%d = call i64 @ptana_mark()", at)
		p.after(at, "call void @ptana_leave(i64 %%ptana.jump.%d)", at)
	}
}

func (p *prober) intrinsic(name string, instr *ll.Instr) {
	at := int(instr.At)
	_, args := splitCall(p.line(at))
	switch {
	case name == "lifetime": // or two locals may share one address
		p.replace(at, at+len(p.line(at)), "")
	case name == "stackrestore" && len(args) == 1:
		p.before(at, "call void @ptana_release(i64 %%ptana.mark, ptr %s)", args[0])
	case (name == "memcpy" || name == "memmove" || name == "memset") && len(args) >= 3:
		length := p.widen(instr, instr.Args[3], args[2])
		for i, verb := range []string{"write", "read"} {
			if pointer := instr.Args[1+i]; pointer.Type.Kind == ll.Pointer && !p.namesObject(pointer) {
				p.before(at, "call void @ptana_%s_block(ptr %s, i64 %s, i32 %d)", verb, args[i], length, runs.Position(instr.At))
			}
		}
	}
}
