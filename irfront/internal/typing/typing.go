// Package typing decides what each object can be, and what each view lets pass.
//
// It rests on one assumption: a pointer that only passes through untyped storage
// comes back as a type that its target has. What types a target has, the program
// says itself, by declarations, by the first uses of a block, and by its casts.
//
// All of that is read from the direct flows (flow.go), those that go through no
// memory and no call by pointer, so no solution is needed. The casts on them
// (casts.go) relate the types, and the blocks on them get theirs (objects.go).
// What results is a table of places for each view (views.go).
package typing

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// A typer holds what the steps of [Apply] hand on to each other.
type typer struct {
	*fieldsens.Program
	*Facts
	word int64

	flows
	relations
	text, storage, cast usage
	carvedIn            map[fieldsens.ObjectID][]ctype.Type // by origin: the records that may be cast from its bytes
	carvedAfter         map[ctype.Type][]ctype.Type         // the same for the bytes that follow a header
	carvedArrays        map[slot]bool
	derivesFromAddress  []bool
	seals
	layouts
}

// Apply gives p's objects their types, and its constraints their views. sizes has
// the size that a block is asked for, where that is a constant.
func Apply(p *source.Program, facts *Facts, sizes map[fieldsens.ObjectID]int64) {
	t := &typer{Program: p.Program, Facts: facts, word: facts.Table.Word}
	t.unsealed = map[*ctype.Base]bool{}
	t.includeClones()
	t.indexFlows()
	t.traceOrigins()
	t.findCasts()
	t.findByteUses()
	t.typeCalls()
	t.findSeals()
	t.typeObjects(sizes)
	t.dropNumbers()
	t.boundScans()
	t.listCallees(t.makeViews())
	p.Records = t.nodes
	p.Budget = max(leastBudget, budgetPerVariable*p.NumVars)
}

// Views that fail to keep a program's memory apart cost far more than none, since each
// mixed set is then seen in many ways. So beyond this they apply only after solving.
const leastBudget, budgetPerVariable = 1 << 19, 1

// includeClones gives each copy of a variable or a local the type of its original.
func (t *typer) includeClones() {
	t.Grow(t.NumVars, len(t.Program.Objects))
	for id := range t.Funcs {
		f := &t.Funcs[id]
		original := &t.Funcs[f.Origin]
		copy(t.varSpots[f.FirstVar:f.EndVar], t.varSpots[original.FirstVar:original.EndVar])
		copy(t.Roles[f.FirstVar:f.EndVar], t.Roles[original.FirstVar:original.EndVar])
	}
	for id, object := range t.Program.Objects {
		t.Facts.Objects[id] = t.Facts.Objects[object.Origin]
	}
}

func (t *typer) isClone(f fieldsens.FuncID) bool { return t.Funcs[f].Origin != f }

// constraints yields every constraint, with its function.
func (t *typer) constraints(yield func(fieldsens.FuncID, *fieldsens.Constraint) bool) {
	for f := range fieldsens.FuncID(len(t.Funcs)) {
		for i := range t.Funcs[f].Constraints {
			if !yield(f, &t.Funcs[f].Constraints[i]) {
				return
			}
		}
	}
}
