// Allowlist prints the functions that each indirect call of a program may reach, which is
// what a control-flow-integrity pass needs.
//
//	go run ./examples/allowlist examples/tree.ll
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"slices"

	"github.com/ptana/ptana"
)

func main() {
	ctx := context.Background()
	program, err := ptana.Load(ctx, os.Args[1:], ptana.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := program.Analyze(ctx, ptana.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, site := range result.Sites() {
		if site.Kind() != ptana.Indirect {
			continue
		}
		fmt.Printf("%v:%d in %v:", site.At(), site.At().Column, site.Caller())
		callees := site.Callees()
		if slices.Contains(callees, result.UnknownCode()) {
			fmt.Println(" no list, since the pointer may come from outside")
			continue
		}
		for _, callee := range callees {
			fmt.Print(" ", callee.Symbol())
		}
		fmt.Println()
	}
}
