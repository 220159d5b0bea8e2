package summary_test

import (
	"context"
	"fmt"
	"log"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary"
)

// Print what a function leaves in memory. Its second store undoes the first.
func Example() {
	const text = `
@p = global ptr null
@x = global i32 0
@y = global i32 0

define void @set() {
  store ptr @x, ptr @p
  store ptr @y, ptr @p
  ret void
}

define i32 @main() {
  call void @set()
  %now = load ptr, ptr @p
  %n = load i32, ptr %now
  ret i32 %n
}`
	ctx := context.Background()
	program, err := irfront.Load(ctx, []irfront.File{{Name: "set.ll", Text: text}}, irfront.Options{})
	if err != nil {
		log.Fatal(err)
	}
	insensitive, err := solve.Solve(ctx, program.Program, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	flow, err := summary.Analyze(ctx, insensitive, summary.Options{})
	if err != nil {
		log.Fatal(err)
	}
	name := func(t summary.Target) string {
		return program.Objects[insensitive.Sets.Targets(t.Addresses)[0].Object].Name
	}
	for id, f := range program.Funcs {
		if f.Name != "set" {
			continue
		}
		for _, edge := range flow.Graph(fieldsens.FuncID(id)).Edges {
			for _, target := range edge.Targets {
				fmt.Println(name(edge.Source), "points to", name(target), "alone:", edge.Status == summary.Last)
			}
		}
	}
	// Output: p points to y alone: true
}
