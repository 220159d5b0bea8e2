package ll_test

import (
	"fmt"
	"log"

	"github.com/ptana/ptana/internal/ir/ll"
)

const pair = `
%struct.pair = type { i8, ptr }
@pair = internal global %struct.pair zeroinitializer
declare void @use(ptr)

define void @pass(ptr %p) !dbg !0 {
  %value = load ptr, ptr %p
  call void @use(ptr %value)
  ret void
}
!0 = distinct !DISubprogram(name: "pass_on", line: 12)
`

// Parse finds the globals, and leaves bodies and metadata as text.
func ExampleParse() {
	module, err := ll.Parse("pair.ll", pair)
	if err != nil {
		log.Fatal(err)
	}
	for _, g := range module.Globals {
		fmt.Println(module.Line(g.At), g.Name, g.Kind == ll.Function, g.Linkage == ll.Declared)
	}
	fmt.Println(module.NamedType("struct.pair").Size)
	// Output:
	// 3 pair false false
	// 4 use true true
	// 6 pass true false
	// 16
}

// A Reader decodes one body at a time.
func ExampleReader_Read() {
	module, err := ll.Parse("pair.ll", pair)
	if err != nil {
		log.Fatal(err)
	}
	id, _ := module.Lookup("pass")
	body, err := new(ll.Reader).Read(module, id)
	if err != nil {
		log.Fatal(err)
	}
	for _, in := range body.Instrs {
		if in.Op == ll.OpCall {
			fmt.Println("a call on line", module.Line(in.At), "passes what is loaded:", body.Def(in.Args[1]).Op == ll.OpLoad)
		}
	}
	// Output: a call on line 8 passes what is loaded: true
}

// A node's fields are read when they are asked for.
func ExampleModule_Node() {
	module, err := ll.Parse("pair.ll", pair)
	if err != nil {
		log.Fatal(err)
	}
	node := module.Node(0)
	fmt.Println(node.String("name"), node.Int("line"), node.Ref("scope").Exists())
	// Output: pass_on 12 false
}

func ExampleError() {
	_, err := ll.Parse("bad.ll", "\n@x = global %struct.missing zeroinitializer\n")
	fmt.Println(err)
	// Output: bad.ll:2: type %struct.missing is not defined
}
