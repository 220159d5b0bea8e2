package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
)

// constant lowers a global's initialiser, and returns its value.
func (l *lowerer) constant(id link.SymbolID) (ll.Value, error) {
	if err := l.open(id); err != nil {
		return ll.Value{}, err
	}
	l.values = cleared(l.values, len(l.body.Instrs))
	l.fixedAddresses()
	last := len(l.body.Instrs) - 1
	for i := range last {
		if l.body.Instrs[i].Op != ll.OpAggregate {
			l.instruction(ll.InstrID(i))
		}
	}
	return l.body.Instrs[last].Args[0], nil
}

// initialise puts v into an object, at the given offsets.
func (l *lowerer) initialise(object fieldsens.ObjectID, offsets fieldsens.Span, v ll.Value) {
	def := l.body.Def(v)
	if def == nil || def.Op != ll.OpAggregate {
		l.init(object, fieldsens.Cell{Span: offsets, Size: max(certainSize(v.Type.Stored), 1)}, l.operand(v, 0))
		return
	}
	for _, element := range def.Args {
		if t := def.Type; t.Kind == ll.Struct {
			l.initialise(object, offsets.Plus(fieldsens.At(t.Fields[element.Int].Offset)), element)
		} else if keepsElementsApart(t) {
			l.initialise(object, offsets.Plus(fieldsens.At(element.Int*t.Elem.Size)), element)
		} else {
			l.initialise(object, offsets.Plus(fieldsens.Strided(0, t.Elem.Size, t.Len)), element)
		}
	}
}

func (b *builder) init(object fieldsens.ObjectID, cell fieldsens.Cell, value place) {
	if !value.nowhere() {
		b.emit(fieldsens.Constraint{Kind: fieldsens.Init, Object: object, Cell: cell, Src: b.variable(value)})
	}
}
