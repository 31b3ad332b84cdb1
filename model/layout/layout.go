// Package layout places the vertices of a puzzle. Each layout returns a
// position for every vertex, with edges about model.Spacing long where the
// graph allows and no two vertices closer than half that. It ignores the
// positions that the puzzle has, and gives the same result every time.
package layout

import (
	"cmp"
	"math"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Within this package the unit of length is model.Spacing.
const (
	// aspect is the width over the height of the window that a drawing is to fill.
	aspect = 1.4
	// margin is the space between islands.
	margin = 1.5
)

// island is a connected component, with its vertices numbered from 0.
type island struct {
	// vertices gives each its number in the puzzle.
	vertices []int32
	next     [][]int32
	edges    int
}

// islandsOf numbers each island's vertices breadth first.
func islandsOf(p *model.Puzzle) []island {
	g := p.Graph()
	local := slices.Repeat([]int32{-1}, g.Len())
	var islands []island
	for first := range g.Len() {
		if local[first] >= 0 || !p.Has(first) {
			continue
		}
		s := island{vertices: []int32{int32(first)}}
		local[first] = 0
		for i := 0; i < len(s.vertices); i++ {
			next := slices.Clone(g.Neighbours(int(s.vertices[i])))
			for j, u := range next {
				if local[u] < 0 {
					local[u] = int32(len(s.vertices))
					s.vertices = append(s.vertices, u)
				}
				next[j] = local[u]
			}
			slices.Sort(next)
			next = slices.Compact(next)
			s.next, s.edges = append(s.next, next), s.edges+len(next)
		}
		s.edges /= 2
		islands = append(islands, s)
	}
	return islands
}

// search returns the vertices in breadth-first order, and their distances from the start.
func (s island) search(start int32) (order, distance []int32) {
	distance = slices.Repeat([]int32{-1}, len(s.next))
	distance[start] = 0
	order = append(make([]int32, 0, len(s.next)), start)
	for i := 0; i < len(order); i++ {
		for _, u := range s.next[order[i]] {
			if distance[u] < 0 {
				distance[u] = distance[order[i]] + 1
				order = append(order, u)
			}
		}
	}
	return order, distance
}

// walk returns the vertices in depth-first order, which follows paths and
// cycles. It starts at a vertex of least degree.
func (s island) walk() []int32 {
	start := 0
	for v, next := range s.next {
		if len(next) < len(s.next[start]) {
			start = v
		}
	}
	order, seen := make([]int32, 0, len(s.next)), make([]bool, len(s.next))
	for stack := []int32{int32(start)}; len(stack) > 0; {
		v := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; seen[v] {
			continue
		}
		order, seen[v] = append(order, v), true
		for _, u := range slices.Backward(s.next[v]) {
			if !seen[u] {
				stack = append(stack, u)
			}
		}
	}
	return order
}

// arrange lays out each island, and sets them on shelves, tallest first.
func arrange(p *model.Puzzle, islands []island, place func(island) []model.Point) []model.Point {
	type box struct {
		vertices  []int32
		at        []model.Point
		low, size model.Point
	}
	boxes, area := make([]box, len(islands)), 0.0
	for i, s := range islands {
		at := place(s)
		low, size := bounds(at)
		boxes[i] = box{s.vertices, at, low, size}
		area += (size.X + margin) * (size.Y + margin)
	}
	slices.SortStableFunc(boxes, func(a, b box) int { return cmp.Compare(b.size.Y, a.size.Y) })

	positions := make([]model.Point, len(p.Colours))
	var corner model.Point
	width, shelf := math.Sqrt(area*aspect), 0.0
	for _, b := range boxes {
		if corner.X > 0 && corner.X+b.size.X > width {
			corner, shelf = model.Point{Y: corner.Y + shelf + margin}, 0
		}
		shelf = max(shelf, b.size.Y)
		for i, v := range b.vertices {
			positions[v] = inPixels(corner.X+b.at[i].X-b.low.X, corner.Y+(shelf-b.size.Y)/2+b.at[i].Y-b.low.Y)
		}
		corner.X += b.size.X + margin
	}
	return positions
}

// inPixels rounds, which keeps files short.
func inPixels(x, y float64) model.Point {
	return model.Point{X: math.Round(x*model.Spacing*10) / 10, Y: math.Round(y*model.Spacing*10) / 10}
}

func bounds(at []model.Point) (low, size model.Point) {
	low, high := at[0], at[0]
	for _, p := range at {
		low = model.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = model.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return low, minus(high, low)
}

func minus(a, b model.Point) model.Point { return model.Point{X: a.X - b.X, Y: a.Y - b.Y} }

func length(p model.Point) float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }
