package model

import (
	"slices"
	"strings"
)

// A Selection is the models as they apply to one program.
type Selection struct {
	library *Library
	funcs   map[string]*Func
	holds   map[string]bool  // the conditions, and the symbols that the program uses
	inUse   map[*Family]bool // the program uses one of its models

	unknownPrefixes map[string]bool // those of the functions that have no model
}

// Select fits the models to a program that uses these functions and variables
// without defining them. The models that it gives have no [When] and no [Enable].
//
// A function without a model is unknown code, and may hand back what the rest of
// its library was given to keep. So in such a library the models let that escape.
func (l *Library) Select(funcs, variables []string) *Selection {
	s := &Selection{library: l, funcs: map[string]*Func{}, holds: map[string]bool{}, inUse: map[*Family]bool{}}
	for _, name := range slices.Concat(funcs, variables) {
		s.holds[name] = true
	}
	var modelled, unknown []string
	for _, name := range funcs {
		if f, ok := l.Lookup(name); ok && s.applies(f) {
			s.funcs[name], s.inUse[f.Family] = f, true
			modelled = append(modelled, name)
		} else {
			unknown = append(unknown, name)
		}
	}
	s.enable(modelled)
	s.unknownPrefixes = map[string]bool{}
	for _, name := range unknown {
		s.unknownPrefixes[prefixOf(name)] = true
	}
	open := map[*Family]bool{}
	for family := range s.inUse {
		open[family] = family != nil && slices.ContainsFunc(unknown, family.Patterns.Match)
	}
	for _, name := range modelled {
		f := s.decided(s.funcs[name])
		if open[f.Family] || f.Family == nil && s.HasUnknownKin(name) {
			f.Effects = append(f.Effects, s.escapesOfKept(f)...)
		}
		s.funcs[name] = f
	}
	return s
}

// Func returns the model of a function that the program uses.
func (s *Selection) Func(symbol string) (*Func, bool) {
	f, ok := s.funcs[symbol]
	return f, ok
}

// Amendment returns the model of a function that the program defines.
func (s *Selection) Amendment(symbol string) (*Func, bool) {
	if f, ok := s.library.Funcs[symbol]; ok && f.Body && s.applies(f) {
		return s.decided(f), true
	}
	return nil, false
}

// HasUnknownKin reports whether the program uses a function without a model whose name starts as symbol does.
func (s *Selection) HasUnknownKin(symbol string) bool {
	prefix := prefixOf(symbol)
	return prefix != "" && s.unknownPrefixes[prefix]
}

// Replaces reports whether a function of the program stands in for one of a library that it uses.
func (s *Selection) Replaces(symbol string) bool {
	f, ok := s.library.Lookup(symbol)
	return ok && !f.Body && (f.Family == nil || s.inUse[f.Family] && s.applies(f))
}

func (s *Selection) applies(f *Func) bool {
	return f.Family == nil || f.Family.Needs == nil || slices.ContainsFunc(f.Family.Needs, func(name string) bool { return s.holds[name] })
}

// enable finds the conditions that hold. One may depend on another.
func (s *Selection) enable(modelled []string) {
	for changed := true; changed; {
		changed = false
		for _, name := range modelled {
			for _, effect := range s.funcs[name].Effects {
				if condition, ok := s.decide(effect).(Enable); ok && !s.holds[string(condition)] {
					s.holds[string(condition)], changed = true, true
				}
			}
		}
	}
}

// decide strips an effect of its conditions. It returns nil if one fails.
func (s *Selection) decide(effect Effect) Effect {
	for {
		when, conditional := effect.(When)
		if !conditional {
			return effect
		}
		if !s.holds[when.Condition] {
			return nil
		}
		effect = when.Effect
	}
}

func (s *Selection) decided(f *Func) *Func {
	decided := &Func{ReturnsTwice: f.ReturnsTwice, Family: f.Family, Body: f.Body, Recycled: f.Recycled}
	for _, effect := range f.Effects {
		switch effect := s.decide(effect); effect.(type) {
		case nil, Enable:
		default:
			decided.add(effect)
		}
	}
	return decided
}

// escapesOfKept hands unknown code what f keeps: the storage where it puts or finds
// pointers, and the callbacks that it registers, with their arguments.
func (s *Selection) escapesOfKept(f *Func) (escapes []Effect) {
	movers := Func{Effects: slices.DeleteFunc(slices.Clone(f.Effects), func(effect Effect) bool {
		_, onlyTouches := effect.(Touch)
		return onlyTouches
	})}
	seen := map[Expr]bool{}
	for name := range s.library.Text {
		seen[Static(name)] = true // it keeps no pointer
	}
	for expr := range movers.Exprs() {
		switch e := expr.(type) {
		case Static, Symbol:
			if !seen[e] {
				seen[e] = true
				escapes = append(escapes, Escape{e})
			}
		case Call:
			if !e.Async {
				continue
			}
			for _, kept := range parts(e) {
				escapes = append(escapes, Escape{kept})
			}
			if e.Each != 0 {
				escapes = append(escapes, Escape{Rest(e.Each)})
			}
		}
	}
	return escapes
}

// prefixOf returns the "pool" of pool_alloc, which is how C marks a library's names, or "".
func prefixOf(symbol string) string {
	if prefix, _, found := strings.Cut(strings.TrimLeft(symbol, "\x01_"), "_"); found {
		return prefix
	}
	return ""
}
