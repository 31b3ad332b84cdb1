package edit

import (
	"errors"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Selection is a part of a graph, given by indices of its vertices and edges.
type Selection struct{ Vertices, Edges []int }

// Toggle returns what is in exactly one of two selections, in ascending order.
func (s Selection) Toggle(other Selection) Selection {
	return Selection{either(s.Vertices, other.Vertices), either(s.Edges, other.Edges)}
}

func either(a, b []int) []int {
	var odd []int
	for _, i := range slices.Sorted(slices.Values(slices.Concat(a, b))) {
		if last := len(odd) - 1; last >= 0 && odd[last] == i {
			odd = odd[:last]
		} else {
			odd = append(odd, i)
		}
	}
	return odd
}

// spanned returns the selected edges and those between selected vertices.
func (s Selection) spanned(p *model.Puzzle) ([]int, error) {
	vertex, edge := members(s.Vertices, len(p.Colours)), members(s.Edges, len(p.Edges))
	var edges []int
	for i, e := range p.Edges {
		if edge[i] || vertex[e.A] && vertex[e.B] {
			edges = append(edges, i)
		}
	}
	if len(edges) == 0 {
		return nil, errors.New("select an edge first, or both of its ends")
	}
	return edges, nil
}

func members(indices []int, n int) []bool {
	in := make([]bool, n)
	for _, i := range indices {
		in[i] = true
	}
	return in
}

// Crop keeps only the selected vertices, the ends of the selected edges, and
// the edges among them. Its result is what a clipboard holds.
func Crop(s Selection) Edit {
	return onGraph(s, func(p *model.Puzzle) error {
		into := slices.Repeat([]int{gone}, len(p.Colours))
		for _, v := range s.Vertices {
			into[v] = v
		}
		for _, i := range s.Edges {
			e := p.Edges[i]
			into[e.A], into[e.B] = e.A, e.B
		}
		merge(p, into)
		return nil
	})
}

// Paste adds a shifted copy of a graph, whose vertices come last. Colours are
// matched by name, and vertices keep their names unless one of them is taken.
func Paste(clip *model.Puzzle, by model.Point) Edit {
	return onGraph(Selection{}, func(p *model.Puzzle) error {
		clip, err := Move(identity(len(clip.Colours)), by).Apply(clip)
		if err != nil {
			return err
		}
		first := len(p.Colours)
		taken := make(map[string]bool, first)
		for _, name := range p.Names {
			taken[name] = true
		}
		addVertices(p, clip.Positions, adoptColours(p, clip))
		if !slices.ContainsFunc(clip.Names, func(name string) bool { return taken[name] }) {
			copy(p.Names[first:], clip.Names)
		}
		p.Edges = grown(p.Edges, mapped(clip.Edges, func(e model.Edge) model.Edge {
			return model.Edge{A: first + e.A, B: first + e.B}
		})...)
		return nil
	})
}

// adoptColours returns the colours of clip's vertices in p's palette, which
// gains those that it lacks.
func adoptColours(p, clip *model.Puzzle) []int {
	adopted := map[int]int{}
	return mapped(clip.Colours, func(c int) int {
		if _, known := adopted[c]; !known {
			index, err := p.FindColour(clip.Palette[c].Name)
			if err != nil {
				index, p.Palette = len(p.Palette), grown(p.Palette, clip.Palette[c])
			}
			adopted[c] = index
		}
		return adopted[c]
	})
}
