package graph_test

import (
	"slices"
	"testing"

	"github.com/ptana/ptana/internal/core/graph"
)

func TestPostorder(t *testing.T) {
	// A diamond inside a loop, and a node that 0 does not reach.
	succs := [][]int32{{1, 2}, {3}, {3}, {0, 4}, {}, {4}}
	got := graph.Postorder(len(succs), func(buf []int32, n int32) []int32 { return append(buf, succs[n]...) })
	if want := []int32{4, 3, 2, 1, 0, 5}; !slices.Equal(got, want) {
		t.Errorf("ranks = %v, want %v", got, want)
	}
}
