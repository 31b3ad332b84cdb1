package format

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// vertex is what a graph file says of a vertex.
type vertex struct {
	id, label string
	// The attributes that can give the colour, strongest first. Drawn is the
	// fill that a graph editor shows.
	fillcolor, colour, color, drawn string
	x, y                            string
	// offset is where the file declares the vertex or, failing that, first mentions it.
	offset   int
	declared bool
}

// set stores an attribute whose name has a meaning in every graph format.
func (v *vertex) set(name, value string) {
	switch fold(name) {
	case "label":
		v.label = value
	case "fillcolor", "fillcolour":
		v.fillcolor = value
	case "colour":
		v.colour = value
	case "color":
		v.color = value
	case "x":
		v.x = value
	case "y":
		v.y = value
	case "pos", "position":
		if parts := strings.FieldsFunc(value, func(r rune) bool { return strings.ContainsRune(" ,()[]!", r) }); len(parts) >= 2 {
			v.x, v.y = parts[0], parts[1]
		}
	}
}

func (v *vertex) namedColour() string {
	return cmp.Or(strings.TrimSpace(v.fillcolor), strings.TrimSpace(v.colour), strings.TrimSpace(v.color))
}

func (v *vertex) name() string { return cmp.Or(strings.TrimSpace(v.label), v.id) }

// graph gathers a graph as a reader meets its parts, in any order.
type graph struct {
	in       *input
	vertices []*vertex
	index    map[string]int32
	edges    [][2]int32
	directed bool
	// upwards is whether y grows upwards in the file.
	upwards bool
	// extras is the attribute in which Floodlab keeps what the format has no place for.
	extras string
}

func (in *input) newGraph() *graph { return &graph{in: in, index: map[string]int32{}} }

// mention returns the number of the vertex with the given id, adding it if it is new.
func (g *graph) mention(id string, offset int) (int32, error) {
	v, known := g.index[id]
	switch {
	case known:
		return v, nil
	case strings.TrimSpace(id) == "":
		return 0, g.in.atOffset(offset, errors.New("a vertex or an end of an edge has no id"))
	case len(g.vertices) == model.MaxVertices:
		return 0, errVertices
	}
	v = int32(len(g.vertices))
	g.index[id] = v
	g.vertices = append(g.vertices, &vertex{id: id, offset: offset})
	return v, nil
}

// declare adds a vertex that the file may declare only once.
func (g *graph) declare(v vertex) error {
	i, err := g.mention(v.id, v.offset)
	if err != nil {
		return err
	}
	if g.vertices[i].declared {
		return g.in.atOffset(v.offset, fmt.Errorf("two vertices have the id %s", quote(v.id)))
	}
	v.declared = true
	*g.vertices[i] = v
	return nil
}

func (g *graph) connect(source, target string, offset int) error {
	a, err := g.mention(source, offset)
	if err != nil {
		return err
	}
	b, err := g.mention(target, offset)
	if err != nil {
		return err
	}
	return g.join(a, b)
}

func (g *graph) join(a, b int32) error {
	if len(g.edges) == model.MaxEdges {
		return errEdges
	}
	g.edges = append(g.edges, [2]int32{a, b})
	return nil
}

// finish adds the graph to the file's puzzles.
func (g *graph) finish() error {
	if len(g.vertices) == 0 {
		return errors.New("the graph has no vertices")
	}
	for _, v := range g.vertices {
		if !v.declared {
			return g.in.atOffset(v.offset, fmt.Errorf("an edge leads to the missing vertex %s", quote(v.id)))
		}
	}
	extras := g.readExtras()
	p := &model.Puzzle{Names: g.names()}
	if err := g.paint(p, extras); err != nil {
		return err
	}
	p.Positions, p.Edges = g.positions(), g.simpleEdges()
	extras.apply(p, &g.in.notes)
	g.in.puzzles = append(g.in.puzzles, p)
	return nil
}

