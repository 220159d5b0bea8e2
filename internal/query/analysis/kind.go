package analysis

import "github.com/ptana/ptana/fieldsens"

// A Kind is what a person would call an object.
type Kind uint8

// The kinds, from those that say the most about a pointer to those that say the least.
const (
	Outside Kind = iota // unknown code, a plug-in, or a library's storage
	Function
	Global
	Local
	Heap
	Literal
)

// KindOf returns the kind of an object.
func (r *Result) KindOf(id fieldsens.ObjectID) Kind {
	switch r.Source.Objects[id].Kind {
	case fieldsens.FunctionObject:
		return Function
	case fieldsens.GlobalObject:
		if r.Names.IsLiteral(id) {
			return Literal
		}
		return Global
	case fieldsens.StackObject, fieldsens.VarargsObject:
		return Local
	case fieldsens.HeapObject:
		return Heap
	}
	return Outside
}
