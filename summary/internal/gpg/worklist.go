package gpg

import "github.com/ptana/ptana/fieldsens"

// A worklist is a queue that holds each function at most once.
type worklist struct {
	queue  []fieldsens.FuncID
	queued map[fieldsens.FuncID]bool
}

func (w *worklist) push(f fieldsens.FuncID) {
	if w.queued == nil {
		w.queued = map[fieldsens.FuncID]bool{}
	}
	if !w.queued[f] {
		w.queue, w.queued[f] = append(w.queue, f), true
	}
}

// drain yields the functions in order, those that are pushed meanwhile too.
func (w *worklist) drain(yield func(fieldsens.FuncID) bool) {
	for len(w.queue) > 0 {
		f := w.queue[0]
		w.queue, w.queued[f] = w.queue[1:], false
		if !yield(f) {
			return
		}
	}
}
