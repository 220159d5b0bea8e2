package summary_test

import (
	"iter"
	"maps"
	"math/rand/v2"

	"github.com/ptana/ptana/fieldsens"
)

// A machine runs a program for real, with random choices at branches and between
// threads. It stops at the first thing that C leaves undefined.
type machine struct {
	*fieldsens.Program
	*rand.Rand
	globals map[fieldsens.ObjectID]*instance
	threads []func() (struct{}, bool)
	stops   []func()
	halted  bool
	trace   *trace
}

// An instance is one block of memory of an object.
type instance struct {
	object fieldsens.ObjectID
	words  map[int32]address
	dead   bool
}

// An address is null if it has no instance.
type address struct {
	*instance
	offset int32
}

func (a address) target() fieldsens.Target {
	return fieldsens.Target{Object: a.object, Span: fieldsens.At(int64(a.offset))}
}

// A trace is what runs were seen to do.
type trace struct {
	assignments map[assignment]bool
	contents    []content // a sample
}

type assignment struct {
	to    fieldsens.Var
	value fieldsens.Target
}

// content is the first word of a global, just before a constraint.
type content struct {
	in     fieldsens.FuncID
	index  int32
	global fieldsens.ObjectID
	value  fieldsens.Target
}

type frame struct {
	vars   map[fieldsens.Var]address
	locals map[fieldsens.ObjectID]*instance
}

// An outcome says how a call ends.
type outcome int

const (
	returned outcome = iota
	jumped           // by longjmp
	halted
)

func execute(p *fieldsens.Program, random *rand.Rand, into *trace) {
	m := &machine{Program: p, Rand: random, globals: map[fieldsens.ObjectID]*instance{}, trace: into}
	// Start has its call to main first, so the globals are set up apart.
	start := &frame{vars: map[fieldsens.Var]address{}}
	for _, c := range p.Funcs[fieldsens.Start].Constraints {
		switch c.Kind {
		case fieldsens.Address:
			start.vars[c.Dst] = address{m.allocate(start, c.Object), c.Offset}
		case fieldsens.Init:
			m.allocate(start, c.Object).words[c.Offset] = start.vars[c.Src]
		}
	}
	m.spawn(&fieldsens.Call{}, start, function(p, "main"))
	for steps := 0; steps < 2000 && !m.halted; steps++ {
		thread := m.IntN(len(m.threads))
		if _, running := m.threads[thread](); !running && thread == 0 {
			break
		}
	}
	for _, stop := range m.stops {
		stop()
	}
}

func (m *machine) spawn(call *fieldsens.Call, caller *frame, f fieldsens.FuncID) {
	callee := m.enter(call, caller, f)
	next, stop := iter.Pull(func(pause func(struct{}) bool) {
		if m.run(f, callee, pause) != returned {
			m.halted = true
		}
	})
	m.threads, m.stops = append(m.threads, next), append(m.stops, stop)
}

func (m *machine) enter(call *fieldsens.Call, caller *frame, f fieldsens.FuncID) *frame {
	callee := &frame{map[fieldsens.Var]address{}, map[fieldsens.ObjectID]*instance{}}
	for i, arg := range call.Args {
		m.set(callee, m.Funcs[f].Params[i], caller.vars[arg])
	}
	return callee
}

func (m *machine) set(fr *frame, v fieldsens.Var, a address) {
	fr.vars[v] = a
	if a.instance != nil {
		m.trace.assignments[assignment{v, a.target()}] = true
	}
}

func (m *machine) allocate(fr *frame, id fieldsens.ObjectID) *instance {
	pool := m.globals
	switch m.Objects[id].Kind {
	case fieldsens.HeapObject:
		pool = map[fieldsens.ObjectID]*instance{}
	case fieldsens.StackObject:
		pool = fr.locals
	}
	if pool[id] == nil {
		pool[id] = &instance{object: id, words: map[int32]address{}}
	}
	return pool[id]
}

func (m *machine) run(id fieldsens.FuncID, fr *frame, pause func(struct{}) bool) outcome {
	defer func() {
		for _, local := range fr.locals {
			local.dead = true
		}
	}()
	type position struct {
		block *fieldsens.Block
		index int32
	}
	f := &m.Funcs[id]
	type jumpBuffer struct {
		position
		registers map[fieldsens.Var]address
	}
	var setjmps []jumpBuffer
	for at := (position{&f.Blocks[0], 0}); pause(struct{}{}); {
		result := jumped
		switch {
		case at.index < at.block.End:
			m.sample(id, at.index)
			c := f.Constraints[at.index]
			at.index++
			result = m.step(fr, c, pause)
			if c.Kind == fieldsens.Invoke && m.Calls[c.Call].ReturnsTwice {
				setjmps = append(setjmps, jumpBuffer{at, maps.Clone(fr.vars)})
			}
		case at.block.Returns:
			return returned
		case len(at.block.Succs) > 0:
			next := &f.Blocks[at.block.Succs[m.IntN(len(at.block.Succs))]]
			at, result = position{next, next.First}, returned
		}
		if result == jumped && len(setjmps) > 0 && m.IntN(4) > 0 {
			saved := setjmps[m.IntN(len(setjmps))]
			at, fr.vars = saved.position, maps.Clone(saved.registers)
		} else if result != returned {
			return result
		}
	}
	return halted
}

func (m *machine) sample(f fieldsens.FuncID, index int32) {
	id := fieldsens.ObjectID(m.IntN(8 * len(m.Objects)))
	if global := m.globals[id]; global != nil && global.words[0].instance != nil {
		m.trace.contents = append(m.trace.contents, content{f, index, id, global.words[0].target()})
	}
}

func (m *machine) step(fr *frame, c fieldsens.Constraint, pause func(struct{}) bool) outcome {
	offset := c.Offset + c.Stride*m.Int32N(max(c.Count, 1))
	valid := func(a address) bool {
		return a.instance != nil && !a.dead && a.offset+offset >= 0 && a.offset+offset < m.Objects[a.object].Size
	}
	switch src, dst := fr.vars[c.Src], fr.vars[c.Dst]; {
	case c.Kind == fieldsens.Address:
		m.set(fr, c.Dst, address{m.allocate(fr, c.Object), offset})
	case c.Kind == fieldsens.Copy && !m.breaksTypes(c, src):
		m.set(fr, c.Dst, address{src.instance, src.offset + offset})
	case c.Kind == fieldsens.Load && valid(src):
		m.set(fr, c.Dst, src.words[src.offset+offset])
	case c.Kind == fieldsens.Store && valid(dst):
		if !c.Weak || m.IntN(2) == 0 {
			for at := int32(0); at < c.Size; at += m.PointerSize {
				dst.words[dst.offset+offset+at] = src
			}
		}
	case c.Kind == fieldsens.Invoke:
		return m.invoke(fr, &m.Calls[c.Call], pause)
	default:
		return halted
	}
	return returned
}

func (m *machine) invoke(fr *frame, call *fieldsens.Call, pause func(struct{}) bool) outcome {
	f, times := call.Target, 1
	if call.Kind != fieldsens.Direct {
		f = m.Objects[fr.vars[call.Pointer].object].Func
	}
	switch call.Kind {
	case fieldsens.Async:
		m.spawn(call, fr, f)
		return returned
	case fieldsens.Callback:
		times = m.IntN(4)
	}
	for range times {
		callee := m.enter(call, fr, f)
		if result := m.run(f, callee, pause); result != returned {
			return result
		}
		for i, v := range call.Results {
			m.set(fr, v, callee.vars[m.Funcs[f].Results[i]])
		}
	}
	return returned
}
