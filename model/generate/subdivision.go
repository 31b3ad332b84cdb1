package generate

import (
	"errors"
	"math"
	"strconv"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/layout"
)

// subdivision keeps the vertices of the given graph with their numbers, names
// and colours, and enlarges its drawing to make room for the new ones.
func subdivision(o Options, d dice) (*model.Puzzle, error) {
	p, err := toSubdivide(o, d)
	if err != nil {
		return nil, err
	}
	added := float64(o.Width) * float64(len(p.Edges))
	if err := within(float64(len(p.Colours))+added, model.MaxVertices, "vertices"); err != nil {
		return nil, err
	}
	stretch(p, o.Width+1)
	edges, newName := p.Edges, namer(p.Names)
	p.Edges = nil
	for _, e := range edges {
		from, to, last := p.Positions[e.A], p.Positions[e.B], e.A
		for i := range o.Width {
			share := float64(i+1) / float64(o.Width+1)
			p.Positions = append(p.Positions, model.Point{X: from.X + share*(to.X-from.X), Y: from.Y + share*(to.Y-from.Y)})
			p.Edges, last = append(p.Edges, model.Edge{A: last, B: len(p.Names)}), len(p.Names)
			p.Names = append(p.Names, newName())
		}
		p.Edges = append(p.Edges, model.Edge{A: last, B: e.B})
	}
	p.Colours = append(p.Colours, d.colours(int(added), len(p.Palette))...)
	return p, nil
}

// toSubdivide returns a graph with positions that may be changed.
func toSubdivide(o Options, d dice) (*model.Puzzle, error) {
	if o.Graph == nil {
		const r, half = model.Spacing, 0.8660254037844386 * model.Spacing
		p, err := complete(Options{Width: 4, Colours: o.Colours}, d)
		if err == nil {
			p.Positions = []model.Point{{X: half, Y: r}, {X: half}, {X: 2 * half, Y: 1.5 * r}, {Y: 1.5 * r}}
		}
		return p, err
	}
	if err := o.Graph.Validate(); err != nil {
		return nil, err
	}
	p := o.Graph.AsGraph()
	if len(p.Edges) == 0 {
		return nil, errors.New("there is no edge to subdivide")
	}
	if len(p.Positions) == 0 {
		p.Positions = layout.Force(p)
	}
	if p.Name != "" {
		p.Name += ", subdivided"
	}
	return p, nil
}

// stretch enlarges the drawing until its shorter edges have room for the given number of parts.
func stretch(p *model.Puzzle, parts int) {
	total := 0.0
	for _, e := range p.Edges {
		a, b := p.Positions[e.A], p.Positions[e.B]
		total += model.Spacing / max(math.Hypot(a.X-b.X, a.Y-b.Y), model.Spacing/2)
	}
	factor := max(1, float64(parts)*total/float64(len(p.Edges)))
	for v, at := range p.Positions {
		p.Positions[v] = model.Point{X: at.X * factor, Y: at.Y * factor}
	}
}

// namer continues v1, v2, … from the number of names, passing over those that are taken.
func namer(names []string) func() string {
	taken := make(map[string]bool, len(names))
	for _, name := range names {
		taken[name] = true
	}
	number := len(names)
	return func() string {
		for {
			number++
			if name := "v" + strconv.Itoa(number); !taken[name] {
				return name
			}
		}
	}
}
