package edit

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// onGraph makes an edit that needs a graph with positions, and a selection that is part of it.
func onGraph(s Selection, change func(p *model.Puzzle) error) Edit {
	return Edit{func(p *model.Puzzle) error {
		switch {
		case p.Board != nil:
			return errors.New("this needs a graph: convert the board to a graph first")
		case len(p.Positions) != len(p.Colours):
			return errors.New("the graph has not been laid out yet")
		case !inRange(s.Vertices, len(p.Colours)):
			return errNoVertex
		case !inRange(s.Edges, len(p.Edges)):
			return errNoEdge
		}
		return change(p)
	}}
}

// AddVertex adds a vertex, which comes last and is named by an unused number.
func AddVertex(at model.Point, colour int) Edit {
	return onGraph(Selection{}, func(p *model.Puzzle) error {
		addVertices(p, []model.Point{at}, []int{colour})
		return nil
	})
}

func addVertices(p *model.Puzzle, at []model.Point, colours []int) {
	taken := make(map[string]bool, len(p.Names))
	for _, name := range p.Names {
		taken[name] = true
	}
	p.Colours, p.Positions, p.Names = grown(p.Colours, colours...), grown(p.Positions, at...), slices.Clip(p.Names)
	for n := 1; len(p.Names) < len(p.Colours); n++ {
		if name := strconv.Itoa(n); !taken[name] {
			p.Names = append(p.Names, name)
		}
	}
}

// Connect joins two different vertices, unless they are joined already.
func Connect(a, b int) Edit {
	return onGraph(Selection{Vertices: []int{a, b}}, func(p *model.Puzzle) error {
		if !slices.Contains(p.Edges, model.Edge{A: a, B: b}) && !slices.Contains(p.Edges, model.Edge{A: b, B: a}) {
			p.Edges = grown(p.Edges, model.Edge{A: a, B: b})
		}
		return nil
	})
}

// Rename names a vertex.
func Rename(vertex int, name string) Edit {
	return onGraph(Selection{Vertices: []int{vertex}}, func(p *model.Puzzle) error {
		p.Names = slices.Clone(p.Names)
		p.Names[vertex] = strings.TrimSpace(name)
		return nil
	})
}

// Move shifts vertices.
func Move(vertices []int, by model.Point) Edit {
	return reposition(vertices, func(at model.Point) model.Point { return model.Point{X: at.X + by.X, Y: at.Y + by.Y} })
}

// Snap moves vertices to the nearest points of the grid.
func Snap(vertices []int) Edit { return reposition(vertices, Snapped) }

// Grid is the distance between the lines to which positions snap.
const Grid = model.Spacing / 2

// Snapped returns the nearest point of the grid.
func Snapped(at model.Point) model.Point {
	// Unlike Round, Floor gives no negative zero, which files would show as "-0".
	return model.Point{X: math.Floor(at.X/Grid+.5) * Grid, Y: math.Floor(at.Y/Grid+.5) * Grid}
}

func reposition(vertices []int, to func(model.Point) model.Point) Edit {
	return onGraph(Selection{Vertices: vertices}, func(p *model.Puzzle) error {
		old := p.Positions
		p.Positions = slices.Clone(old)
		for _, v := range vertices {
			p.Positions[v] = to(old[v])
		}
		return nil
	})
}

// Place gives every vertex of a graph its position.
func Place(positions []model.Point) Edit {
	return Edit{func(p *model.Puzzle) error {
		p.Positions = slices.Clone(positions)
		return nil
	}}
}

// Delete removes the selected edges, and the selected vertices with their edges.
func Delete(s Selection) Edit {
	return onGraph(s, func(p *model.Puzzle) error {
		p.Edges = without(p.Edges, s.Edges)
		into := identity(len(p.Colours))
		for _, v := range s.Vertices {
			into[v] = gone
		}
		merge(p, into)
		return nil
	})
}

// Subdivide puts a new vertex in the middle of each selected edge, and of
// each edge between selected vertices.
func Subdivide(s Selection, colour int) Edit {
	return onGraph(s, func(p *model.Puzzle) error {
		edges, err := s.spanned(p)
		if err != nil {
			return err
		}
		var middles []model.Point
		p.Edges = slices.Clone(p.Edges)
		for _, i := range edges {
			e, v := p.Edges[i], len(p.Colours)+len(middles)
			a, b := p.Positions[e.A], p.Positions[e.B]
			middles = append(middles, model.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2})
			p.Edges[i].B = v
			p.Edges = append(p.Edges, model.Edge{A: v, B: e.B})
		}
		addVertices(p, middles, slices.Repeat([]int{colour}, len(middles)))
		return nil
	})
}

func without[T any](items []T, indices []int) []T {
	drop := members(indices, len(items))
	var kept []T
	for i, item := range items {
		if !drop[i] {
			kept = append(kept, item)
		}
	}
	return kept
}
