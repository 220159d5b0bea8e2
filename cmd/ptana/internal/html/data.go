package html

import (
	"cmp"
	"context"
	"path"
	"slices"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/flagnames"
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
	result *ptana.Result
	data
	strings interner[string]
	files   interner[string]
	objects interner[string] // by name, so that the copies of a definition are one
	targets interner[ptana.Target]
	sets    map[ptana.Set]int
	hidden  map[string]bool // the IR files that have debug info, and so are not shown
}

func collect(ctx context.Context, r *ptana.Result, title string) (data, error) {
	c := &collector{
		result: r, data: data{Title: title},
		strings: interner[string]{}, files: interner[string]{}, objects: interner[string]{}, targets: interner[ptana.Target]{},
		sets: map[ptana.Set]int{}, hidden: map[string]bool{},
	}
	for _, warning := range r.Assumptions() {
		c.Warnings = append(c.Warnings, flagnames.Reword(warning))
	}
	for _, module := range r.Modules() {
		c.hidden[module.Name] = module.DebugInfo
	}
	for _, object := range r.Objects() {
		if kind := kindOf(object); kind == "function" || kind == "global" {
			c.object(object)
		}
	}
	c.pointers()
	c.calls()
	c.unknownCode()
	for _, gap := range r.Gaps() {
		c.Gaps = append(c.Gaps, [3]int{c.string(gap.Text), c.file(gap.At), gap.At.Line})
	}
	err := cmp.Or(c.paths(ctx), c.blur(ctx))
	return c.data, err
}

func (c *collector) unknownCode() {
	for _, object := range c.result.EscapedObjects().Objects() {
		c.Escaped = append(c.Escaped, c.object(object))
	}
	unmodelled := slices.DeleteFunc(c.result.Functions(), func(f ptana.Function) bool { return f.Kind() != ptana.Unmodelled })
	slices.SortFunc(unmodelled, func(f, g ptana.Function) int { return cmp.Compare(f.Symbol(), g.Symbol()) })
	for _, f := range unmodelled {
		c.Unmodelled = append(c.Unmodelled, c.function(f))
	}
}

func (c *collector) blur(ctx context.Context) error {
	const most = 8
	places, err := c.result.Blurs(ctx, most)
	for _, p := range places {
		c.Blur = append(c.Blur, [6]int{c.string(p.Name), p.Objects, p.Pointers, c.string(flagnames.Reword(p.Help)), c.file(p.At), p.At.Line})
	}
	return err
}

func (c *collector) string(s string) int {
	return c.strings.index(s, func() { c.Strings = append(c.Strings, s) })
}

func (c *collector) file(at ptana.Location) int {
	if at.File == "" || at.Dir == "" && c.hidden[at.File] {
		return none
	}
	return c.files.index(path.Join(at.Dir, at.File), func() {
		f := file{Name: text.Printable(path.Clean(at.File))}
		if lines := c.result.Source(at); lines != nil {
			f.Text = new(strings.Join(lines, "\n"))
		}
		c.Files = append(c.Files, f)
	})
}

func (c *collector) object(object ptana.Object) int {
	return c.objects.index(object.Name(), func() {
		at, kind := object.At(), kindOf(object)
		if kind == "library function" { // which is declared in a header of no interest
			at = ptana.Location{}
		}
		c.Objects = append(c.Objects, [5]int{c.string(object.Name()), c.string(kind), flag(object.Static()), c.file(at), at.Line})
	})
}

func (c *collector) function(f ptana.Function) int { return c.object(f.Object()) }

func kindOf(object ptana.Object) string {
	switch kind := object.Kind(); kind {
	case ptana.Code:
		if f, _ := object.Function(); f.Kind() == ptana.Defined {
			return "function"
		}
		return "library function"
	case ptana.Heap:
		return "heap site"
	default:
		return kind.String()
	}
}

func (c *collector) pointers() {
	listed := c.result.Values()
	var used []ptana.Value
	for _, f := range c.result.Functions() {
		used = append(used, f.Uses()...)
	}
	var sets []ptana.Set
	firstUse := map[string]ptana.Location{}
	for _, p := range slices.Concat(listed, used) {
		sets = append(sets, p.PointsTo())
		if firstUse[p.Name()].Line == 0 {
			firstUse[p.Name()] = p.At()
		}
	}
	c.share(sets)
	for _, p := range listed {
		owner, at := none, p.At()
		if object, owned := p.Owner(); owned {
			owner, at = c.object(object), object.At()
		} else if at.Line == 0 {
			at = firstUse[p.Name()]
		}
		c.Pointers = append(c.Pointers, [5]int{c.string(p.Name()), c.sets[p.PointsTo()], owner, c.file(at), at.Line})
	}
	for _, p := range used {
		c.Uses = append(c.Uses, [5]int{c.string(p.Name()), c.sets[p.PointsTo()], flag(p.Assigned()), c.file(p.At()), p.At().Line})
	}
}

func (c *collector) share(sets []ptana.Set) {
	for i, delta := range c.result.Deltas(sets, 0) {
		row := []int{delta.Set.Len(), none}
		if !delta.Base.Empty() {
			row[1] = c.sets[delta.Base]
		}
		for _, t := range delta.Added {
			row = append(row, c.targets.index(t, func() {
				c.Targets = append(c.Targets, [2]int{c.string(t.String()), c.object(t.Object)})
			}))
		}
		c.sets[delta.Set] = i
		c.Sets = append(c.Sets, row)
	}
}

func flag(set bool) int {
	if set {
		return 1
	}
	return 0
}
