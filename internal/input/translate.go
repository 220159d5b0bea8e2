package input

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/ptana/ptana/internal/text"
)

// A translator fills in the text of the units that need a tool, some at a time.
type translator struct {
	progress    func(done, total int)
	mu          sync.Mutex // guards done
	done, total int
}

func newTranslator(units []*unit, progress func(done, total int)) *translator {
	t := &translator{progress: progress, total: len(filter(units, (*unit).isPending))}
	if t.total > 0 {
		progress(0, t.total)
	}
	return t
}

func (u *unit) isPending() bool { return u.translate != nil }

// translate works in parallel. Units start in order, and those under way finish
// after a failure, so the error reported is always that of the first bad unit.
func (t *translator) translate(ctx context.Context, units []*unit) error {
	pending := filter(units, (*unit).isPending)
	var (
		errs    = make([]error, len(pending))
		failed  atomic.Bool
		workers errgroup.Group
	)
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, u := range pending {
		if failed.Load() {
			break
		}
		workers.Go(func() error {
			errs[i] = u.fill(ctx)
			if errs[i] != nil {
				failed.Store(true)
				return errs[i]
			}
			t.mu.Lock()
			defer t.mu.Unlock()
			t.done++
			t.progress(t.done, t.total)
			return nil
		})
	}
	if workers.Wait() != nil {
		return cmp.Or(ctx.Err(), cmp.Or(errs...))
	}
	return nil
}

func (u *unit) fill(ctx context.Context) error {
	out, err := u.translate(ctx)
	if err == nil && len(out.IR) > maxSize {
		err = errTooLarge
	}
	if err == nil {
		u.Text, err = text.Decode(out.IR)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", u.Name, err)
	}
	out.IR = nil
	u.remarks = out
	u.translate = nil // lets go of the bitcode
	return nil
}
