package report

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/text"
)

// unknown is the name of the target that stands for all escaped objects.
const unknown = "<unknown>"

// Query prints what name may point to, or with reverse what may point into it.
func Query(w *bufio.Writer, r *ptana.Result, name string, reverse bool, format Format) error {
	ask := r.PointsTo
	if reverse {
		ask = r.PointedBy
	}
	pointers, err := ask(name)
	if err != nil {
		return err
	}
	var escaped []string
	if slices.ContainsFunc(pointers, func(p ptana.Pointer) bool { return slices.Contains(p.Targets, unknown) }) && name != unknown {
		escaped = r.Escaped()
	}
	if format == JSON {
		return writeQueryJSON(w, pointers, escaped)
	}
	for i, p := range pointers {
		fmt.Fprintln(w, pointerLine(p, setAmong(pointers[:i], p.Targets), format))
	}
	switch {
	case len(pointers) == 0:
		fmt.Fprintln(w, "nothing points to", text.Printable(name))
	case len(escaped) > 0:
		fmt.Fprintln(w, unknown, "also stands for what has escaped:", wrapped(escaped))
	}
	return nil
}

func writeQueryJSON(w *bufio.Writer, pointers []ptana.Pointer, escaped []string) error {
	type entry struct {
		Name     string   `json:"name"`
		File     string   `json:"file,omitempty"`
		Line     int      `json:"line,omitempty"`
		Assigned bool     `json:"assigned,omitempty"`
		Targets  []string `json:"targets"`
	}
	entries := []entry{}
	for _, p := range pointers {
		entries = append(entries, entry{p.Name, p.At.File, p.At.Line, p.Assigned, list(p.Targets)})
	}
	return writeJSON(w, struct {
		Version  int      `json:"version"`
		Pointers []entry  `json:"pointers"`
		Escaped  []string `json:"escaped,omitempty"`
	}{version, entries, escaped})
}

// setAmong spells a large set only the first time.
func setAmong(earlier []ptana.Pointer, targets []string) string {
	if len(targets) > analysis.SmallSet {
		if i := slices.IndexFunc(earlier, func(p ptana.Pointer) bool { return slices.Equal(p.Targets, targets) }); i >= 0 {
			return fmt.Sprintf("the same %d as %s%s", len(targets), heading(earlier[i].At, Text), earlier[i].Name)
		}
	}
	return wrapped(targets)
}

// wrapped is braces for a set that may need many lines.
func wrapped(names []string) string {
	if len(names) <= analysis.SmallSet {
		return braces(names)
	}
	const width = 96
	var b strings.Builder
	b.WriteString("{")
	column := width
	for _, name := range names {
		if column += len(name) + 2; column > width {
			b.WriteString("\n   ")
			column = len(name) + 2
		}
		b.WriteString(" " + name + ",")
	}
	fmt.Fprintf(&b, "\n} (%d in all)", len(names))
	return b.String()
}

// list makes an empty slice [] in JSON, rather than null.
func list[T any](items []T) []T { return append([]T{}, items...) }

// Alias prints whether two pointers may alias, and where.
func Alias(w *bufio.Writer, r *ptana.Result, first, second string, format Format) error {
	common, err := r.Alias(first, second)
	switch {
	case err != nil:
		return err
	case format == JSON:
		return writeJSON(w, struct {
			Version  int      `json:"version"`
			MayAlias bool     `json:"mayAlias"`
			Common   []string `json:"common"`
		}{version, len(common) > 0, list(common)})
	case len(common) == 0:
		fmt.Fprintln(w, format.Paint(Green, "no alias"))
	default:
		fmt.Fprintf(w, "%s\nboth may point to %s\n", format.Paint(Yellow, "may alias"), wrapped(common))
	}
	return nil
}

// Why prints why name may point to target, or if why is nil that it cannot.
func Why(w *bufio.Writer, why *ptana.Explanation, name, target string, format Format) error {
	switch {
	case format == JSON:
		return writeWhyJSON(w, why, name, target)
	case why == nil:
		fmt.Fprintln(w, text.Printable(name), "never points to", text.Printable(target))
		return nil
	}
	verb := "point to"
	if why.Call {
		verb = "call"
	}
	fmt.Fprintf(w, "%s may %s %s:\n", format.Paint(Bold, why.Pointer), verb, format.Paint(Bold, why.Target))
	for _, step := range why.Steps {
		fmt.Fprintf(w, "%s%s\n", heading(step.At, format), strings.TrimSpace(step.Function+" "+step.Text))
		if step.Source != "" {
			fmt.Fprintf(w, "    %s\n", format.Paint(Faint, text.Printable(step.Source)))
		}
	}
	return nil
}

func writeWhyJSON(w *bufio.Writer, why *ptana.Explanation, name, target string) error {
	type step struct {
		File     string `json:"file"`
		Line     int    `json:"line"`
		Function string `json:"function"`
		Text     string `json:"text"`
		Source   string `json:"source"`
	}
	steps := []step{}
	if why != nil {
		name, target = why.Pointer, why.Target
		for _, s := range why.Steps {
			steps = append(steps, step{s.At.File, s.At.Line, s.Function, s.Text, s.Source})
		}
	}
	return writeJSON(w, struct {
		Version    int    `json:"version"`
		Pointer    string `json:"pointer"`
		Target     string `json:"target"`
		MayPointTo bool   `json:"mayPointTo"`
		Steps      []step `json:"steps"`
	}{version, name, target, why != nil, steps})
}
