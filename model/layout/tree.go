package layout

import (
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Tree hangs a breadth-first tree of each island from the puzzle's root, or
// from a vertex near the island's middle. Each level is a row.
func Tree(p *model.Puzzle) []model.Point {
	return arrange(p, islandsOf(p), func(s island) []model.Point {
		if p.Root != nil {
			if top := slices.Index(s.vertices, int32(*p.Root)); top >= 0 {
				return s.hang(int32(top))
			}
		}
		return s.hang(s.middle())
	})
}

// middle returns the midpoint of a long shortest path: in a tree, the centre.
func (s island) middle() int32 {
	order, distance := s.search(int32(len(s.next) - 1)) // the farthest from vertex 0
	v := order[len(order)-1]
	for range distance[v] / 2 {
		v = s.parent(v, distance)
	}
	return v
}

func (s island) parent(v int32, distance []int32) int32 {
	return s.next[v][slices.IndexFunc(s.next[v], func(u int32) bool { return distance[u] < distance[v] })]
}

// hang gives each leaf a column, and centres every other vertex over its outer children.
func (s island) hang(top int32) []model.Point {
	order, depth := s.search(top)
	children, leaves := make([][]int32, len(order)), make([]int, len(order))
	for _, v := range slices.Backward(order[1:]) {
		parent := s.parent(v, depth)
		leaves[v] = max(leaves[v], 1)
		children[parent], leaves[parent] = append(children[parent], v), leaves[parent]+leaves[v]
	}
	at := make([]model.Point, len(order))
	for _, v := range order {
		column := at[v].X
		for _, child := range slices.Backward(children[v]) {
			at[child].X, column = column, column+float64(leaves[child])
		}
	}
	// A wide tree gets taller rows, or an edge would run through the vertices beside its end.
	const flattest = 3.5
	row := 1.0
	for _, v := range slices.Backward(order) {
		if below := children[v]; len(below) > 0 {
			right, left := at[below[0]].X, at[below[len(below)-1]].X
			at[v].X, row = (left+right)/2, max(row, (right-left)/2/flattest)
		}
	}
	for v := range at {
		at[v].Y = row * float64(depth[v])
	}
	return at
}
