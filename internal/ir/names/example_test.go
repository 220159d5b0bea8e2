package names_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront"
)

func tree() (*names.Namer, *fieldsens.Program) {
	text, err := os.ReadFile("../../../examples/tree.ll")
	if err != nil {
		log.Fatal(err)
	}
	program, err := irfront.Load(context.Background(), []irfront.File{{Name: "tree.ll", Text: string(text)}}, irfront.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return names.New((*source.Program)(program), program.Program), program.Program
}

// An offset in an object gets the name of the member there.
func ExampleNamer_Target() {
	namer, program := tree()
	for id := range fieldsens.ObjectID(len(program.Objects)) {
		name := namer.Object(id)
		if program.Objects[id].Origin == id && (name == "root" || name == "heap@tree.c:19") {
			fmt.Println(namer.Declaration(id), namer.Target(fieldsens.Target{Object: id, Span: fieldsens.Span{Offset: 16}}))
		}
	}
	// Output:
	// examples/tree.c:10 root.word
	// examples/tree.c:19 heap@tree.c:19.word
}

// A name that means nothing gets the nearest ones that do.
func ExampleNamer_LookupFuncs() {
	namer, _ := tree()
	found, _ := namer.LookupFuncs("walk")
	_, err := namer.LookupFuncs("wolk")
	fmt.Println(namer.Func(found[0]))
	fmt.Println(err)
	// Output:
	// walk
	// no function is named "wolk"; did you mean
	//   walk
}
