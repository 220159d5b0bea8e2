package graph

// Postorder numbers nodes 0 to n-1 in the order in which a depth-first search,
// started at each in turn, finishes them. Every edge leads to a lower number,
// unless it closes a cycle. succs is as for [Finder.Components].
func Postorder[N ~int32](n int, succs func(buf []N, node N) []N) []int32 {
	rank := make([]int32, n)
	seen := make([]bool, n)
	var finished int32
	var stack []N // ^node marks the end of node's successors
	for root := range N(n) {
		for stack = append(stack, root); len(stack) > 0; {
			node := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			switch {
			case node < 0:
				rank[^node] = finished
				finished++
			case !seen[node]:
				seen[node] = true
				stack = succs(append(stack, ^node), node)
			}
		}
	}
	return rank
}
