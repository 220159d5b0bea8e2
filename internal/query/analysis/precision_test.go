package analysis

import "testing"

func TestDistributionSplitsAtItsBounds(t *testing.T) {
	got := distributionOf([]int{101, 0, 1, 100, 2, 10, 0, 11, 1, 2})
	want := Distribution{Median: 6, Mean: 28.5, None: 20, One: 20, UpTo10: 30, UpTo100: 20, More: 10}
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := distributionOf([]int{0}); got != (Distribution{None: 100}) {
		t.Errorf("an access with no target gives %+v", got)
	}
}

func TestPairsAreAllOrASample(t *testing.T) {
	for _, test := range []struct{ n, want int }{{0, 0}, {1, 0}, {5, 10}, {6, 10}, {1 << 20, 10}} {
		pairs := 0
		for i, j := range pairsAmong(test.n, 10) {
			if pairs++; i == j || max(i, j) >= test.n {
				t.Errorf("among %d: the pair %d, %d", test.n, i, j)
			}
		}
		if pairs != test.want {
			t.Errorf("among %d: %d pairs, want %d", test.n, pairs, test.want)
		}
	}
}
