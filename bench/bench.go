// Package bench measures ptana, a baseline and peers on a suite of programs.
//
// It is the ptana-bench command without its flags. Runs are kept in files,
// whose format, like that of suites, is in docs/benchmarks.md.
package bench

import (
	"context"
	_ "embed" // for the corpus
	"errors"
	"fmt"
	"io"

	"github.com/ptana/ptana/bench/internal/suite"
)

//go:embed corpus.toml
var corpus string

// A Suite says which programs to take, and where to build them.
type Suite struct {
	Path     string   // a suite file or a folder of .ll files; empty for the built-in corpus
	Programs []string // empty for all
	Cache    string   // empty for a folder in the user's cache
}

func (s Suite) open() (loaded *suite.Suite, cache suite.Cache, err error) {
	if s.Path == "" {
		loaded, err = suite.Parse(corpus)
	} else {
		loaded, err = suite.Load(s.Path)
	}
	if err == nil {
		err = loaded.Keep(s.Programs)
	}
	if err == nil {
		cache, err = suite.OpenCache(s.Cache)
	}
	return loaded, cache, err
}

// Build makes the IR that is not yet in the cache, and writes the path of each
// program's to out. One program's failure does not stop the others.
func Build(ctx context.Context, s Suite, out, progress io.Writer) error {
	loaded, cache, err := s.open()
	if err != nil {
		return err
	}
	var failures []error
	for _, p := range loaded.Programs {
		switch file, err := loaded.Build(ctx, p, cache, progress); {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil:
			failures = append(failures, err)
		default:
			fmt.Fprintln(out, file)
		}
	}
	return errors.Join(failures...)
}
