package html

import (
	"cmp"
	"context"
	"path"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/blur"
	"github.com/ptana/ptana/internal/text"
)

// data is what the script reads. Its long lists are rows of indices into the
// others, where -1 is none, and model.js gives their columns names.
type data struct {
	Title    string   `json:"title"`
	Warnings []string `json:"warnings"`
	Strings  []string `json:"strings"`
	Files    []file   `json:"files"`

	Objects  [][5]int `json:"objects"`  // name, kind, static, file, line
	Targets  [][2]int `json:"targets"`  // name, object
	Sets     [][]int  `json:"sets"`     // size, the set that it extends, then targets
	Pointers [][5]int `json:"pointers"` // name, set, owner, file, line
	Uses     [][5]int `json:"uses"`     // name, set, assigned, file, line
	Calls    [][8]int `json:"calls"`    // caller, callees, indirect, via, file, line, why it has none, misfits
	Callees  [][]int  `json:"callees"`  // objects

	// Paths has the last call of the best chain from an entry to each function.
	Paths       [][5]int `json:"paths"`       // callee, caller, choices, file, line
	Unreachable []int    `json:"unreachable"` // objects
	Gaps        [][3]int `json:"gaps"`        // description, file, line
	Blur        [][6]int `json:"blur"`        // name, objects, pointers, help, file, line

	Escaped    []int `json:"escaped"`    // objects
	Unmodelled []int `json:"unmodelled"` // objects
}

const none = -1

type file struct {
	Name string  `json:"name"`
	Text *string `json:"text"`
}

// An interner numbers values in the order of their first use.
type interner[T comparable] map[T]int

func (in interner[T]) index(value T, add func()) int {
	i, known := in[value]
	if !known {
		i, in[value] = len(in), len(in)
		add()
	}
	return i
}

type collector struct {
	*analysis.Result
	data
	strings interner[string]
	files   interner[string]
	objects interner[string] // by name, so that the copies of a definition are one
	targets interner[fieldsens.Target]
	sets    map[pts.Set]int
	hidden  map[string]bool // the IR files that have debug info, and so are not shown
}

func collect(ctx context.Context, r *analysis.Result, title string) (data, error) {
	c := &collector{
		Result: r, data: data{Title: title, Warnings: r.Warnings},
		strings: interner[string]{}, files: interner[string]{}, objects: interner[string]{}, targets: interner[fieldsens.Target]{},
		sets: map[pts.Set]int{}, hidden: map[string]bool{},
	}
	for _, m := range r.Source.Files {
		c.hidden[m.Name] = m.HasDebugInfo()
	}
	for id := range fieldsens.ObjectID(len(r.Source.Objects)) {
		if kind := c.kind(id); kind == "function" || kind == "global" {
			c.object(id)
		}
	}
	c.pointers()
	c.calls()
	for _, t := range r.Solved.Sets.Targets(r.Escaped()) {
		c.data.Escaped = append(c.data.Escaped, c.object(t.Object))
	}
	for _, f := range r.Source.Unmodelled() {
		c.Unmodelled = append(c.Unmodelled, c.function(f))
	}
	for _, gap := range r.Gaps() {
		c.data.Gaps = append(c.data.Gaps, [3]int{c.string(r.Describe(gap)), c.file(gap.At), gap.At.Line})
	}
	err := cmp.Or(c.paths(ctx), c.blur(ctx))
	return c.data, err
}

func (c *collector) blur(ctx context.Context) error {
	const most = 8
	places, err := blur.Find(ctx, c.Result, most)
	for _, p := range places {
		c.Blur = append(c.Blur, [6]int{c.string(p.Name), p.Objects, p.Pointers, c.string(p.Help), c.file(p.At), p.At.Line})
	}
	return err
}

func (c *collector) string(s string) int {
	return c.strings.index(s, func() { c.Strings = append(c.Strings, s) })
}

func (c *collector) file(at names.Position) int {
	if at.File == "" || at.Dir == "" && c.hidden[at.File] {
		return none
	}
	return c.files.index(path.Join(at.Dir, at.File), func() {
		f := file{Name: text.Printable(path.Clean(at.File))}
		if lines := c.Listing.File(at); lines != nil {
			f.Text = new(strings.Join(lines, "\n"))
		}
		c.Files = append(c.Files, f)
	})
}

func (c *collector) object(id fieldsens.ObjectID) int {
	id = c.Source.Objects[id].Origin
	return c.objects.index(c.Names.Object(id), func() {
		at := c.Names.Declaration(id)
		if c.kind(id) == "library function" { // which is declared in a header of no interest
			at = names.Position{}
		}
		c.Objects = append(c.Objects, [5]int{c.string(c.Names.Object(id)), c.string(c.kind(id)), flag(c.static(id)), c.file(at), at.Line})
	})
}

// static reports whether only one file can name an object.
func (c *collector) static(id fieldsens.ObjectID) bool {
	pos := c.Source.Objects[id].Pos
	if pos == 0 {
		return false
	}
	m, at := c.Source.Files.Find(pos)
	g := m.Enclosing(at)
	return g != nil && g.Linkage == ll.Local
}

func (c *collector) function(f fieldsens.FuncID) int { return c.object(c.Source.Funcs[f].Object) }

func (c *collector) kind(id fieldsens.ObjectID) string {
	switch object := &c.Source.Objects[id]; object.Kind {
	case fieldsens.FunctionObject:
		if c.Source.Funcs[object.Func].Kind == fieldsens.Defined {
			return "function"
		}
		return "library function"
	case fieldsens.GlobalObject:
		if c.Names.IsLiteral(id) {
			return "literal"
		}
		return "global"
	case fieldsens.StackObject, fieldsens.VarargsObject:
		return "local"
	case fieldsens.HeapObject:
		return "heap site"
	}
	return "outside"
}

func (c *collector) pointers() {
	listed := c.Result.Pointers()
	var used []analysis.Pointer
	firstUse := map[string]names.Position{}
	for f := range fieldsens.FuncID(len(c.Source.Info)) {
		if c.Source.Funcs[f].Kind == fieldsens.Defined {
			used = append(used, slices.DeleteFunc(c.ByLine(f), c.Noise)...)
		}
	}
	var sets []pts.Set
	for _, p := range slices.Concat(listed, used) {
		if sets = append(sets, p.Set); firstUse[p.Name].Line == 0 {
			firstUse[p.Name] = p.At
		}
	}
	c.share(sets)
	for _, p := range listed {
		owner, at := none, p.At
		if p.Owner != fieldsens.Unknown {
			owner, at = c.object(p.Owner), c.Names.Declaration(p.Owner)
		} else if at.Line == 0 {
			at = firstUse[p.Name]
		}
		c.data.Pointers = append(c.data.Pointers, [5]int{c.string(p.Name), c.sets[p.Set], owner, c.file(at), at.Line})
	}
	for _, p := range used {
		c.Uses = append(c.Uses, [5]int{c.string(p.Name), c.sets[p.Set], flag(p.Assigned), c.file(p.At), p.At.Line})
	}
}

func (c *collector) share(sets []pts.Set) {
	for i, shared := range c.Share(sets, 0) {
		row := []int{shared.Size, shared.Extends - 1}
		for _, t := range shared.Added {
			row = append(row, c.targets.index(t, func() {
				c.Targets = append(c.Targets, [2]int{c.string(c.Names.Target(t)), c.object(t.Object)})
			}))
		}
		c.sets[shared.Set], c.Sets = i, append(c.Sets, row)
	}
}

func flag(set bool) int {
	if set {
		return 1
	}
	return 0
}
