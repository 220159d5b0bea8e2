package gpg

import "github.com/ptana/ptana/fieldsens"

func (r *run) valueIn(v fieldsens.Var) value {
	if v == fieldsens.NoVar {
		return value{}
	}
	return r.vars[v-r.fn.FirstVar]
}

// settled reports whether v already has its flow-insensitive set, which is sound
// whatever else is assigned to it.
func (r *run) settled(v fieldsens.Var) bool { return r.valueIn(v).known == r.Insensitive[v] }

// assign adds to what v may hold.
func (r *run) assign(v fieldsens.Var, more value) {
	if r.settled(v) {
		return
	}
	old := &r.vars[v-r.fn.FirstVar]
	grown := r.union(*old, more)
	grown.known = r.Meet(grown.known, r.Insensitive[v])
	if grown == *old {
		return
	}
	if grown.known == r.Insensitive[v] || r.round >= patience && !old.isEmpty() {
		grown = value{known: r.Insensitive[v]}
	}
	*old, r.changed, r.grown = grown, true, append(r.grown, v)
}

// spread performs the copies from each variable that has grown.
func (r *run) spread() {
	for i := 0; i < len(r.grown) && !r.exhausted(); i++ {
		src := r.grown[i]
		for _, c := range r.copies[src-r.fn.FirstVar] {
			if r.work++; !r.settled(c.dst) {
				r.assign(c.dst, r.see(r.move(r.valueIn(src), c.by), c.view))
			}
		}
	}
	r.grown = r.grown[:0]
}
