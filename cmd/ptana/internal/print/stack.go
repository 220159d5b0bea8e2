package print

import (
	"bufio"
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/stack"
)

type stackEntry struct {
	Function  string          `json:"function"`
	Kind      stack.EntryKind `json:"kind"`
	Via       string          `json:"via,omitempty"`
	Bytes     int64           `json:"bytes"`
	Bounded   bool            `json:"bounded"`
	Chain     []frameEntry    `json:"chain"`
	Recursive []string        `json:"recursive"`
	Dynamic   []string        `json:"dynamic"`
	Unsized   []string        `json:"unsized"`
}

type frameEntry struct {
	Function string     `json:"function"`
	Bytes    int64      `json:"bytes"`
	Call     *callEntry `json:"call,omitempty"`

	size string // as text shows it
}

// Stacks prints the deepest stack from each entry, or from each function that scope starts at.
func Stacks(ctx context.Context, w *bufio.Writer, r *analysis.Result, usage *stack.Usage, scope Scope, v View) error {
	g, roots, err := scope.graph(ctx, r)
	if err != nil {
		return err
	}
	entries := stack.Entries(g)
	if scope.From != nil {
		entries = each(roots, func(f fieldsens.FuncID) stack.Entry {
			return stack.Entry{Funcs: []fieldsens.FuncID{f}, Kind: stack.Chosen}
		})
	}
	meter := stack.NewMeter(g, usage)
	stacks := meter.Stacks(entries)
	spell := func(s stack.Stack) stackEntry { return newStackEntry(r, meter, s) }
	switch v.Format {
	case JSON:
		return writeJSON(w, struct {
			Version int          `json:"version"`
			Stacks  []stackEntry `json:"stacks"`
		}{version, each(stacks, spell)})
	case DOT:
		drawStacks(w, each(stacks, spell))
		return nil
	}
	writeStacks(w, each(stacks[:v.shown(len(stacks))], spell), v)
	v.writeRest(w, len(stacks), "entries")
	return nil
}

// writeStacks gives the first stack its chain, and the next ones while they fit on a screen.
func writeStacks(w *bufio.Writer, entries []stackEntry, v View) {
	if len(entries) == 0 {
		fmt.Fprintln(w, "the program has no entry; name one with --from")
	}
	detailed, lines := 0, 0
	for _, entry := range entries {
		const besideChain = 3
		lines += len(entry.Chain) + besideChain
		if detailed > 0 && lines > wholeList && !v.All {
			break
		}
		if detailed > 0 {
			w.WriteString("\n")
		}
		fmt.Fprintln(w, entry.heading(v.Format))
		entry.writeDetails(w, v)
		detailed++
	}
	if detailed == len(entries) {
		return
	}
	fmt.Fprintf(w, "\n%s\n", v.Paint(Faint, "--all or --from FUNCTION shows the chains of these:"))
	for _, entry := range entries[detailed:] {
		fmt.Fprintln(w, entry.heading(v.Format))
	}
}

func newStackEntry(r *analysis.Result, meter *stack.Meter, s stack.Stack) stackEntry {
	sorted := func(funcs []fieldsens.FuncID) []string {
		return list(slices.Sorted(slices.Values(r.FuncNames(funcs))))
	}
	unbounded := meter.Unbounded(s)
	entry := stackEntry{
		Function: r.Names.Func(s.Funcs[0]), Kind: s.Kind, Bytes: s.Bytes, Bounded: unbounded.None(),
		Recursive: sorted(unbounded.Recursive), Dynamic: sorted(unbounded.Dynamic), Unsized: sorted(unbounded.Unsized),
	}
	if s.Kind == stack.Handler {
		entry.Via = r.Names.Func(s.Via)
	}
	for _, link := range meter.Chain(s) {
		frame := frameEntry{Function: r.Names.Func(link.Func), Bytes: link.Bytes, size: strconv.FormatInt(link.Bytes, 10)}
		if link.Dynamic || !link.Known {
			frame.size += "+?"
		}
		if link.Edge != nil {
			frame.Call = new(newCallEntry(r, *link.Edge))
		}
		entry.Chain = append(entry.Chain, frame)
	}
	return entry
}

func (e stackEntry) heading(format Format) string {
	how := map[stack.EntryKind]string{
		stack.Handler: "given to " + e.Via,
		stack.Library: "run at exit, or by a library in place of its own",
		stack.Unknown: "called by unknown code",
		stack.Kept:    "kept for hardware or assembly",
	}[e.Kind]
	size := fmt.Sprintf("at most %d bytes", e.Bytes)
	if !e.Bounded {
		size = fmt.Sprintf("%d bytes, and more that has no bound", e.Bytes)
	}
	return format.Paint(Bold, e.Function) + format.aside(how) + ": " + size
}

func (e stackEntry) writeDetails(w *bufio.Writer, v View) {
	for _, frame := range e.Chain[:v.shown(len(e.Chain))] {
		what := frame.Function
		if frame.Call != nil {
			what = frame.Call.text(v.Format)
		}
		fmt.Fprintf(w, "%8s  %s\n", frame.size, what)
	}
	v.writeRest(w, len(e.Chain), "frames")
	note := func(label string, names []string) {
		if len(names) > 0 {
			fmt.Fprintf(w, "  %s %s\n", v.Paint(Yellow, label), v.first(names).line())
		}
	}
	note("recursive:", e.Recursive)
	note("dynamic frames:", e.Dynamic)
	note("no size:", e.Unsized)
}

func drawStacks(w *bufio.Writer, entries []stackEntry) {
	d := newDrawing(w, "stacks")
	defer d.end()
	for _, entry := range entries {
		for _, frame := range entry.Chain {
			if frame.Call == nil {
				d.draw(dotString(frame.Function), "style=bold", "xlabel="+dotString(entry.heading(Text)))
			} else {
				d.drawCall(*frame.Call)
			}
			d.draw(dotString(frame.Function), "label="+dotString(frame.Function+": "+frame.size))
		}
	}
}
