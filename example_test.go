package ptana_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/ptana/ptana"
)

// Print the indirect calls of a program.
func Example() {
	ctx := context.Background()
	program, err := ptana.Load(ctx, []string{"examples/tree.ll"}, ptana.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := program.Analyze(ctx, ptana.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, call := range result.Calls() {
		if call.Indirect {
			fmt.Println(call.At, call.Caller, call.Callees)
		}
	}
	// Output: examples/tree.c:28 walk [print tally]
}

// tree analyzes examples/tree.c.
func tree() *ptana.Result {
	program, err := ptana.Load(context.Background(), []string{"examples/tree.ll"}, ptana.LoadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := program.Analyze(context.Background(), ptana.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return result
}

func ExampleResult_PointsTo() {
	pointers, err := tree().PointsTo("root")
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range pointers {
		fmt.Println(p.Name, p.Targets)
	}
	// Output:
	// root.left [heap@tree.c:19]
	// root.right [heap@tree.c:19]
	// root.word ["middle"]
}

func ExampleResult_PointedBy() {
	pointers, err := tree().PointedBy("root.right")
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range pointers {
		fmt.Println(p.Name)
	}
	// Output: insert:link
}

func ExampleResult_Alias() {
	common, err := tree().Alias("insert:leaf", "walk:tree")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(common) > 0, common)
	// Output: true [heap@tree.c:19]
}

func ExampleResult_Why() {
	why, err := tree().Why(context.Background(), "tree.c:28", "tally")
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range why.Steps {
		fmt.Println(step.At, step.Function, step.Text)
	}
	// Output:
	// examples/tree.c:39 main takes the address of tally, passes it to walk:visit
	// examples/tree.c:28 walk calls it
}

func ExampleResult_ModRef() {
	writes, _, err := tree().ModRef("tally")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(writes)
	// Output: [count]
}

func ExampleResult_Accesses() {
	accesses, err := tree().Accesses("root.left")
	if err != nil {
		log.Fatal(err)
	}
	for _, a := range accesses {
		if a.Write {
			fmt.Println(a.At, a.Function, a.Through)
		}
	}
	// Output: examples/tree.c:21 insert *link
}

func ExampleNameError() {
	_, err := tree().PointsTo("root.lft")
	if unknown, ok := errors.AsType[*ptana.NameError](err); ok {
		fmt.Println(unknown.Candidates)
	}
	// Output: [root.left]
}