// names returns the labels if they tell the vertices apart, and else the ids.
func (g *graph) names() []string {
	names, taken := make([]string, len(g.vertices)), make(map[string]bool, len(g.vertices))
	for i, v := range g.vertices {
		if names[i] = strings.Clone(v.name()); taken[names[i]] {
			g.in.note("several vertices have the label %s, so all are named by their ids", quote(names[i]))
			for i, v := range g.vertices {
				names[i] = strings.Clone(v.id)
			}
			break
		}
		taken[names[i]] = true
	}
	return names
}

func (g *graph) paint(p *model.Puzzle, extras extras) error {
	colours := palette{notes: &g.in.notes}
	nameOf, err := extras.fill(&colours)
	if err != nil {
		return err
	}
	known := len(colours.colours)
	// An editor draws every vertex in some colour, which means nothing once any has a named one.
	named := slices.ContainsFunc(g.vertices, func(v *vertex) bool { return v.namedColour() != "" })
	p.Colours = make([]int, len(g.vertices))
	for i, v := range g.vertices {
		name := v.namedColour()
		if !named {
			name = strings.TrimSpace(v.drawn)
		}
		if name == "" {
			return g.in.atOffset(v.offset, fmt.Errorf("vertex %s has no colour", quote(p.Names[i])))
		}
		if p.Colours[i], err = colours.add(cmp.Or(nameOf[fold(name)], name)); err != nil {
			return err
		}
	}
	p.Palette = colours.sorted(known, p.Colours)
	if named {
		g.compareDrawn(p)
	}
	return nil
}

// compareDrawn notes if an editor showed two vertices of one colour differently.
func (g *graph) compareDrawn(p *model.Puzzle) {
	shown := make([]string, len(p.Palette))
	for i, v := range g.vertices {
		c, drawn := p.Colours[i], fold(v.drawn)
		if shown[c] = cmp.Or(shown[c], drawn); drawn != "" && drawn != shown[c] {
			g.in.note("vertex %s is drawn unlike others of colour %s; the colour attribute was used, and not the drawing",
				quote(p.Names[i]), quote(p.Palette[c].Name))
			return
		}
	}
}

// positions returns nil unless every vertex has one, and they are not all the same.
func (g *graph) positions() []model.Point {
	if !slices.ContainsFunc(g.vertices, func(v *vertex) bool { return v.x != "" || v.y != "" }) {
		return nil
	}
	points := make([]model.Point, len(g.vertices))
	for i, v := range g.vertices {
		x, okX := number(v.x)
		y, okY := number(v.y)
		if !okX || !okY {
			g.in.note("vertex %s has no usable position, so all positions were dropped", quote(v.name()))
			return nil
		}
		if g.upwards {
			y = 0 - y // never negative zero
		}
		points[i] = model.Point{X: x, Y: y}
	}
	if len(points) > 1 && !slices.ContainsFunc(points, func(p model.Point) bool { return p != points[0] }) {
		return nil
	}
	return points
}

// number parses a coordinate.
func number(text string) (float64, bool) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return x, err == nil && math.Abs(x) < 1e300
}

// simpleEdges drops self-loops and repeats, and keeps the order of the rest.
func (g *graph) simpleEdges() []model.Edge {
	var edges []model.Edge
	seen, loops := make(map[[2]int32]struct{}, len(g.edges)), 0
	for _, e := range g.edges {
		before := len(seen)
		if e[0] == e[1] {
			loops++
		} else if seen[[2]int32{min(e[0], e[1]), max(e[0], e[1])}] = struct{}{}; len(seen) > before {
			edges = append(edges, model.Edge{A: int(e[0]), B: int(e[1])})
		}
	}
	if g.directed && len(g.edges) > 0 {
		g.in.note("dropped the directions of the edges")
	}
	if loops > 0 {
		g.in.note("dropped %s", count(loops, "self-loop"))
	}
	if repeats := len(g.edges) - loops - len(edges); repeats > 0 {
		g.in.note("dropped %s", count(repeats, "repeated edge"))
	}
	return edges
}

// decimal writes a coordinate in full and with a point, which every graph format accepts.
func decimal(x float64) string {
	text := strconv.FormatFloat(x+0, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}
