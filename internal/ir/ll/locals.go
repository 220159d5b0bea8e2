package ll

// locals holds the names of one function's values and blocks.
type locals struct {
	all      []local
	numbered []localID // by the number in %12; 0 if not seen
	named    map[string]localID
	maxIndex int64
	forward  bool // a value was used before its definition
}

// A localID is one more than an index into locals.all.
type localID int32

type local struct {
	name    string
	usedAt  Offset
	index   int32 // an InstrID or a BlockID
	defined bool
	block   bool
}

// reset prepares for a body of the given length, which bounds its numbers.
func (l *locals) reset(length int) {
	*l = locals{all: l.all[:0], numbered: l.numbered[:0], maxIndex: int64(length)}
}

func (l *locals) find(name string, at Offset) localID {
	n, numbered := parseCount(name)
	numbered = numbered && n <= l.maxIndex
	if numbered {
		for int64(len(l.numbered)) <= n {
			l.numbered = append(l.numbered, 0)
		}
		if id := l.numbered[n]; id != 0 {
			return id
		}
	} else if id := l.named[name]; id != 0 {
		return id
	}
	l.all = append(l.all, local{name: name, usedAt: at})
	id := localID(len(l.all))
	if numbered {
		l.numbered[n] = id
		return id
	}
	if l.named == nil {
		l.named = map[string]localID{}
	}
	l.named[name] = id
	return id
}

func (l *locals) get(id localID) *local { return &l.all[id-1] }

func (r *Reader) define(name string, index int32, block bool) {
	l := r.locals.get(r.locals.find(name, r.start))
	if l.defined {
		r.failAt(int(r.start), "%%%s is defined twice", name)
	}
	l.index, l.defined, l.block = index, true, block
}

// use reads the name of a value.
func (r *Reader) use(t *Type) Value {
	id := r.locals.find(r.name(), r.start)
	if l := r.locals.get(id); l.defined && !l.block {
		return Value{Kind: Result, id: l.index, Type: t}
	}
	r.locals.forward = true
	return Value{Kind: forward, id: int32(id), Type: t}
}

// successor reads the name of a block.
func (r *Reader) successor() {
	if r.peek() != '%' {
		r.expected("a label")
	}
	r.succs = append(r.succs, BlockID(r.locals.find(r.name(), r.start)))
}

// resolve replaces names by what they stand for, now that all are defined.
func (r *Reader) resolve() {
	index := func(id localID, block bool, what string) int32 {
		l := r.locals.get(id)
		if !l.defined || l.block != block {
			r.failAt(int(l.usedAt), "%s %%%s is not defined", what, l.name)
		}
		return l.index
	}
	for _, b := range r.body.Blocks {
		for i, id := range b.Succs {
			b.Succs[i] = BlockID(index(localID(id), true, "label"))
		}
	}
	if !r.locals.forward {
		return
	}
	for _, in := range r.body.Instrs {
		for i := range in.Args {
			if v := &in.Args[i]; v.Kind == forward {
				v.Kind, v.id = Result, index(localID(v.id), false, "value")
			}
		}
	}
}
