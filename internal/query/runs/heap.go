package runs

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A block is how an answer must name the memory that one chain of calls allocates.
type block struct {
	site site // the innermost call, in the copy of its function that the chain reaches
	// heap has the object that the site allocates. An indirect call of malloc or
	// of strdup may give it several.
	heap []fieldsens.ObjectID
	// library has the objects that stand for memory which a library allocates for
	// itself: those that the site's model names, or any if it allocates nothing.
	library pts.Objects
}

// blocks follows each recorded chain through the copies of allocation wrappers,
// as the analysis does. The result is indexed like facts.
func (x *index) blocks(facts []fact) []*block {
	blocks, bySite := make([]*block, len(facts)), map[site]*block{}
	for i, f := range facts {
		if f.kind != linkFact {
			continue
		}
		s := x.original(f.site)
		if outer := blocks[f.object]; outer != nil {
			s.in = x.enter(outer.site, s.in)
		}
		if bySite[s] == nil {
			bySite[s] = x.allocatedAt(s)
		}
		blocks[i] = bySite[s]
	}
	return blocks
}

func (x *index) allocatedAt(s site) *block {
	b, sets := &block{site: s}, x.solution.Sets
	for _, model := range x.modelsAt(s) {
		for _, id := range x.storage[model] {
			if x.Source.Objects[id].Kind == fieldsens.HeapObject {
				b.heap = append(b.heap, id)
			} else {
				b.library = sets.Merge(b.library, sets.One(id))
			}
		}
	}
	if b.heap == nil { // the recorded chain may end before it reaches the wrapper's caller
		b.heap = x.anyCopy[s.pos]
	}
	if b.heap == nil {
		b.library = sets.Merge(x.foreign, x.handlesAt(s))
	}
	return b
}

// handlesAt returns the objects that a library writes during the call at s. A handle,
// such as a buffer of libevent, also stands for what the library allocates for it.
func (x *index) handlesAt(s site) (handles pts.Objects) {
	sets := x.solution.Sets
	for _, pointer := range x.written[s.pos] {
		handles = sets.Merge(handles, sets.ObjectsOf(x.solution.Vars[pointer]))
	}
	return handles
}
