package verify

import (
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/query/runs"
)

const runtimeDeclarations = `
declare i64 @ptana_enter(i32)
declare i64 @ptana_mark()
declare void @ptana_leave(i64)
declare void @ptana_call(i64, i32)
declare void @ptana_indirect(ptr, i32)
declare void @ptana_local(ptr, i64, i64, i32)
declare void @ptana_release(i64, ptr)
declare void @ptana_global(ptr, i64, i32)
declare void @ptana_function(ptr, i32)
declare void @ptana_read(ptr, i32, i32)
declare void @ptana_write(ptr, i32, i32)
declare void @ptana_read_block(ptr, i64, i32)
declare void @ptana_write_block(ptr, i64, i32)
`

// granule is the unit of the runtime's shadow memory.
const granule = 8

// An instrumenter adds calls of the runtime to a module's text. It takes nothing
// from the lowering, so it cannot share the lowering's oversights.
type instrumenter struct {
	edits
	module       *ll.Module
	addressTaken []bool // by global
}

// instrument writes a module that records its runs in the table at factsPath.
func instrument(w io.Writer, m *ll.Module, factsPath string) error {
	if len(m.Text) > runs.MaxText {
		return fmt.Errorf("%s: verify takes at most 2 GB of IR", m.Name)
	}
	in := instrumenter{edits{text: m.Text}, m, make([]bool, len(m.Globals))}
	if err := in.eachBody(in.noteAddresses); err != nil {
		return err
	}
	if err := in.eachBody(in.function); err != nil {
		return err
	}
	in.describeGlobals()
	in.dropDebugInfo()
	in.appendf("@ptana_facts_path = constant [%d x i8] c\"%s\\00\"\n", len(factsPath)+1, escape(factsPath))
	in.appendf("%s", runtimeDeclarations)
	return in.writeTo(w)
}

func (in *instrumenter) eachBody(visit func(ll.GlobalID, *ll.Body)) error {
	var reader ll.Reader
	for id := range ll.GlobalID(len(in.module.Globals)) {
		body, err := reader.Read(in.module, id)
		if err != nil {
			return err
		}
		visit(id, body)
	}
	return nil
}

func (in *instrumenter) noteAddresses(_ ll.GlobalID, body *ll.Body) {
	for _, instr := range body.Instrs {
		for i, arg := range instr.Args {
			if arg.Kind == ll.Symbol && (instr.Op != ll.OpCall || i > 0) {
				in.addressTaken[arg.Global()] = true
			}
		}
	}
}

// describeGlobals writes the functions that tell the runtime where everything is.
func (in *instrumenter) describeGlobals() {
	var shared, perThread strings.Builder
	for id, g := range in.module.Globals {
		symbol := `@"` + escape(g.Name) + `"`
		switch {
		case strings.HasPrefix(g.Name, "llvm."):
		case g.Kind == ll.Function && in.addressTaken[id]:
			fmt.Fprintf(&shared, "  call void @ptana_function(ptr %s, i32 %d)\n", symbol, runs.Position(g.At))
		case runs.IsTracked(&g):
			if line := in.line(int(g.At)); line[1] != '"' {
				symbol, _, _ = strings.Cut(line, " ") // a numbered global takes no quotes
			}
			out := &shared
			if g.ThreadLocal {
				out = &perThread
			}
			fmt.Fprintf(out, "  call void @ptana_global(ptr %s, i64 %d, i32 %d)\n", symbol, g.Type.Size, runs.Position(g.At))
			in.remove(int(g.At), " unnamed_addr") // or the linker merges equal constants
			in.align(int(g.At), g.Type)
		}
	}
	in.appendf("\ndefine void @ptana_describe_globals() {\n%s  ret void\n}\n", &shared)
	in.appendf("define void @ptana_describe_thread_locals() {\n%s  ret void\n}\n", &perThread)
}

// dropDebugInfo saves clang much of its work: LLVM discards debug info of a
// version that it does not know.
func (in *instrumenter) dropDebugInfo() {
	const flag = `!"Debug Info Version", i32 `
	if at := strings.LastIndex(in.text, flag+"3}"); at >= 0 {
		in.replace(at+len(flag), at+len(flag)+1, "0")
	}
}

var alignment = regexp.MustCompile(`^align (\d+)$`)

// align starts the object that is defined at at on a granule.
func (in *instrumenter) align(at int, t *ll.Type) {
	line := in.line(at)
	end := len(line)
	for _, part := range split(line, ',') {
		if match := alignment.FindStringSubmatch(part); match != nil {
			if n, _ := strconv.Atoi(match[1]); n < granule {
				start := at + strings.LastIndex(line, part)
				in.replace(start, start+len(part), fmt.Sprint("align ", granule))
			}
			return
		}
		if strings.HasPrefix(part, "!") {
			end = min(end, strings.LastIndex(line, ", "+part))
		}
	}
	in.replace(at+end, at+end, fmt.Sprint(", align ", max(granule, t.Align)))
}

func (in *instrumenter) appendf(format string, args ...any) {
	in.replace(len(in.text), len(in.text), fmt.Sprintf(format, args...))
}

// escape spells text for the inside of an IR string.
func escape(text string) string {
	var b strings.Builder
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			fmt.Fprintf(&b, `\%02X`, c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}
