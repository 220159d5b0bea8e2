package model

import (
	"fmt"
	"iter"
)

// An Error is a mistake in a model file.
type Error struct {
	File       string
	Line       int
	Problem    string
	Suggestion string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d: %s; %s", e.File, e.Line, e.Problem, e.Suggestion)
}

// suggest proposes the candidate that name is a likely misspelling of, or
// returns otherwise.
func suggest(name string, candidates iter.Seq[string], otherwise string) string {
	best, limit := "", min(2, len(name)/2)
	for c := range candidates {
		if len(name) > len(c)+limit || len(c) > len(name)+limit {
			continue
		}
		if d := editDistance(name, c); d < limit || d == limit && (best == "" || c < best) {
			best, limit = c, d
		}
	}
	if best == "" {
		return otherwise
	}
	return fmt.Sprintf("did you mean %q?", best)
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
