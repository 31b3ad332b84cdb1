// Package edit changes puzzles. An Edit is a value, Apply turns one puzzle
// into the next without touching the first, and a History undoes and redoes.
package edit

import (
	"errors"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// Edit is one change to a puzzle.
type Edit struct {
	// change is given a shallow copy of the puzzle. It replaces the slices
	// that it alters, so a stroke on a large board copies nothing but colours.
	change func(p *model.Puzzle) error
}

var (
	errNoVertex = errors.New("that vertex is not in the puzzle")
	errNoEdge   = errors.New("that edge is not in the puzzle")
	errNoColour = errors.New("that colour is not in the palette")
)

// Apply returns the valid puzzle that e makes of p, or the reason why there
// is none. The two puzzles may share memory.
func (e Edit) Apply(p *model.Puzzle) (*model.Puzzle, error) {
	next := *p
	if err := e.change(&next); err != nil {
		return nil, err
	}
	if err := next.Validate(); err != nil {
		return nil, err
	}
	return &next, nil
}

// Describe sets the name, notes and tags. Blank and repeated tags are dropped.
func Describe(name, notes string, tags []string) Edit {
	return Edit{func(p *model.Puzzle) error {
		p.Name, p.Notes, p.Tags = strings.TrimSpace(name), notes, nil
		if p.Name == "" {
			return errors.New("a puzzle needs a name")
		}
		for _, tag := range tags {
			if tag = strings.TrimSpace(tag); tag != "" && !slices.Contains(p.Tags, tag) {
				p.Tags = append(p.Tags, tag)
			}
		}
		return nil
	}}
}

// Paint gives a colour to vertices. On a board it also fills holes, and
// model.Hole makes them.
func Paint(vertices []int, colour int) Edit {
	return Edit{func(p *model.Puzzle) error {
		if !inRange(vertices, len(p.Colours)) {
			return errNoVertex
		}
		p.Colours = slices.Clone(p.Colours)
		for _, v := range vertices {
			p.Colours[v] = colour
		}
		renumberChosen(p, func(v int) int { return v })
		return nil
	}}
}

// Fill paints the whole region that holds a vertex, or on a board the whole
// patch of holes.
func Fill(vertex, colour int) Edit {
	return Edit{func(p *model.Puzzle) error {
		if !inRange([]int{vertex}, len(p.Colours)) {
			return errNoVertex
		}
		// Counting holes as one more colour makes a patch of them a region.
		solid := *p
		solid.Colours = mapped(p.Colours, func(c int) int { return c - model.Hole })
		game := model.NewGame(&solid)
		game.Play(model.Move{Vertex: vertex, Colour: colour - model.Hole})
		p.Colours = mapped(game.Colours(), func(c int) int { return c + model.Hole })
		renumberChosen(p, func(v int) int { return v })
		return nil
	}}
}

// SetRoot chooses the root; nil chooses none.
func SetRoot(root *int) Edit {
	return Edit{func(p *model.Puzzle) error {
		p.Root = nil
		if root != nil {
			p.Root = new(*root)
		}
		return nil
	}}
}

// SetLink chooses the vertices to link.
func SetLink(vertices []int) Edit {
	return Edit{func(p *model.Puzzle) error {
		p.Link = vertices
		if slices.ContainsFunc(vertices, func(v int) bool { return !p.Has(v) }) {
			return errNoVertex
		}
		renumberChosen(p, func(v int) int { return v })
		return nil
	}}
}

// renumberChosen moves the root and the link set to their new numbers, and
// forgets those that are no longer vertices of p.
func renumberChosen(p *model.Puzzle, to func(v int) int) {
	root, link := p.Root, p.Link
	p.Root, p.Link = nil, nil
	if root != nil && p.Has(to(*root)) {
		p.Root = new(to(*root))
	}
	for _, v := range link {
		if v = to(v); p.Has(v) && !slices.Contains(p.Link, v) {
			p.Link = append(p.Link, v)
		}
	}
}

func inRange(indices []int, n int) bool {
	return !slices.ContainsFunc(indices, func(i int) bool { return i < 0 || i >= n })
}

func mapped[T, U any](items []T, f func(T) U) []U {
	out := make([]U, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}

// grown appends without writing to memory that an earlier puzzle may share.
func grown[T any](items []T, more ...T) []T { return append(slices.Clip(items), more...) }
