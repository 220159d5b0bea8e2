package ll

import "strings"

// A TypeKind is the shape of a type.
type TypeKind uint8

// The kinds of type.
const (
	Void TypeKind = iota // also label, metadata and token: no bytes
	Int
	Float
	Pointer
	Vector
	Array
	Struct
	Func
)

// A Type is an LLVM type, with its layout on the module's target.
type Type struct {
	Kind     TypeKind
	Variadic bool  // of a Func
	Size     int64 // the distance between two in an array
	Stored   int64 // the bytes that a load or a store touches
	Align    int64
	Scalars  int32   // the members, with an array's element once
	Len      int64   // of an Array or a Vector
	Elem     *Type   // of an Array or a Vector; the result of a Func
	Fields   []Field // of a Struct; the parameters of a Func

	packed   bool
	scalable bool  // it has a vector whose length only the processor knows
	bits     int64 // of a scalar
	state    layoutState
	depth    int32
	name     string
	at       Offset
}

// Name returns the name of a named type, such as "struct.node", or "".
func (t *Type) Name() string { return t.name }

// A Field is a member of a struct.
type Field struct {
	Type   *Type
	Offset int64
}

// atType reports whether a type starts at the next token.
func (s *scanner) atType() bool {
	switch c := s.peek(); c {
	case '%', '[', '{', '<':
		return true
	default:
		word := s.peekWord()
		return word == "target" || s.m.layout.scalar(word) != nil
	}
}

// typeAfterAttributes reads a type, and passes over any keywords before it.
func (s *scanner) typeAfterAttributes() *Type {
	for {
		if c := s.peek(); !isLetter(c) && c != '"' {
			return s.typ()
		}
		start := s.at
		if t := s.m.layout.scalar(s.word()); t != nil {
			return s.typeSuffixes(t)
		}
		s.at = start
		if s.acceptWord("target") {
			s.at = start
			return s.typ()
		}
		if s.skipAttribute(); s.peekInLine() == '\n' {
			s.at = start
			s.expected("a type")
		}
	}
}

func (s *scanner) typ() *Type {
	s.enter()
	t := s.typeSuffixes(s.baseType())
	s.leave()
	return t
}

func (s *scanner) baseType() *Type {
	c, start := s.peek(), s.at
	switch c {
	case '%':
		name := s.name()
		t := s.m.types[name]
		if t == nil {
			s.failAt(start, "type %%%s is not defined", name)
		}
		return t
	case '{':
		return s.laidOut(&Type{Kind: Struct, Fields: s.fields('{', '}', nil)})
	case '[':
		s.at++
		return s.sequence(Array, ']')
	case '<':
		if s.at++; s.peek() != '{' {
			return s.sequence(Vector, '>')
		}
		t := &Type{Kind: Struct, packed: true, Fields: s.fields('{', '}', nil)}
		s.expect('>')
		return s.laidOut(t)
	}
	word := s.word()
	if word == "target" {
		s.skipToken()
		return s.m.layout.pointer
	}
	t := s.m.layout.scalar(word)
	if t == nil {
		s.at = start
		s.expected("a type")
	}
	return t
}

// sequence reads the inside of an array or a vector type.
func (s *scanner) sequence(kind TypeKind, closing byte) *Type {
	t := &Type{Kind: kind, scalable: s.acceptWord("vscale")}
	if t.scalable {
		s.expectWord("x")
	}
	t.Len = s.count()
	s.expectWord("x")
	t.Elem = s.typ()
	s.expect(closing)
	return s.laidOut(t)
}

// fields reads a list of types in brackets. It may end in "..." if variadic is set.
func (s *scanner) fields(opening, closing byte, variadic *bool) []Field {
	s.expect(opening)
	var fields []Field
	for first := true; !s.accept(closing); first = false {
		if !first {
			s.expect(',')
		}
		if variadic != nil && s.acceptWord("...") {
			*variadic = true
		} else {
			fields = append(fields, Field{Type: s.typ()})
		}
	}
	return fields
}

// typeSuffixes reads what makes t a typed pointer or a function type.
func (s *scanner) typeSuffixes(t *Type) *Type {
	for {
		switch c := s.peekInLine(); {
		case c == '*':
			s.at++
			t, s.typedPointers = s.m.layout.pointer, true
		case c == '(':
			t = &Type{Kind: Func, Elem: t, Align: 1, state: laidOut}
			t.Fields = s.fields('(', ')', &t.Variadic)
		case c == 'a' && strings.HasPrefix(s.text[s.at:], "addrspace("):
			s.at += len("addrspace(")
			space := s.count()
			s.expect(')')
			if s.peekInLine() == '*' {
				s.at++
				s.typedPointers = true
			}
			t = s.m.layout.pointerIn(space)
		default:
			return t
		}
	}
}
