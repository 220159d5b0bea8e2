package names

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/suggest"
)

// A Route is a path such as "->next.name" in bytes: follow the pointer at each
// of Hops in turn, then go to Span. The first hop from a variable is its value.
type Route struct {
	Hops []fieldsens.Span
	Span fieldsens.Span
	Type Type // of what is there
	// Whole says that it is all of an object, or a variable.
	Whole bool
}

func startsStep(text string) bool {
	return text != "" && strings.ContainsRune(".[+-", rune(text[0]))
}

// follow takes m along a path, and then through the prefix operators.
func (n *Namer) follow(m *Meaning, prefix, path string) error {
	w := walker{start: m.Name, register: m.Variable != nil}
	inPart := m.Part.Type != fieldsens.UnknownType
	switch {
	case w.register:
		w.Type = m.Variable.Type
	case inPart:
		w.Type, w.elements = n.recordType(m.Part.Type), true
	default:
		w.Type, w.elements = n.ObjectType(m.Object), n.p.Objects[m.Object].Kind == fieldsens.HeapObject
	}
	stars := strings.Count(prefix, "*")
	w.Whole, w.path = path == "" && stars == 0 && !inPart, path
	for w.at < len(path) {
		if err := w.step(); err != nil {
			return err
		}
	}
	for range stars {
		if w.Type.IsArray() {
			w.Type = w.Type.Elem()
		} else if err := w.dereference(); err != nil {
			return err
		}
	}
	e := root(m.Name, Type{})
	e.text += path + strings.Repeat("[0]", stars)
	e.address = strings.HasPrefix(prefix, "&")
	m.Name, m.Address, m.Route = e.String(), e.address, w.Route
	return nil
}

// A walker reads a path from left to right.
type walker struct {
	Route
	start, path string
	at, done    int  // in path: the next step, and the one being taken
	register    bool // it is still at a variable, which has no address
	elements    bool // it is in a block that may hold an array of Type
	dimensions  int  // of the array just entered, that are not yet indexed
}

func (w *walker) soFar() string { return w.start + w.path[:w.done] }

func (w *walker) step() error {
	rest := w.path[w.at:]
	w.done = w.at
	word := func(from int) string {
		end := from
		for end < len(rest) && !startsStep(rest[end:]) {
			end++
		}
		w.at += end
		return rest[from:end]
	}
	switch {
	case strings.HasPrefix(rest, "->"):
		return w.field(word(2))
	case rest[0] == '.':
		return w.field(word(1))
	case rest[0] == '[':
		if index, ok := strings.CutSuffix(word(1), "]"); ok {
			return w.index(index)
		}
	case w.register:
	case strings.HasPrefix(rest, "+?"):
		w.at += 2
		w.move(fieldsens.Anywhere(), Type{})
		return nil
	default:
		if offset, err := strconv.ParseInt(rest[:1]+word(1), 10, 64); err == nil {
			w.move(fieldsens.At(offset), Type{})
			w.elements = true
			return nil
		}
	}
	return &Error{Problem: fmt.Sprintf("cannot read %q after %s", rest, w.soFar())}
}

func (w *walker) move(by fieldsens.Span, to Type) {
	w.Span, w.Type, w.elements, w.dimensions = w.Span.Plus(by), to, false, 0
}

func (w *walker) dereference() error {
	if w.Type.Known() && !w.Type.IsPointer() {
		return &Error{Problem: w.soFar() + " is not a pointer"}
	}
	w.Hops, w.Span, w.register = append(w.Hops, w.Span), fieldsens.Span{}, false
	w.move(fieldsens.Span{}, w.Type.Elem())
	return nil
}

// field takes "." and "->" alike, as a debugger does.
func (w *walker) field(name string) error {
	operator := "."
	if w.Type.IsArray() {
		_ = w.index("") // an array always has elements
		operator = "[]."
	}
	if w.Type.IsPointer() {
		_ = w.dereference() // a pointer always has a target
		operator = strings.TrimSuffix(operator, ".") + "->"
	}
	var known []string
	for _, f := range w.Type.fields() {
		if f.Name == name {
			w.move(fieldsens.At(f.Offset), f.Type)
			return nil
		}
		known = append(known, f.Name)
	}
	if !w.Type.Known() {
		return &Error{Problem: fmt.Sprintf("the fields of %s are not known; give an offset in bytes, such as +8", w.soFar())}
	}
	if nearest := suggest.Nearest(name, slices.Values(known)); nearest != nil {
		known = nearest
	}
	for i, field := range known {
		known[i] = w.soFar() + operator + field
	}
	return Unknown(fmt.Sprintf("%s has no field %q", w.soFar(), name), known)
}

// index goes to every element, since elements share their cells. Only [0] of a
// pointer is exact.
func (w *walker) index(index string) error {
	if w.dimensions > 0 && !w.Type.IsPointer() || w.dimensions > 0 && index != "" {
		w.dimensions--
		return nil
	}
	if array := w.Type; array.IsArray() {
		size, count := max(array.Elem().Size(), 1), int64(fieldsens.Upward)
		if array.Size() > size {
			count = array.Size() / size
		}
		w.move(fieldsens.Strided(0, size, count), array.Elem())
		w.dimensions = array.rank() - 1
		return nil
	}
	if !w.elements && (w.register || w.Type.IsPointer() || index == "0") {
		if err := w.dereference(); err != nil || index == "0" {
			return err
		}
	}
	w.move(fieldsens.Strided(0, max(w.Type.Size(), 1), fieldsens.BothWays), w.Type)
	return nil
}
