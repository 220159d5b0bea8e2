package summary_test

import (
	"math/rand/v2"

	"github.com/ptana/ptana/fieldsens"
)

// The types that addTypes gives. All objects have two words.
const (
	pairType     fieldsens.TypeID = iota + 1
	strangerType                  // no view lets it pass
	untypedType
	storageType // an array of bytes
)

const pairView fieldsens.ViewID = 1

// addTypes gives the objects of a generated program types, and lets most of its
// copies see a pair. So pairs are declared, and lie in parts of heap and globals.
func addTypes(p *fieldsens.Program, random *rand.Rand) {
	p.Types = []fieldsens.Type{
		pairType:     {Size: 16, Habitat: fieldsens.InStorage},
		strangerType: {Size: 16},
		untypedType:  {Open: true, Admits: fieldsens.InStorage},
		storageType:  {Size: 1, Arrays: []fieldsens.Array{{Length: 16, Admits: fieldsens.InStorage}}},
	}
	p.Views = []fieldsens.View{pairView: {Size: 16, Align: 8, Places: []fieldsens.Place{{In: pairType, Role: fieldsens.Host}}}}
	types := []fieldsens.TypeID{pairType, pairType, pairType, strangerType, untypedType, untypedType, storageType}
	for id := range p.Objects {
		if object := &p.Objects[id]; !object.IsCode() {
			object.Type = types[random.IntN(len(types))]
		}
	}
	for f := fieldsens.UnknownCode + 1; int(f) < len(p.Funcs); f++ {
		for i := range p.Funcs[f].Constraints {
			if c := &p.Funcs[f].Constraints[i]; c.Kind == fieldsens.Copy && c.Offset == 0 && random.IntN(4) > 0 {
				c.View = pairView
			}
		}
	}
}

// breaksTypes reports whether a copy takes an address for a pair, and none is there.
func (m *machine) breaksTypes(c fieldsens.Constraint, a address) bool {
	return c.View == pairView && a.instance != nil && (a.offset != 0 || m.Objects[a.object].Type == strangerType)
}
