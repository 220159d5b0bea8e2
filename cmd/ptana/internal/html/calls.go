package html

import (
	"context"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
)

func (c *collector) calls() {
	lists := interner[string]{}
	list := func(funcs []fieldsens.FuncID) int {
		objects := []int{}
		for _, f := range funcs {
			objects = append(objects, c.function(f))
		}
		objects = slices.Compact(objects)
		return lists.index(fmt.Sprint(objects), func() { c.Callees = append(c.Callees, objects) })
	}
	for _, site := range c.Sites() {
		via, why, misfits := none, none, none
		if site.Kind > fieldsens.Indirect {
			via = c.function(site.Via)
		}
		if empty := c.WhyEmpty(site); empty != "" {
			why = c.string(empty.Words())
			if empty == analysis.Misfit {
				misfits = list(c.Misfits(site.Call))
			}
		}
		at, indirect := c.Names.Position(site.Pos), flag(site.Kind != fieldsens.Direct)
		c.Calls = append(c.Calls, [8]int{c.function(site.Caller), list(site.Targets), indirect, via, c.file(at), at.Line, why, misfits})
	}
}

// paths has the chains of "ptana path" from the entries, and the functions that have none.
func (c *collector) paths(ctx context.Context) error {
	g, entries, err := callgraph.New(c.Result).RunningFrom(ctx, nil)
	if err != nil {
		return err
	}
	paths, done := g.PathsFrom(entries), map[int]bool{}
	for _, f := range g.Kept.Funcs {
		done[c.function(f)] = true
	}
	// The first arrival at any copy of a function comes after one at its caller, so
	// the rows have no cycle.
	for _, e := range paths.Arrivals() {
		callee := c.function(e.Callee)
		if done[callee] {
			continue
		}
		done[callee] = true
		var at names.Position
		if c.Source.Funcs[e.Caller].Kind == fieldsens.Defined {
			at = c.Names.Position(e.Pos)
		}
		if e.Caller != fieldsens.Start {
			c.Paths = append(c.Paths, [5]int{callee, c.function(e.Caller), e.Choices, c.file(at), at.Line})
		}
	}
	dead, _ := g.Unreachable(entries)
	for _, d := range dead {
		c.Unreachable = append(c.Unreachable, c.function(d.Func))
	}
	return nil
}
