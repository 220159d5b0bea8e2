package typing

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// Facts are what the lowering saw of types, one function at a time.
type Facts struct {
	Table *ctype.Table
	// Objects has the declared type of each global, local and function.
	Objects []ctype.Member
	// Calls has the C type of each indirect call that has one.
	Calls map[fieldsens.CallID]ctype.Type
	// Casts are those that no constraint shows.
	Casts []Cast

	// SteppedBack has the records that the program steps back to, as in (struct header *)p - 1.
	SteppedBack map[ctype.Type]bool

	Roles []Role // by variable

	// BlindStores says that some function stores to memory without showing its types.
	BlindStores bool

	// Devices are memory at fixed addresses, where offsets say more than types.
	Devices []fieldsens.ObjectID

	// What is used as a string by name, or as a member.
	TextObjects []fieldsens.ObjectID
	TextSpots   []ctype.Spot

	asks     interner[Ask, fieldsens.ViewID]
	spots    interner[ctype.Spot, spotID]
	varSpots []spotID
}

// A Role is something that the code does with a value. One may have several.
type Role uint16

// The roles.
const (
	String       Role = 1 << iota // it points to a string
	LoadedNumber                  // it is loaded as an integer or a float
	Counted                       // it goes into arithmetic, or is cut short
	Scaled                        // it is multiplied, divided or cut short, which leaves no pointer
	Piece                         // it is a word that was cut short
	Widened                       // it is a word that is made of a narrower integer
	Joined                        // it is shifted up, or combined bit by bit
	FromPointer                   // it is an integer that is made of a pointer
	ToPointer                     // it is an integer that a pointer is made of
	Lane                          // it is one of several words that a copy of memory moves
)

// having returns the variables that have a role.
func (f *Facts) having(role Role) (vars []fieldsens.Var) {
	for v, roles := range f.Roles {
		if roles&role != 0 {
			vars = append(vars, fieldsens.Var(v))
		}
	}
	return vars
}

// A spotID is an interned spot. Zero is that of an untyped pointer.
type spotID int32

// A Cast says that the program uses a place as a type.
type Cast struct {
	From ctype.Spot
	To   ctype.Type
}

// An Ask is a view that the lowering asks for.
type Ask struct {
	Kind  fieldsens.ViewKind // of a view that has no Type
	Bytes fieldsens.Provenance
	Type  ctype.Type
	// From and To are the bytes of Type that are accessed. Both are 0 where the
	// pointer only takes on the type.
	From, To int64
}

// Filters reports whether a pointer to a.Type says anything about its targets.
// Generic code reads any memory as numbers, or as pointers to void.
func (a Ask) Filters() bool {
	t := a.Type
	return a.Kind != 0 || t.IsRecord() || t.Is(ctype.Char) || t.IsPointer() && !t.Pointee().Untyped()
}

// NewFacts returns empty facts about a program that has so many objects so far.
func NewFacts(table *ctype.Table, objects int) *Facts {
	return &Facts{Table: table, Objects: make([]ctype.Member, objects), Calls: map[fieldsens.CallID]ctype.Type{}, SteppedBack: map[ctype.Type]bool{}}
}

// Grow makes room for a program that has grown.
func (f *Facts) Grow(vars, objects int) {
	f.varSpots = append(f.varSpots, make([]spotID, vars-len(f.varSpots))...)
	f.Roles = append(f.Roles, make([]Role, vars-len(f.Roles))...)
	f.Objects = append(f.Objects, make([]ctype.Member, objects-len(f.Objects))...)
}

// SetSpot says what a variable points to by its C type.
func (f *Facts) SetSpot(v fieldsens.Var, spot ctype.Spot) { f.varSpots[v] = f.spots.id(spot) }

// Spot returns what v points to by its C type.
func (f *Facts) Spot(v fieldsens.Var) ctype.Spot {
	return f.spots.value(f.varSpots[v])
}

// Ask returns what a constraint has as its View until [Apply] replaces it.
func (f *Facts) Ask(ask Ask) fieldsens.ViewID { return f.asks.id(ask) }

// An interner numbers values in the order in which it meets them. The zero value is number 0.
type interner[V comparable, ID ~int32] struct {
	values []V
	ids    map[V]ID
}

func (n *interner[V, ID]) id(value V) ID {
	if n.ids == nil {
		var zero V
		n.values, n.ids = []V{zero}, map[V]ID{zero: 0}
	}
	id, ok := n.ids[value]
	if !ok {
		id = ID(len(n.values))
		n.values, n.ids[value] = append(n.values, value), id
	}
	return id
}

func (n *interner[V, ID]) value(id ID) (value V) {
	if id == 0 {
		return value
	}
	return n.values[id]
}
