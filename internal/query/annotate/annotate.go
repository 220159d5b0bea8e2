// Package annotate writes a module's text back with LLVM's !callees metadata, which
// promises that an indirect call reaches one of some functions.
package annotate

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
)

// Counts say what became of the indirect calls.
type Counts struct {
	Annotated int
	Open      int // they may reach code outside the module, so they get no promise
	Empty     int // they have no target, and an empty list would make them undefined
}

// Module returns the annotated text of a program that is one module.
func Module(r *analysis.Result) ([]byte, Counts, error) {
	if n := len(r.Source.Files); n != 1 {
		return nil, Counts{}, fmt.Errorf("a call can name only functions of its own module, and the input has %d; join them with llvm-link first", n)
	}
	w := writer{p: r.Source, file: r.Source.Files[0], ids: map[string]int{}, references: map[fieldsens.FuncID]string{}}
	w.nextID = firstFreeID(w.file.Text)
	w.out.Grow(len(w.file.Text) + len(w.file.Text)/16)
	sites := indirectCalls(r)
	if len(sites) > 0 {
		var err error
		if w.typedPointers, err = hasTypedPointers(r.Source, sites[0].Caller); err != nil {
			return nil, Counts{}, err
		}
	}
	var counts Counts
	for _, site := range sites {
		isOutside := func(f fieldsens.FuncID) bool { return r.Source.Funcs[f].Kind == fieldsens.Synthetic }
		switch {
		case len(site.Targets) == 0:
			counts.Empty++
		case slices.ContainsFunc(site.Targets, isOutside):
			counts.Open++
		default:
			counts.Annotated++
			if err := w.annotate(site); err != nil {
				return nil, Counts{}, err
			}
		}
	}
	return w.finish(), counts, nil
}

// indirectCalls has one site for each instruction, in the order of the text.
func indirectCalls(r *analysis.Result) (sites []analysis.Site) {
	for _, site := range r.Sites() {
		switch last := len(sites) - 1; {
		case site.Kind != fieldsens.Indirect:
		case last >= 0 && sites[last].Pos == site.Pos:
			sites[last].Targets = slices.Concat(sites[last].Targets, site.Targets)
		default:
			sites = append(sites, site)
		}
	}
	return sites
}

// hasTypedPointers asks the reader about a function that makes an indirect call, and
// so must mention a pointer.
func hasTypedPointers(p *source.Program, caller fieldsens.FuncID) (bool, error) {
	m, at := p.Files.Find(p.Funcs[caller].Pos)
	id, _ := m.Lookup(m.Enclosing(at).Name)
	body, err := new(ll.Reader).Read(m, id)
	return err == nil && body.TypedPointers, err
}

type writer struct {
	p      *source.Program
	file   source.File
	out    bytes.Buffer
	copied int // how much of the file's text is in out

	typedPointers bool // as before LLVM 15

	nodes      strings.Builder // the definitions of the new metadata
	nextID     int
	ids        map[string]int // by the text of a list
	references map[fieldsens.FuncID]string
}

func (w *writer) annotate(site analysis.Site) error {
	id, err := w.node(site.Targets)
	if err != nil {
		return err
	}
	from, to := attachmentPlace(w.file.Text, int(site.Pos-w.file.Base))
	w.out.WriteString(w.file.Text[w.copied:from])
	fmt.Fprintf(&w.out, "%s%d", attachment, id)
	w.copied = to
	return nil
}

// node returns the number of the metadata that lists funcs.
func (w *writer) node(funcs []fieldsens.FuncID) (int, error) {
	items := make([]string, len(funcs))
	for i, f := range funcs {
		if w.references[f] == "" {
			m, at := w.p.Files.Find(w.p.Funcs[f].Pos)
			header, _, _ := strings.Cut(m.Text[at:], "\n")
			reference, ok := referenceTo(header, w.typedPointers)
			if !ok {
				return 0, m.Errorf(at, "cannot read the type of %s", w.p.Funcs[f].Name)
			}
			w.references[f] = reference
		}
		items[i] = w.references[f]
	}
	list := strings.Join(items, ", ")
	if _, known := w.ids[list]; !known {
		w.ids[list] = w.nextID
		fmt.Fprintf(&w.nodes, "!%d = !{%s}\n", w.nextID, list)
		w.nextID++
	}
	return w.ids[list], nil
}

func (w *writer) finish() []byte {
	w.out.WriteString(w.file.Text[w.copied:])
	if w.nodes.Len() > 0 && !strings.HasSuffix(w.file.Text, "\n") {
		w.out.WriteByte('\n')
	}
	w.out.WriteString(w.nodes.String())
	return w.out.Bytes()
}

// firstFreeID returns a number above those of all the module's metadata.
func firstFreeID(text string) (free int) {
	for line := range strings.Lines(text) {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(line, " \t"), "!"); ok {
			if id, err := strconv.Atoi(rest[:countDigits(rest)]); err == nil {
				free = max(free, id+1)
			}
		}
	}
	return free
}

func countDigits(s string) int { return len(s) - len(strings.TrimLeft(s, "0123456789")) }

const attachment = ", !callees !"

// attachmentPlace returns the text that the attachment replaces, in the instruction
// that starts at start: an older one, or else nothing at the instruction's end.
func attachmentPlace(text string, start int) (from, to int) {
	line, rest, _ := strings.Cut(text[start:], "\n")
	if strings.HasPrefix(strings.TrimLeft(rest, " \t"), "to label ") { // the second line of an invoke
		start += len(line) + 1
		line, _, _ = strings.Cut(rest, "\n")
	}
	if comment := indexUnquoted(line, ";"); comment >= 0 {
		line = line[:comment]
	}
	if old := indexUnquoted(line, attachment); old >= 0 {
		number := old + len(attachment)
		return start + old, start + number + countDigits(line[number:])
	}
	end := start + len(strings.TrimRight(line, " \t\r"))
	return end, end
}

// indexUnquoted is [strings.Index] outside quotes, which IR never escapes.
func indexUnquoted(s, what string) int {
	quoted := false
	for i := range len(s) {
		if s[i] == '"' {
			quoted = !quoted
		} else if !quoted && strings.HasPrefix(s[i:], what) {
			return i
		}
	}
	return -1
}
