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

// translate fills in the text of the units that need a tool, in parallel.
//
// Units start in order, and those under way finish after a failure, so the
// error reported is always that of the first bad unit.
func translate(ctx context.Context, units []*unit, opts Options) error {
	var pending []*unit
	for _, u := range units {
		if u.translate != nil {
			pending = append(pending, u)
		}
	}
	if len(pending) == 0 {
		return nil
	}
	var (
		errs     = make([]error, len(pending))
		warnings = make([]string, len(pending))
		failed   atomic.Bool
		workers  errgroup.Group
		mu       sync.Mutex // guards done
		done     int
	)
	workers.SetLimit(runtime.GOMAXPROCS(0))
	opts.Progress(0, len(pending))
	for i, u := range pending {
		if failed.Load() {
			break
		}
		workers.Go(func() error {
			if warnings[i], errs[i] = u.fill(ctx); errs[i] != nil {
				failed.Store(true)
				return errs[i]
			}
			mu.Lock()
			defer mu.Unlock()
			done++
			opts.Progress(done, len(pending))
			return nil
		})
	}
	if workers.Wait() != nil {
		return cmp.Or(ctx.Err(), cmp.Or(errs...))
	}
	for i, warning := range warnings {
		if warning != "" {
			opts.Warn(pending[i].Name + ": " + warning)
		}
	}
	return nil
}

func (u *unit) fill(ctx context.Context) (warning string, err error) {
	out, err := u.translate(ctx)
	if err == nil && len(out.IR) > maxSize {
		err = errTooLarge
	}
	if err == nil {
		u.Text, err = text.Decode(out.IR)
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", u.Name, err)
	}
	u.translate = nil // lets go of the bitcode
	return out.Warning, nil
}
