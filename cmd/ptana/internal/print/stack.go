package print

import (
	"bufio"
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/ptana/ptana"
)

type stackEntry struct {
	Function  string          `json:"function"`
	Kind      ptana.EntryKind `json:"kind"`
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
func Stacks(ctx context.Context, w *bufio.Writer, r *ptana.Result, sizes ptana.FrameSizes, scope Scope, v View) error {
	g, err := scope.graph(ctx, r)
	if err != nil {
		return err
	}
	stacks := g.Stacks(sizes)
	switch v.Format {
	case JSON:
		return writeJSON(w, struct {
			Version int          `json:"version"`
			Stacks  []stackEntry `json:"stacks"`
		}{version, each(stacks, newStackEntry)})
	case DOT:
		drawStacks(w, each(stacks, newStackEntry))
		return nil
	}
	writeStacks(w, each(stacks[:v.shown(len(stacks))], newStackEntry), v)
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

func newStackEntry(s ptana.Stack) stackEntry {
	sorted := func(funcs []ptana.Function) []string { return list(slices.Sorted(slices.Values(ptana.Names(funcs)))) }
	uncounted := s.Uncounted()
	entry := stackEntry{
		Function: s.Entry.Name(), Kind: s.Kind, Via: s.Via.Name(), Bytes: s.Bytes, Chain: each(s.Chain(), newFrameEntry),
		Recursive: sorted(uncounted.Recursive), Dynamic: sorted(uncounted.Dynamic), Unsized: sorted(uncounted.Unsized),
	}
	entry.Bounded = len(entry.Recursive)+len(entry.Dynamic)+len(entry.Unsized) == 0
	return entry
}

func newFrameEntry(frame ptana.Frame) frameEntry {
	entry := frameEntry{Function: frame.Function.Name(), Bytes: frame.Bytes, size: strconv.FormatInt(frame.Bytes, 10)}
	if !frame.Exact {
		entry.size += "+?"
	}
	if frame.Call != nil {
		entry.Call = new(newCallEntry(*frame.Call))
	}
	return entry
}

func (e stackEntry) heading(format Format) string {
	how := map[ptana.EntryKind]string{
		ptana.HandlerEntry: "given to " + e.Via,
		ptana.LibraryEntry: "run at exit, or by a library in place of its own",
		ptana.UnknownEntry: "called by unknown code",
		ptana.KeptEntry:    "kept for hardware or assembly",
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
