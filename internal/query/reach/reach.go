// Package reach finds the functions that some run may enter.
//
// Following the call graph is not enough, because a solution has the facts of
// dead code too. In
//
//	void unused(void) { hook = helper; }
//	int main(void) { if (hook) hook(); }
//
// the call has the target helper, which no run enters. So a call through a pointer
// counts only once live code has taken the target's address, or the address of a
// global whose initialiser leads to it.
package reach

import (
	"maps"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// Live says for each function, clones included, whether it may run when the
// program starts or one of roots is called.
func Live(s *pts.Solution, roots Roots) []bool {
	p := s.Program
	w := walk{
		Solution: s,
		live:     make([]bool, len(p.Funcs)),
		named:    make([]bool, len(p.Objects)),
		tried:    map[attempt]bool{},
		waiting:  map[fieldsens.ObjectID][]fieldsens.FuncID{},
	}
	for id := range s.Sets.All(s.Code()) {
		w.codeEnd = max(w.codeEnd, int(id)+1)
	}
	w.start()
	for _, id := range roots.Objects {
		w.name(id)
	}
	for _, f := range roots.Funcs {
		w.enter(f)
	}
	for len(w.work) > 0 || len(w.indirect) > 0 {
		w.followDirectCalls()
		w.followIndirectCalls()
	}
	return w.live
}

// Roots are what is used from outside the program's code.
type Roots struct {
	Funcs   []fieldsens.FuncID
	Objects []fieldsens.ObjectID // globals and functions whose addresses are known there
}

type walk struct {
	*pts.Solution
	codeEnd int // no object from here on is code

	live     []bool // by function
	named    []bool // by original object: live code can have its address
	work     []fieldsens.FuncID
	indirect []*fieldsens.Call // of live functions, not yet followed
	tried    map[attempt]bool

	initialisers map[fieldsens.ObjectID][]fieldsens.ObjectID // what each global's initialiser names
	waiting      map[fieldsens.ObjectID][]fieldsens.FuncID   // what runs once an object is named
}

func (w *walk) enter(f fieldsens.FuncID) {
	if !w.live[f] {
		w.live[f] = true
		w.work = append(w.work, f)
	}
}

func (w *walk) name(id fieldsens.ObjectID) {
	id = w.Program.Objects[id].Origin
	if w.named[id] {
		return
	}
	w.named[id] = true
	for _, f := range w.waiting[id] {
		w.enter(f)
	}
	for _, inner := range w.initialisers[id] {
		w.name(inner)
	}
}

// start is visit for [fieldsens.Start], whose initialisers count only when their
// globals do.
func (w *walk) start() {
	var others []fieldsens.ObjectID
	w.initialisers, others = addressesAtStart(w.Program)
	w.live[fieldsens.Start] = true
	for _, id := range others {
		w.name(id)
	}
	for _, c := range w.Program.Funcs[fieldsens.Start].Constraints {
		if c.Kind == fieldsens.Invoke {
			w.call(&w.Program.Calls[c.Call])
		}
	}
}

func (w *walk) visit(f fieldsens.FuncID) {
	constraints := w.Program.Funcs[f].Constraints
	for i := range constraints {
		switch c := &constraints[i]; c.Kind {
		case fieldsens.Address:
			w.name(c.Object)
		case fieldsens.Invoke:
			w.call(&w.Program.Calls[c.Call])
		}
	}
}

func (w *walk) call(call *fieldsens.Call) {
	if call.Kind == fieldsens.Direct {
		w.enter(call.Runs(call.Target))
	} else {
		w.indirect = append(w.indirect, call)
	}
}

func (w *walk) followDirectCalls() {
	for len(w.work) > 0 {
		f := w.work[len(w.work)-1]
		w.work = w.work[:len(w.work)-1]
		w.visit(f)
	}
}

// An attempt is an original call with the functions in its pointer. Its clones mostly
// have the same.
type attempt struct {
	call fieldsens.CallID
	code pts.Objects
}

// followIndirectCalls takes them in a batch, so that each can pass over all the
// functions that are live by now. Every command pays for this walk, in its warnings.
func (w *walk) followIndirectCalls() {
	p := w.Program
	var notLive pts.Objects
	if len(w.indirect) > 0 {
		notLive = w.Sets.Where(w.codeEnd, func(id fieldsens.ObjectID) bool { return !w.live[p.Objects[id].Func] })
	}
	for _, call := range w.indirect {
		code := w.Sets.Intersect(w.Sets.ObjectsOf(w.Vars[call.Pointer]), w.Code())
		var cloned pts.Objects // which this call runs in copies of its own
		for _, f := range slices.Sorted(maps.Keys(call.Clones)) {
			if id := p.Funcs[f].Object; w.Sets.Has(code, id) {
				w.land(call, id)
				cloned = w.Sets.Merge(cloned, w.Sets.One(id))
			}
		}
		rest := attempt{call.Origin, w.Sets.Minus(code, cloned)}
		if w.tried[rest] {
			continue
		}
		w.tried[rest] = true
		for id := range w.Sets.All(w.Sets.Intersect(rest.code, notLive)) {
			w.land(call, id)
		}
	}
	w.indirect = w.indirect[:0]
}

// land follows a call whose pointer has a code object.
func (w *walk) land(call *fieldsens.Call, id fieldsens.ObjectID) {
	callee, fits := w.Program.Callee(call, id)
	switch origin := w.Program.Objects[id].Origin; {
	case !fits:
	case w.named[origin]:
		w.enter(callee)
	default:
		w.waiting[origin] = append(w.waiting[origin], callee)
	}
}

// addressesAtStart sorts the addresses that [fieldsens.Start] takes into those that
// only initialise a global, by that global, and the others.
func addressesAtStart(p *fieldsens.Program) (initialisers map[fieldsens.ObjectID][]fieldsens.ObjectID, others []fieldsens.ObjectID) {
	start := &p.Funcs[fieldsens.Start]
	uses := make([]int, start.EndVar-start.FirstVar)
	use := func(vars ...fieldsens.Var) {
		for _, v := range vars {
			if v != fieldsens.NoVar {
				uses[v-start.FirstVar]++
			}
		}
	}
	// Only a global's Init is conditional. Unknown, which is no global, stands for none.
	initialises := make([]fieldsens.ObjectID, len(uses))
	for _, c := range start.Constraints {
		use(c.Src)
		switch c.Kind {
		case fieldsens.Store:
			use(c.Dst)
		case fieldsens.Invoke:
			use(p.Calls[c.Call].Pointer, p.Calls[c.Call].Rest)
			use(p.Calls[c.Call].Args...)
		case fieldsens.Init:
			if object := &p.Objects[c.Object]; object.Kind == fieldsens.GlobalObject && c.Src != fieldsens.NoVar {
				initialises[c.Src-start.FirstVar] = object.Origin
			}
		}
	}
	initialisers = map[fieldsens.ObjectID][]fieldsens.ObjectID{}
	for _, c := range start.Constraints {
		if c.Kind != fieldsens.Address {
			continue
		}
		v := c.Dst - start.FirstVar
		if global := initialises[v]; global != fieldsens.Unknown && uses[v] == 1 {
			initialisers[global] = append(initialisers[global], c.Object)
		} else {
			others = append(others, c.Object)
		}
	}
	return initialisers, others
}
