package report

import (
	"bufio"
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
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

// Stacks prints the deepest stack from each entry, or from each function in from.
func Stacks(ctx context.Context, w *bufio.Writer, r *analysis.Result, usage *stack.Usage, from []string, v View) error {
	sources, err := lookupAll(r, from)
	if err != nil {
		return err
	}
	g, roots, err := callgraph.New(r).RunningFrom(ctx, sources)
	if err != nil {
		return err
	}
	entries := stack.Entries(g)
	if sources != nil {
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
	const withChains = 5
	for i, s := range stacks[:v.shown(len(stacks))] {
		entry := spell(s)
		if i > 0 && (v.All || i <= withChains) {
			w.WriteString("\n")
		}
		fmt.Fprintln(w, entry.heading(v.Format))
		if v.All || i < withChains {
			entry.writeDetails(w, v)
		}
	}
	v.writeRest(w, len(stacks), "entries")
	switch {
	case len(stacks) == 0:
		fmt.Fprintln(w, "the program has no entry; name one with --from")
	case !v.All && len(stacks) > withChains:
		fmt.Fprintln(w, v.Paint(Faint, "--all or --from FUNCTION shows the other chains"))
	}
	return nil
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
