package edit

import (
	"math"

	"github.com/floodlab/floodlab/model"
)

// gone is the new number of a vertex that no longer exists.
const gone = -1

// Contract merges the ends of each selected edge, and of each edge between
// selected vertices. The oldest vertex of a group gives its name and colour.
func Contract(s Selection) Edit {
	return onGraph(s, func(p *model.Puzzle) error {
		edges, err := s.spanned(p)
		if err != nil {
			return err
		}
		groups := model.Puzzle{
			Colours: make([]int, len(p.Colours)),
			Edges:   mapped(edges, func(i int) model.Edge { return p.Edges[i] }),
		}
		regions := groups.Regions()
		merge(p, mapped(regions.Of, func(r int) int { return regions.First[r] }))
		return nil
	})
}

// ContractRegions replaces a graph or a board by its graph of regions. Vertex
// i of the result is region i of Puzzle.Regions, and has the name of its first
// vertex. It lies on the region's most central vertex, since the centres of
// regions that surround each other would coincide.
func ContractRegions() Edit {
	return Edit{func(p *model.Puzzle) error {
		regions, old := p.Regions(), *p
		p.Board, p.Edges = nil, nil
		p.Names = mapped(regions.First, old.VertexName)
		p.Colours = mapped(regions.First, func(v int) int { return old.Colours[v] })
		if old.Board != nil || len(old.Positions) > 0 {
			p.Positions = centralVertices(&old, regions)
		}
		for a := range regions.Len() {
			for _, b := range regions.Neighbours(a) {
				if a < int(b) {
					p.Edges = append(p.Edges, model.Edge{A: a, B: int(b)})
				}
			}
		}
		renumberChosen(p, func(v int) int { return regions.Of[v] })
		return nil
	}}
}

func centralVertices(p *model.Puzzle, regions *model.Regions) []model.Point {
	at := p.Positions
	if p.Board != nil {
		at = mapped(identity(len(p.Colours)), func(v int) model.Point {
			c := p.Board.Centre(v)
			return model.Point{X: c.X * model.Spacing, Y: c.Y * model.Spacing}
		})
	}
	means := centres(at, regions.Of, regions.Len())
	best := mapped(regions.First, func(v int) model.Point { return at[v] })
	for v, r := range regions.Of {
		if r != gone && distance(at[v], means[r]) < distance(best[r], means[r]) {
			best[r] = at[v]
		}
	}
	return best
}

func distance(a, b model.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// centres returns the mean position of each of n groups of vertices.
func centres(at []model.Point, group []int, n int) []model.Point {
	means, sizes := make([]model.Point, n), make([]float64, n)
	for v, g := range group {
		if g != gone {
			sizes[g]++
			means[g].X += (at[v].X - means[g].X) / sizes[g]
			means[g].Y += (at[v].Y - means[g].Y) / sizes[g]
		}
	}
	return means
}

// merge folds each vertex v of a graph into vertex into[v], which is v itself,
// an earlier vertex that stays, or gone. Loops and repeated edges are dropped.
func merge(p *model.Puzzle, into []int) {
	old, number := *p, make([]int, len(into))
	p.Names, p.Colours, p.Edges = nil, nil, nil
	for v, target := range into {
		switch target {
		case v:
			number[v] = len(p.Names)
			p.Names, p.Colours = append(p.Names, old.Names[v]), append(p.Colours, old.Colours[v])
		case gone:
			number[v] = gone
		default:
			number[v] = number[target]
		}
	}
	p.Positions = centres(old.Positions, number, len(p.Names))
	seen := make(map[[2]int]bool, len(old.Edges))
	for _, e := range old.Edges {
		a, b := number[e.A], number[e.B]
		if ends := [2]int{min(a, b), max(a, b)}; ends[0] != gone && a != b && !seen[ends] {
			seen[ends] = true
			p.Edges = append(p.Edges, model.Edge{A: a, B: b})
		}
	}
	renumberChosen(p, func(v int) int { return number[v] })
}

func identity(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
