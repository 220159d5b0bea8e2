package ctype

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ptana/ptana/internal/ir/ll"
)

// Node is a node of debug info.
type Node = ll.Node

// A Table holds the types of a whole program. It is safe for concurrent use.
type Table struct {
	Word       int64 // the size of a pointer
	Void, Char Type
	Code       Type // stands for all functions
	Link       Type // stands for the nodes of all free lists

	records []*Base // in the order of the input
	defined map[Node]*Base
	byName  map[string][]*Base
	// unlinked has the modules in which a struct of the IR is sure to have its own name.
	unlinked map[*ll.Module]bool

	mu     sync.Mutex
	others map[string]*Base // numbers, functions and shapes, by a spelling
}

// A recordKey is the same for each file's copy of a struct from one header.
type recordKey struct{ tag, name, file, line, size string }

// NewTable reads the records of all modules. Other types are read on demand.
func NewTable(modules []*ll.Module) *Table {
	t := &Table{Word: modules[0].PointerSize, defined: map[Node]*Base{}, byName: map[string][]*Base{}, others: map[string]*Base{}}
	t.Void, t.Char = Type{Base: &Base{Kind: Void, Name: "void"}}, Type{Base: &Base{Kind: Char, Name: "char", Size: 1}}
	t.Link = Type{Base: &Base{Kind: Opaque, Name: "free memory"}}
	t.Code = Type{Base: &Base{Kind: Function, Name: "function"}}
	keys, files := map[recordKey]*Base{}, map[Node]string{}
	for _, m := range modules {
		for _, tag := range []string{"structure_type", "union_type", "class_type"} {
			for node := range m.Nodes("!DICompositeType(tag: DW_TAG_" + tag) {
				t.declare(node, keys, files)
			}
		}
	}
	t.unlinked = map[*ll.Module]bool{}
	for _, m := range modules {
		t.unlinked[m] = isUnlinked(m)
		t.nameByTypedefs(m)
	}
	reader := t.NewReader()
	for _, record := range t.records {
		reader.readMembers(record)
	}
	t.breakCycles()
	return t
}

// nameByTypedefs gives a record without a tag the name of its typedef, as the IR does.
func (t *Table) nameByTypedefs(m *ll.Module) {
	for typedef := range m.Nodes("!DIDerivedType(tag: DW_TAG_typedef") {
		if record := t.defined[typedef.Ref("baseType")]; record != nil && strings.HasSuffix(record.Name, Unnamed) {
			record.Name = strings.TrimSuffix(record.Name, Unnamed) + typedef.String("name")
		}
	}
}

// Unnamed ends the name of a record that has none of its own.
const Unnamed = "{...}"

func (t *Table) declare(node Node, keys map[recordKey]*Base, files map[Node]string) {
	var key recordKey
	complete := false
	for name, value := range node.Fields() {
		switch name {
		case "tag":
			key.tag = value
		case "name":
			key.name = strings.Trim(value, `"`)
		case "file":
			file := node.Follow(value)
			if files[file] == "" {
				files[file] = path.Base(file.String("filename"))
			}
			key.file = files[file]
		case "line":
			key.line = value
		case "size":
			key.size = value
		case "elements":
			complete = true
		}
	}
	if !complete {
		return
	}
	if key.name == "" { // a macro may declare several on one line
		key.line += firstMembers(node)
	}
	if keys[key] == nil {
		keys[key] = t.record(node, key)
	}
	t.defined[node] = keys[key]
}

// record returns the record that node defines. As in C, two with the same tag and
// the same members are one, wherever they are written.
func (t *Table) record(node Node, key recordKey) *Base {
	for _, namesake := range t.byName[key.name] {
		if key.name != "" && namesake.Size == bytes(key.size) && spellMembers(namesake.Node) == spellMembers(node) {
			return namesake
		}
	}
	record := &Base{Kind: Struct, Name: "struct " + cmp.Or(key.name, Unnamed), Size: bytes(key.size), Node: node}
	if key.tag == "DW_TAG_union_type" {
		record.Kind, record.Name = Union, "union "+cmp.Or(key.name, Unnamed)
	}
	t.records = append(t.records, record)
	if key.name != "" {
		t.byName[key.name] = append(t.byName[key.name], record)
	}
	return record
}

// spellMembers returns the names of a record's members, and those that their types end in.
func spellMembers(record Node) (spelling string) {
	for member := range record.Ref("elements").Elements() {
		end := member
		for hops := 0; hops < maxNesting && end.Ref("baseType").Exists(); hops++ {
			end = end.Ref("baseType")
		}
		spelling += member.String("name") + ":" + end.String("name") + " "
	}
	return spelling
}

func firstMembers(record Node) (names string) {
	const enough = 2
	n := 0
	for member := range record.Ref("elements").Elements() {
		names += " " + member.String("name")
		if n == enough {
			break
		}
		n++
	}
	return names
}

func bytes(bits string) int64 {
	n, _ := strconv.ParseInt(bits, 10, 64)
	return max(n, 0) / 8
}

// breakCycles drops each member by which a record contains itself, as only
// damaged debug info says.
func (t *Table) breakCycles() {
	const visiting, visited = 1, 2
	state := map[*Base]int{}
	var visit func(record *Base, depth int)
	visit = func(record *Base, depth int) {
		state[record] = visiting
		record.Members = slices.DeleteFunc(record.Members, func(m Member) bool {
			if m.Type.IsRecord() && state[m.Type.Base] == 0 && depth < maxNesting {
				visit(m.Type.Base, depth+1)
			}
			return m.Type.IsRecord() && state[m.Type.Base] != visited
		})
		state[record] = visited
	}
	for _, record := range t.records {
		if state[record] == 0 {
			visit(record, 0)
		}
	}
}

// Records returns the records that debug info defines.
func (t *Table) Records() []*Base { return t.records }

// intern returns the one type that has the given spelling.
func (t *Table) intern(spelling string, like Base) Type {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.others[spelling] == nil {
		base := like
		t.others[spelling] = &base
	}
	return Type{Base: t.others[spelling]}
}

// Number returns the type of a number with the given size.
func (t *Table) Number(kind Kind, size int64) Type {
	if size == 1 {
		return t.Char
	}
	name := fmt.Sprint("int", 8*size)
	if kind == Float {
		name = fmt.Sprint("float", 8*size)
	}
	return t.intern(name, Base{Kind: kind, Name: name, Size: size})
}

// spell returns a text that only lists of the same types have.
func spell(types []Type) string {
	var text []byte
	for _, t := range types {
		text = fmt.Appendf(text, "%p/%d ", t.Base, t.Depth)
	}
	return string(text)
}
