package ptana

import "github.com/ptana/ptana/internal/query/analysis"

// Insides is for the tests that compare whole solutions.
func Insides(r *Result) *analysis.Result { return r.analysis }

// SetBudget limits the work that the solver spends on types.
func SetBudget(p *Program, budget int) { p.loaded.Source.Budget = budget }
