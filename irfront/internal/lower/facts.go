package lower

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/ctype"
	"github.com/ptana/ptana/irfront/internal/typing"
)

// typedFacts are one fragment's share of [typing.Facts].
type typedFacts struct {
	asks        []typing.Ask // a constraint's View counts these from 1
	spots       []varSpot
	roles       []varRole
	casts       []typing.Cast
	calls       []callType
	steppedBack []ctype.Type
	blind       bool // the function does not show its C types

	textObjects []fieldsens.ObjectID
	textSpots   []ctype.Spot
	devices     []fieldsens.ObjectID
}

type varSpot struct {
	v    fieldsens.Var
	spot ctype.Spot
}

type varRole struct {
	v    fieldsens.Var
	role typing.Role
}

type callType struct {
	call fieldsens.CallID
	typ  ctype.Type
}

func (t *typedFacts) eachVar(visit func(*fieldsens.Var)) {
	for i := range t.spots {
		visitSet(visit, &t.spots[i].v)
	}
	for i := range t.roles {
		visitSet(visit, &t.roles[i].v)
	}
}

// emptied returns no facts, in the memory of the largest lists of t.
func (t typedFacts) emptied() typedFacts {
	return typedFacts{asks: t.asks[:0], spots: t.spots[:0], roles: t.roles[:0]}
}

// surviving returns the facts about the variables that pruning has left, in memory of their own.
func (t typedFacts) surviving() typedFacts {
	t.asks = slices.Clone(t.asks)
	t.spots = slices.Clone(slices.DeleteFunc(t.spots, func(s varSpot) bool { return s.v == fieldsens.NoVar }))
	t.roles = slices.Clone(slices.DeleteFunc(t.roles, func(r varRole) bool { return r.v == fieldsens.NoVar }))
	return t
}

func (l *lowerer) noteRole(at place, role typing.Role) {
	if l.trust != noTypes && !at.named && at.base != fieldsens.NoVar {
		l.typed.roles = append(l.typed.roles, varRole{at.base, role})
	}
}

func (l *lowerer) noteSpot(v fieldsens.Var, spot ctype.Spot) {
	if !spot.Untyped() {
		l.typed.spots = append(l.typed.spots, varSpot{v, spot})
	}
}

// noteCast notes a cast that no constraint shows.
func (l *lowerer) noteCast(from ctype.Spot, to ctype.Type) {
	if !from.Untyped() {
		l.typed.casts = append(l.typed.casts, typing.Cast{From: from, To: to})
	}
}

// noteCall notes the C type of the indirect call that is about to be made.
func (l *lowerer) noteCall(in *ll.Instr) {
	if callee := l.spot(in.Args[0]); callee.Is(ctype.Function) {
		l.typed.calls = append(l.typed.calls, callType{fieldsens.CallID(len(l.calls)), callee.Type})
	}
}

// declareTypes reads the program's records, and the types of its symbols.
func (p *program) declareTypes() {
	modules := make([]*ll.Module, len(p.Files))
	for i, file := range p.Files {
		modules[i] = file.Module
	}
	p.facts = typing.NewFacts(ctype.NewTable(modules), len(p.Objects))
	reader := p.facts.Table.NewReader()
	for id, s := range p.table.Symbols {
		meaning, m := &p.symbols[id], modules[s.File]
		if s.Linkage <= ll.Inlinable || s.Kind != ll.Variable && s.Kind != ll.Function || meaning.role == intrinsic {
			continue
		}
		declared := &p.facts.Objects[meaning.object]
		*declared = reader.Declared(m.Attached(s.At))
		if s.Kind != ll.Variable {
			continue
		}
		if !declared.Type.Known() {
			*declared = reader.Undeclared(m, s.Type)
		}
		if _, isString := m.Literal(s.Global); isString && s.Constant {
			p.facts.TextObjects = append(p.facts.TextObjects, meaning.object)
		}
	}
}

// joinTypes adds a fragment's facts, once its variables have their final numbers.
func (p *program) joinTypes(f *fragment, final func(fieldsens.ObjectID) fieldsens.ObjectID) {
	facts := p.facts
	facts.Grow(p.NumVars, len(p.Objects))
	for _, s := range f.typed.spots {
		facts.SetSpot(s.v, s.spot)
	}
	for _, r := range f.typed.roles {
		facts.Roles[r.v] |= r.role
	}
	for i := range f.Constraints {
		if c := &f.Constraints[i]; c.View != fieldsens.NoView {
			c.View = facts.Ask(f.typed.asks[c.View-1])
		}
	}
	for _, d := range f.declared {
		facts.Objects[final(d.object)] = d.typ
	}
	for _, call := range f.typed.calls {
		facts.Calls[fieldsens.CallID(len(p.Calls))+call.call] = call.typ
	}
	for _, id := range f.typed.textObjects {
		facts.TextObjects = append(facts.TextObjects, final(id))
	}
	for _, id := range f.typed.devices {
		facts.Devices = append(facts.Devices, final(id))
	}
	for _, t := range f.typed.steppedBack {
		facts.SteppedBack[t] = true
	}
	storesValue := func(c fieldsens.Constraint) bool { return c.Kind == fieldsens.Store && c.Src != fieldsens.NoVar }
	if f.typed.blind && slices.ContainsFunc(f.Constraints, storesValue) {
		facts.BlindStores = true
	}
	facts.Casts = append(facts.Casts, f.typed.casts...)
	facts.TextSpots = append(facts.TextSpots, f.typed.textSpots...)
}
