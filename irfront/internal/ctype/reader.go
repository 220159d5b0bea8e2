package ctype

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/ir/ll"
)

// A Reader decodes debug info for one goroutine, and remembers what it has read.
type Reader struct {
	*Table
	read  map[nodeKey]Member
	depth int

	matches map[match]bool
	casts   map[cast]Type
	shapes  map[*ll.Type]Member
}

type nodeKey struct {
	module *ll.Module
	id     ll.NodeID
}

// NewReader returns a Reader of t's types.
func (t *Table) NewReader() *Reader {
	return &Reader{Table: t, read: map[nodeKey]Member{}, matches: map[match]bool{}, casts: map[cast]Type{}, shapes: map[*ll.Type]Member{}}
}

// Declared returns the type of a variable or a function, with a Count if it is an array.
func (r *Reader) Declared(node Node) Member {
	if node.Is("DIGlobalVariableExpression") {
		if node.Word("expr") != "!DIExpression(" {
			return Member{} // the optimiser has split or shrunk the variable
		}
		node = node.Ref("var")
	}
	for name, value := range node.Fields() {
		if name == "type" {
			declared := r.of(node.Follow(value))
			if declared.Type.Is(Function) && !strings.Contains(node.Word("flags"), "DIFlagPrototyped") {
				declared.Type = r.function(declared.Type.Result, declared.Type.Params, false, false)
			}
			return declared
		}
	}
	return Member{}
}

func (r *Reader) of(node Node) Member {
	if !node.Exists() {
		return Member{Type: r.Void}
	}
	key := nodeKey{node.Module(), node.ID}
	m, known := r.read[key]
	if !known && r.depth < maxNesting {
		r.depth++
		r.read[key] = Member{} // for a cycle, which only damaged debug info has
		m = r.decode(node)
		r.read[key] = m
		r.depth--
	}
	return m
}

// fields are those of a type's node.
type fields struct {
	tag, name, encoding, flags string
	size, offset               int64
	base, elements             Node
}

func fieldsOf(node Node) (f fields) {
	for name, value := range node.Fields() {
		switch name {
		case "tag":
			f.tag = strings.TrimPrefix(value, "DW_TAG_")
		case "name":
			f.name = strings.Trim(value, `"`)
		case "encoding":
			f.encoding = value
		case "flags":
			f.flags = value
		case "size":
			f.size = bytes(value)
		case "offset":
			f.offset = bytes(value)
		case "baseType":
			f.base = node.Follow(value)
		case "elements", "types":
			f.elements = node.Follow(value)
		}
	}
	return f
}

func (r *Reader) decode(node Node) Member {
	if record := r.defined[node]; record != nil {
		return Member{Type: Type{Base: record}}
	}
	f := fieldsOf(node)
	switch {
	case node.Is("DISubroutineType"):
		return Member{Type: r.prototype(f.elements)}
	case node.Is("DIBasicType") && strings.Contains(f.encoding, "float"):
		return Member{Type: r.Number(Float, f.size)}
	case node.Is("DIBasicType"), f.tag == "enumeration_type":
		return Member{Type: r.Number(Integer, f.size)}
	}
	switch f.tag {
	case "typedef", "const_type", "volatile_type", "restrict_type", "atomic_type":
		return r.of(f.base)
	case "pointer_type", "reference_type", "rvalue_reference_type":
		return Member{Type: cmp.Or(r.of(f.base).Type, r.Void).Pointer()}
	case "array_type":
		return r.array(f)
	case "structure_type", "union_type", "class_type":
		if records := r.byName[f.name]; len(records) == 1 { // another file defines it
			return Member{Type: Type{Base: records[0]}}
		}
		return Member{Type: r.Void}
	}
	return Member{}
}

// array takes all dimensions as one.
func (r *Reader) array(f fields) Member {
	m := r.of(f.base)
	if size := m.Type.Bytes(r.Word); size > 0 && f.size >= size {
		m.Count = f.size / size
	} else {
		m.Count = Endless
	}
	return m
}

// prototype reads a list of a result and parameters, which ends in null if more may follow.
func (r *Reader) prototype(list Node) Type {
	var types []Type
	variadic := false
	for item := range list.Items() {
		variadic = item == "null" && types != nil
		if !variadic {
			types = append(types, r.of(list.Follow(item)).Type)
		}
	}
	if types == nil {
		return Type{}
	}
	// Debug info writes "int f()" as if it were "int f(...)".
	unprototyped := variadic && len(types) == 1
	return r.function(types[0], types[1:], variadic && !unprototyped, !unprototyped)
}

func (r *Reader) function(result Type, params []Type, variadic, prototyped bool) Type {
	names := make([]string, len(params))
	for i, param := range params {
		names[i] = param.String()
	}
	return r.intern(fmt.Sprint(spell([]Type{result}), spell(params), variadic, prototyped), Base{
		Kind: Function, Name: fmt.Sprintf("%v (%s)", result, strings.Join(names, ", ")),
		Result: result, Params: params, Variadic: variadic, Prototyped: prototyped,
	})
}

func (r *Reader) readMembers(record *Base) {
	for node := range record.Node.Ref("elements").Elements() {
		f := fieldsOf(node)
		if f.tag != "member" && f.tag != "inheritance" || strings.Contains(f.flags, "StaticMember") {
			continue
		}
		m := r.of(f.base)
		if strings.Contains(f.flags, "BitField") {
			m, f.name = Member{Type: r.Char}, ""
		}
		m.Name, m.Offset = f.name, f.offset
		if m.Type.Known() && (len(record.Members) == 0 || m != record.Members[len(record.Members)-1]) {
			record.Members = append(record.Members, m)
		}
	}
	slices.SortStableFunc(record.Members, func(a, b Member) int { return cmp.Compare(a.Offset, b.Offset) })
	// Programs declare a short array at the end, and allocate a longer one.
	if last := len(record.Members) - 1; last >= 0 && record.Members[last].Count == 1 && record.Kind == Struct {
		record.Members[last].Count = Endless
	}
}
