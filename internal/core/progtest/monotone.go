package progtest

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// This file checks that views are monotone. A target that is Anywhere absorbs the
// others of its object, so a view must make of it all that it makes of them. Where
// it does not, a solution depends on which of the two came to the view first.

// Unabsorbed returns a span in an object of some type of which a view makes
// something that it does not make of Anywhere.
func Unabsorbed(p *fieldsens.Program, view fieldsens.ViewID, object fieldsens.TypeID) (fieldsens.Span, bool) {
	all := p.Seen(nil, view, object, fieldsens.Anywhere())
	if slices.Contains(all, fieldsens.Anywhere()) {
		return fieldsens.Span{}, false
	}
	for _, span := range spansIn(p, object) {
		if slices.ContainsFunc(p.Seen(nil, view, object, span), func(seen fieldsens.Span) bool { return !slices.Contains(all, seen) }) {
			return span, true
		}
	}
	return fieldsens.Span{}, false
}

// spansIn returns the spans that a few steps and views lead to in an object, the nearest first.
func spansIn(p *fieldsens.Program, object fieldsens.TypeID) []fieldsens.Span {
	const enough = 300
	steps := []fieldsens.Span{
		fieldsens.At(8), fieldsens.At(-8), fieldsens.Strided(0, 16, fieldsens.BothWays),
		fieldsens.Strided(0, 8, fieldsens.Upward), fieldsens.Strided(0, 1, fieldsens.Upward),
	}
	spans := []fieldsens.Span{{}, fieldsens.Anywhere()}
	for i := 0; i < len(spans) && len(spans) < enough; i++ {
		var next []fieldsens.Span
		for view := range fieldsens.ViewID(len(p.Views)) {
			next = p.Seen(next, view, object, spans[i])
		}
		for _, by := range steps {
			next = append(next, spans[i].Step(by, p.Limit))
		}
		for _, span := range next {
			if !span.IsMark() && !slices.Contains(spans, span) {
				spans = append(spans, span)
			}
		}
	}
	return spans
}

// OrderMatters reports whether Anywhere comes to a view in s where that is not monotone.
func OrderMatters(s *pts.Solution) bool {
	p := s.Program
	for _, f := range p.Funcs {
		for _, c := range f.Constraints {
			if c.View == fieldsens.NoView {
				continue
			}
			for _, t := range s.Sets.Targets(s.Sets.Step(s.Vars[c.Src], s.Sets.SpanID(c.Span))) {
				if t.Span != fieldsens.Anywhere() {
					continue
				}
				if _, found := Unabsorbed(p, c.View, p.Objects[t.Object].Type); found {
					return true
				}
			}
		}
	}
	return false
}
