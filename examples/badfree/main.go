// Badfree lists the calls of free that may be given a pointer that is not on the heap.
//
//	go run ./examples/badfree examples/frees.ll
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
		if !slices.ContainsFunc(site.Callees(), isFree) {
			continue
		}
		for _, object := range site.Arg(0).Objects() {
			// What is outside the program may well be a library's block.
			if kind := object.Kind(); kind != ptana.Heap && kind != ptana.Outside {
				fmt.Printf("%v: %v may free the %v %v\n", site.At(), site.Caller(), kind, object)
			}
		}
	}
}

func isFree(f ptana.Function) bool { return f.Symbol() == "free" }
