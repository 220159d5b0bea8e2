package lower

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
)

// This file applies what models say of the program's own functions. With
//
//	region_alloc: body; return new($2)
//	region_free: recycles $1
//
// each call of region_alloc gives a block of its own, and both bodies still run. What
// region_alloc really returns goes to the program's Pool, and region_free gets that in
// place of its argument. So it finds its headers, and mixes no blocks of its callers.

// sourceName drops the number that linking adds to the second static function of a name.
func sourceName(g *ll.Global) string {
	if name, _, renamed := strings.Cut(g.Name, "."); renamed && g.Linkage == ll.Local {
		return name
	}
	return g.Name
}

// amendedCall lowers a direct call of a function that has both a body and a model.
func (l *lowerer) amendedCall(id ll.InstrID, instr *ll.Instr, callee *symbol) {
	call := fieldsens.Call{Target: callee.fn, ReturnsTwice: callee.returnsTwice}
	l.pass(&call, id, instr)
	if callee.amendment.Returns() {
		call.Results = nil
	}
	l.invoke(call, nil)
	l.modelled(id, callee, callee.amendment, instr.Args[1:])
}

// amendment returns the model of the current function, or nil.
func (l *lowerer) amendment() *model.Func { return l.p.symbols[l.p.funcs[l.Origin]].amendment }

// recycles reports whether a parameter, counted from 1, is a block that goes back to the pool.
func (l *lowerer) recycles(param int) bool {
	m := l.amendment()
	return m != nil && slices.Contains(m.Recycled, model.Arg(param))
}

func (b *builder) pool() access { return b.access(b.notes(poolName), b.word()) }

// fillPool notes what the current function really returns, if its callers get new blocks instead.
func (l *lowerer) fillPool() {
	if m := l.amendment(); m != nil && m.Returns() && m.Allocates() && len(l.Results) == 1 {
		l.store(l.pool(), l.Results[0], maybe)
	}
}

// resolveJumps makes each function that only jumps through a variable mean what that holds.
func (p *program) resolveJumps() {
	for id, s := range p.table.Symbols {
		if slot, ok := p.jumpsThrough(s.Global); ok {
			p.symbols[id] = symbol{role: resolved, name: s.Name, object: p.symbols[slot].object}
		}
	}
}

// jumpsThrough returns the variable that a function without a body jumps through, if a model names one.
func (p *program) jumpsThrough(g *ll.Global) (link.SymbolID, bool) {
	if g.Kind != ll.Function || g.Linkage != ll.Declared {
		return 0, false
	}
	for _, jump := range p.Models.Jumps {
		rest, matches := strings.CutPrefix(g.Name, jump.Function)
		if !matches {
			continue
		}
		if slot, ok := p.table.Lookup(jump.Variable + rest); ok && p.table.Symbols[slot].Kind == ll.Variable {
			return slot, true
		}
	}
	return 0, false
}
