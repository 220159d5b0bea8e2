package ptana_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/solve"
)

func only[T any](items []T, err error) T {
	if err != nil || len(items) != 1 {
		panic(fmt.Sprint("want one item, not ", items, err))
	}
	return items[0]
}

func TestValuesAreKeys(t *testing.T) {
	r := tree()
	walk := only(r.FunctionsNamed("walk"))
	callsOf := map[ptana.Function][]ptana.Site{}
	for _, site := range r.Sites() {
		callsOf[site.Caller()] = append(callsOf[site.Caller()], site)
	}
	if got := r.SitesFrom([]ptana.Function{walk}, 1); len(got) != 3 || !slices.Equal(got, callsOf[walk]) {
		t.Errorf("walk has the sites %v, and also %v", got, callsOf[walk])
	}
	left, right := only(r.Lookup("root.left")), only(r.Lookup("root.right"))
	if left != only(r.Lookup("root.left")) || left == right {
		t.Error("two values are equal other than when they are the same")
	}
	if walk == only(tree().FunctionsNamed("walk")) {
		t.Error("the functions of two results are equal")
	}
}

func TestHeapObjectKnowsItsSite(t *testing.T) {
	r := tree()
	leaf := only(r.Lookup("insert:leaf")).PointsTo()
	block := only(leaf.Objects(), nil)
	site, ok := block.Site()
	if !ok || block.Kind() != ptana.Heap || block.Type() != "struct node" || block.Size() != 24 || !slices.Contains(r.Objects(), block) {
		t.Fatalf("%v is a %v of type %q and %d bytes; it has a site: %v", block, block.Kind(), block.Type(), block.Size(), ok)
	}
	if at := site.At(); at.Line != 19 || at.Column != 22 || !strings.Contains(site.Instruction().Text, "@calloc") {
		t.Errorf("its site is at %+v: %+v", at, site.Instruction())
	}

	root, word := only(r.Lookup("&root")).PointsTo(), only(r.Lookup("root.word")).PointsTo()
	either := only(r.Lookup("walk:tree")).PointsTo()
	if !either.Has(block) || either != leaf.Union(root) || either.Intersection(leaf) != leaf || either.Intersects(word) {
		t.Errorf("%v should be %v with %v, and apart from %v", either, leaf, root, word)
	}
}

func TestWrongOptionsAreErrors(t *testing.T) {
	program, err := ptana.Load(t.Context(), []string{"examples/tree.ll"}, ptana.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	for _, options := range []ptana.Options{{Solver: 9}, {Merge: -1}, {Merge: 1, Solver: solve.Naive}, {Context: -7}, {ContextBudget: -1}} {
		if _, err := program.Analyze(t.Context(), options); err == nil {
			t.Errorf("%+v is accepted", options)
		}
	}
	if _, err := new(ptana.Program).Analyze(t.Context(), ptana.Options{}); err == nil {
		t.Error("a program that was not loaded is accepted")
	}
}

func TestWarningsNameNoFlag(t *testing.T) {
	warnings := resultOf(t, ptana.Options{Context: 2, ContextBudget: 1}, "testdata/cli/chains.ll").Warnings()
	if text := strings.Join(warnings, "\n"); !strings.Contains(text, "Options.ContextBudget") || strings.Contains(text, "--") {
		t.Errorf("the warnings are %q", warnings)
	}
}
