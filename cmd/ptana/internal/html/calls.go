package html

import (
	"context"
	"fmt"
	"slices"

	"github.com/ptana/ptana"
)

func (c *collector) calls() {
	lists := interner[string]{}
	list := func(funcs []ptana.Function) int {
		objects := []int{}
		for _, f := range funcs {
			objects = append(objects, c.function(f))
		}
		objects = slices.Compact(objects)
		return lists.index(fmt.Sprint(objects), func() { c.Callees = append(c.Callees, objects) })
	}
	for _, site := range c.result.Sites() {
		via, why, misfits := none, none, none
		if library := site.Via(); library != (ptana.Function{}) {
			via = c.function(library)
		}
		if empty := site.WhyEmpty(); empty != "" {
			why = c.string(empty.Words())
			if empty == ptana.Misfit {
				misfits = list(site.Misfits())
			}
		}
		at, indirect := site.At(), flag(site.Kind() != ptana.Direct)
		c.Calls = append(c.Calls, [8]int{c.function(site.Caller()), list(site.Callees()), indirect, via, c.file(at), at.Line, why, misfits})
	}
}

// paths has the chains of "ptana path" from the entries, and the functions that have none.
func (c *collector) paths(ctx context.Context) error {
	g, err := c.result.Graph(ctx, ptana.Scope{})
	if err != nil {
		return err
	}
	done := map[int]bool{}
	for _, f := range c.result.Functions() {
		if f.Kept() {
			done[c.function(f)] = true
		}
	}
	// The first arrival at any copy of a function comes after one at its caller, so
	// the rows have no cycle.
	for _, e := range g.Arrivals() {
		callee := c.function(e.Callee)
		if done[callee] {
			continue
		}
		done[callee] = true
		if e.Caller != c.result.Start() {
			c.Paths = append(c.Paths, [5]int{callee, c.function(e.Caller), e.Choices, c.file(e.At), e.At.Line})
		}
	}
	dead, _ := g.Unreachable()
	for _, f := range dead {
		c.Unreachable = append(c.Unreachable, c.function(f))
	}
	return nil
}
