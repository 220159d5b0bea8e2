package analysis

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/suggest"
)

// ByLine lists what each line of an original function reads and assigns. Values
// are in SSA form, so even without flow-sensitivity a local's sets differ.
func (r *Result) ByLine(f fieldsens.FuncID) []Pointer {
	s, scope := r.Merged(), r.Names.Scope(f)
	list := pointerList{sets: s.Sets}
	add := func(name string, v fieldsens.Var, pos fieldsens.Pos, assigned, number bool) {
		p := held(s, name, f, v)
		p.At, p.Assigned, p.number = r.Names.Position(pos), assigned, number
		list.add(p)
	}
	for _, variable := range scope.Variables {
		number := variable.Type.IsNumber()
		for _, v := range variable.Values {
			add(variable.Name, v.Var, v.Pos, v.Role != source.Read, number)
		}
	}
	for _, access := range scope.Accesses {
		if access.Kind == fieldsens.Load {
			add(access.Name, access.Dst, access.Pos, false, false)
		} else {
			add(access.Name, access.Src, access.Pos, true, false)
		}
	}
	slices.SortStableFunc(list.pointers, func(a, b Pointer) int {
		return cmp.Or(cmp.Compare(a.At.File, b.At.File), cmp.Compare(a.At.Line, b.At.Line),
			compareBools(a.Assigned, b.Assigned), cmp.Compare(a.At.Column, b.At.Column))
	})
	return list.pointers
}

func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

// A lineName is "file.c:12", or "file.c:12:name" for one pointer there.
type lineName struct {
	file, pointer string
	line          int
}

func parseLine(name string) (lineName, bool) {
	parts := strings.Split(name, ":")
	if strings.HasPrefix(strings.TrimLeft(name, "&*"), "heap@") || strings.Contains(parts[0], `"`) {
		return lineName{}, false
	}
	for i := 1; i < len(parts); i++ {
		if line, err := strconv.Atoi(parts[i]); err == nil {
			return lineName{strings.Join(parts[:i], ":"), strings.Join(parts[i+1:], ":"), line}, true
		}
	}
	return lineName{}, false
}

func (l lineName) String() string { return l.file + ":" + strconv.Itoa(l.line) }

func (l lineName) has(at names.Position) bool { return at.Line == l.line && at.In(l.file) }

// onLine lists the pointers of a line, and then its indirect calls.
func (r *Result) onLine(l lineName) ([]Pointer, error) {
	var found []Pointer
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		if r.touches(f, l) {
			found = append(found, slices.DeleteFunc(r.ByLine(f), func(p Pointer) bool { return !l.has(p.At) })...)
		}
	}
	for i := range r.Source.Calls {
		if call := &r.Source.Calls[i]; call.Kind != fieldsens.Direct && r.inUsersCode(fieldsens.CallID(i)) && l.has(r.Names.Position(call.Pos)) {
			found = append(found, r.callee(call))
		}
	}
	list, files := pointerList{sets: r.Solved.Sets}, map[string]bool{}
	for _, p := range found {
		files[path.Join(p.At.Dir, p.At.File)+":"+strconv.Itoa(l.line)] = true
		list.add(p)
	}
	switch {
	case len(files) == 0:
		return nil, r.emptyLine(l)
	case len(files) > 1:
		return nil, names.Ambiguous(l.String(), slices.Sorted(maps.Keys(files)))
	}
	return l.choose(list.pointers)
}

// choose keeps the pointers that l names, with or without their function.
func (l lineName) choose(all []Pointer) ([]Pointer, error) {
	var chosen []Pointer
	var others []string
	for _, p := range all {
		plain, _, _ := strings.Cut(p.Name, "@")
		if l.pointer == "" || l.pointer == "()" && p.Called || strings.HasSuffix(":"+p.Name, ":"+l.pointer) || strings.HasSuffix(plain, ":"+l.pointer) {
			chosen = append(chosen, p)
		} else if other := l.String() + ":" + p.Name; !slices.Contains(others, other) {
			others = append(others, other)
		}
	}
	if chosen == nil {
		return nil, names.Unknown(fmt.Sprintf("%s has no pointer %q", l, l.pointer), others)
	}
	return chosen, nil
}

func (r *Result) touches(f fieldsens.FuncID, l lineName) bool {
	for pos := range r.places(f) {
		if r.Names.Line(pos) == l.line && l.has(r.Names.Position(pos)) {
			return true
		}
	}
	return false
}

// places yields where f may have a pointer to show.
func (r *Result) places(f fieldsens.FuncID) func(func(fieldsens.Pos) bool) {
	return func(yield func(fieldsens.Pos) bool) {
		info := &r.Source.Info[f]
		for _, v := range info.Values {
			if !yield(v.Pos) {
				return
			}
		}
		for _, d := range info.Derefs {
			if d.Cell.Size >= r.Source.PointerSize && !yield(d.Pos) {
				return
			}
		}
	}
}

// callee returns the functions that an indirect call reaches, as a pointer.
func (r *Result) callee(call *fieldsens.Call) Pointer {
	s := r.Merged()
	p := held(s, r.Names.Var(call.Caller, call.Pointer)+"()", call.Caller, call.Pointer)
	if call.Kind != fieldsens.Indirect {
		p.Name = r.Names.Func(call.Caller) + " via " + r.Names.Func(call.Via)
	} else if p.Name == "()" {
		p.Name = r.Names.Func(call.Caller) + ":()"
	}
	var reached pts.Objects
	p.Site = Site{call, r.targets(call, p.Set)}
	for _, f := range p.Site.Targets {
		reached = s.Sets.Merge(reached, s.Sets.One(r.Source.Funcs[f].Object))
	}
	p.Set, p.At, p.Called = s.Sets.Spread(reached, pts.Zero), r.Names.Position(call.Pos), true
	return p
}

// emptyLine suggests the lines before and after l that have pointers, or else a file.
func (r *Result) emptyLine(l lineName) error {
	files := map[string]bool{}
	var before, after int
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		if r.Source.Funcs[f].Kind != fieldsens.Defined {
			continue
		}
		at := r.Names.Position(r.Source.Funcs[f].Pos)
		files[at.File] = true
		if !at.In(l.file) {
			continue
		}
		for _, p := range r.ByLine(f) {
			switch line := p.At.Line; {
			case !p.At.In(l.file):
			case line < l.line:
				before = max(before, line)
			case after == 0 || line < after:
				after = line
			}
		}
	}
	var nearest []string
	for _, line := range []int{before, after} {
		if line != 0 {
			nearest = append(nearest, lineName{file: l.file, line: line}.String())
		}
	}
	if nearest != nil {
		return names.Unknown(l.String()+" reads and assigns no pointer", nearest)
	}
	for _, file := range suggest.Nearest(l.file, maps.Keys(files)) {
		nearest = append(nearest, names.Position{File: file, Line: l.line}.String())
	}
	return names.Unknown(fmt.Sprintf("the program has no pointers in a file %q", l.file), nearest)
}
