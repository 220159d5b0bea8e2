package solve_test

import (
	"context"
	"fmt"
	"log"

	"github.com/ptana/ptana/irfront"
	"github.com/ptana/ptana/solve"
)

// Find what a function returns. The wrapper is solved once for each call, and
// PointsTo gathers those copies.
func Example() {
	const text = `
declare ptr @malloc(i64)

define ptr @xmalloc(i64 %size) {
  %block = call ptr @malloc(i64 %size)
  ret ptr %block
}

define i32 @main() {
  %first = call ptr @xmalloc(i64 8)
  %second = call ptr @xmalloc(i64 8)
  ret i32 0
}`
	ctx := context.Background()
	program, err := irfront.Load(ctx, []irfront.File{{Name: "main.ll", Text: text}}, irfront.Options{})
	if err != nil {
		log.Fatal(err)
	}
	solution, err := solve.Solve(ctx, program.Program, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range program.Funcs[:len(program.Info)] {
		if f.Name != "xmalloc" {
			continue
		}
		for _, target := range solution.PointsTo(f.Results[0]) {
			module, at := program.Files.Find(program.Objects[target.Object].Pos)
			fmt.Printf("a block from %s:%d\n", module.Name, module.Line(at))
		}
	}
	// Output:
	// a block from main.ll:10
	// a block from main.ll:11
}
