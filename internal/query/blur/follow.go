package blur

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A spread is how far one mixture has got.
type spread struct {
	*flows
	meeting   *meeting
	surpluses map[pts.Set]int
	reached   []extent // by variable
	work      []fieldsens.Var
	written   pts.Objects // that it may have been stored in, at any offset
}

// An extent says how a mixture has reached a variable.
type extent uint8

const (
	unreached  extent = iota
	handedDown        // as an argument, to code that does work for all its sources
	gotOut            // by a return or through memory
)

// follow counts the pointers that a meeting's mixture gets out to, and the targets
// that it adds to them.
func (f *flows) follow(m *meeting) (pointers int, score int64) {
	s := spread{flows: f, meeting: m, surpluses: map[pts.Set]int{}, reached: make([]extent, len(f.Vars))}
	if m.parameter != fieldsens.NoVar {
		s.reach(m.parameter, handedDown)
	} else {
		s.loadFromCell()
	}
	for len(s.work) > 0 {
		before := s.written
		s.drain()
		if s.written != before {
			s.loadFromWritten()
		}
	}
	counted := make([]bool, len(f.Vars))
	for v, how := range s.reached {
		if pointer := f.pointerOf[v]; how == gotOut && pointer != fieldsens.NoVar && !counted[pointer] {
			counted[pointer] = true
			pointers++
			score += int64(s.surplusOf(fieldsens.Var(v)))
		}
	}
	return pointers, score
}

func (s *spread) surplusOf(v fieldsens.Var) int {
	n, known := s.surpluses[s.Vars[v]]
	if !known {
		n = s.surplus(s.meeting, s.objectsOf(v))
		s.surpluses[s.Vars[v]] = n
	}
	return n
}

// reach passes over a variable that lacks the mixture. That makes up for following
// memory without its fields.
func (s *spread) reach(v fieldsens.Var, how extent) {
	if s.reached[v] < how && s.surplusOf(v) > 0 {
		s.reached[v] = how
		s.work = append(s.work, v)
	}
}

func (s *spread) drain() {
	for len(s.work) > 0 {
		v := s.work[len(s.work)-1]
		s.work = s.work[:len(s.work)-1]
		for _, step := range s.next[v] {
			switch {
			case step.stores:
				s.written = s.Sets.Merge(s.written, s.Sets.ObjectsOf(s.Vars[step.to]))
			case step.returns:
				s.reach(step.to, gotOut)
			default:
				s.reach(step.to, s.reached[v])
			}
		}
	}
}

func (s *spread) loadFromCell() {
	for _, load := range s.loads {
		if s.surplusOf(load.Dst) == 0 {
			continue
		}
		for _, column := range s.Sets.Columns(s.Vars[load.Src]) {
			if s.Sets.Has(column.Objects, s.meeting.object) && load.From(s.Sets.Span(column.Span)).Overlaps(s.meeting.cell) {
				s.reach(load.Dst, gotOut)
			}
		}
	}
}

func (s *spread) loadFromWritten() {
	reads := map[pts.Set]bool{}
	for _, load := range s.loads {
		if s.reached[load.Dst] == gotOut || s.surplusOf(load.Dst) == 0 {
			continue
		}
		from := s.Vars[load.Src]
		if _, known := reads[from]; !known {
			reads[from] = s.Sets.Intersect(s.Sets.ObjectsOf(from), s.written) != 0
		}
		if reads[from] {
			s.reach(load.Dst, gotOut)
		}
	}
}
