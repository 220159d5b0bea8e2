package irfront_test

import (
	"context"
	"fmt"
	"log"

	"github.com/ptana/ptana/irfront"
)

// Print the constraints of a function.
func Example() {
	const text = `
define ptr @next(ptr %node) {
  %link = getelementptr i8, ptr %node, i64 8
  %next = load ptr, ptr %link
  ret ptr %next
}`
	program, err := irfront.Load(context.Background(), []irfront.File{{Name: "next.ll", Text: text}}, irfront.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range program.Funcs {
		if f.Name == "next" {
			fmt.Println("parameters", f.Params, "results", f.Results)
			for _, constraint := range f.Constraints {
				fmt.Println(constraint)
			}
		}
	}
	// Output:
	// parameters [2] results [1]
	// v3 ⊇ *(v2+8)
	// v1 ⊇ v3
}
