package generate

import (
	"fmt"
	"strconv"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/layout"
)

func board(shape model.Shape) func(Options, dice) (*model.Puzzle, error) {
	return func(o Options, d dice) (*model.Puzzle, error) {
		if err := within(float64(o.Width)*float64(o.Height), model.MaxVertices, "vertices"); err != nil {
			return nil, err
		}
		return &model.Puzzle{
			Board:   &model.Board{Shape: shape, Rows: o.Height, Cols: o.Width},
			Palette: palette(o.Colours),
			Colours: d.colours(o.Width*o.Height, o.Colours),
		}, nil
	}
}

// graph names, colours and places the vertices of a list of edges.
func graph(o Options, d dice, edges []model.Edge, place func(*model.Puzzle) []model.Point) *model.Puzzle {
	p := &model.Puzzle{Palette: palette(o.Colours), Colours: d.colours(o.Width, o.Colours), Edges: edges}
	for v := range o.Width {
		p.Names = append(p.Names, "v"+strconv.Itoa(v+1))
	}
	p.Positions = place(p)
	return p
}

// grown joins each of n vertices but the first to an earlier one.
func grown(n int, earlier func(v int) int) []model.Edge {
	var edges []model.Edge
	for v := 1; v < n; v++ {
		edges = append(edges, model.Edge{A: earlier(v), B: v})
	}
	return edges
}

func previous(v int) int { return v - 1 }

func path(o Options, d dice) (*model.Puzzle, error) {
	return graph(o, d, grown(o.Width, previous), layout.Force), nil
}

func cycle(o Options, d dice) (*model.Puzzle, error) {
	if o.Width < 3 {
		return nil, fmt.Errorf("a cycle needs at least 3 vertices, not %d", o.Width)
	}
	return graph(o, d, append(grown(o.Width, previous), model.Edge{A: o.Width - 1}), layout.Force), nil
}

func tree(o Options, d dice) (*model.Puzzle, error) {
	return graph(o, d, grown(o.Width, d.below), layout.Tree), nil
}

func complete(o Options, d dice) (*model.Puzzle, error) {
	if err := within(float64(o.Width)*float64(o.Width-1)/2, model.MaxEdges, "edges"); err != nil {
		return nil, err
	}
	edges := make([]model.Edge, 0, o.Width*(o.Width-1)/2)
	for b := range o.Width {
		for a := range b {
			edges = append(edges, model.Edge{A: a, B: b})
		}
	}
	return graph(o, d, edges, layout.Circle), nil
}

// connected adds edges at random to a random tree.
func connected(o Options, d dice) (*model.Puzzle, error) {
	n := o.Width
	edges, have := grown(n, d.below), map[model.Edge]bool{}
	for _, e := range edges {
		have[e] = true
	}
	for 2*len(edges) < n*min(3, n-1)-1 {
		a, b := d.below(n), d.below(n)
		if e := (model.Edge{A: min(a, b), B: max(a, b)}); a != b && !have[e] {
			edges, have[e] = append(edges, e), true
		}
	}
	return graph(o, d, edges, layout.Force), nil
}
