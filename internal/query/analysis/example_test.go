package analysis_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/irfront"
)

func tree() *analysis.Result {
	text, err := os.ReadFile("../../../examples/tree.ll")
	if err != nil {
		log.Fatal(err)
	}
	program, err := irfront.Load(context.Background(), []irfront.File{{Name: "tree.ll", Text: string(text)}}, irfront.Options{})
	if err != nil {
		log.Fatal(err)
	}
	loaded := analysis.Loaded{Source: (*source.Program)(program)}
	result, err := loaded.Analyze(context.Background(), analysis.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return result
}

// A path is followed through the solution, one load at a time.
func ExampleResult_Lookup() {
	r := tree()
	pointers, err := r.Lookup("root.left->word")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(pointers[0].Name, r.Spell(pointers[0].Set, r.Names.Target))
	// Output: root.left->word ["apple" "pear"]
}

func ExampleResult_Sites() {
	r := tree()
	for _, site := range r.Sites() {
		if site.Kind == fieldsens.Indirect {
			fmt.Println(r.Names.Position(site.Pos), r.FuncNames(site.Targets))
		}
	}
	// Output: examples/tree.c:28 [print tally]
}
