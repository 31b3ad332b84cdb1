// Package samples holds the puzzles that a new library starts with.
package samples

import (
	"strings"

	"github.com/floodlab/floodlab/model"
)

// All returns new copies of the samples: boards first, and the showpiece first of all.
func All() []*model.Puzzle { return append(boards(), graphs()...) }

// sample is what every sample has beside its shape.
type sample struct {
	name, notes string
	// root and link name vertices; link's are split by spaces.
	root, link string
}

// Samples are drawn with these letters, and '.' for a hole.
const letters = "BYRGPOKW"

var colourNames = [len(letters)]string{"blue", "yellow", "red", "green", "purple", "orange", "black", "white"}

// finish colours p with a letter for each vertex, and describes it. Samples are
// fixed and tested, so a fault in one is the programmer's.
func (s sample) finish(p *model.Puzzle, colours string, tags ...string) *model.Puzzle {
	p.Name, p.Notes, p.Tags = s.name, s.notes, tags
	index := map[rune]int{'.': model.Hole}
	for i, letter := range letters {
		if strings.ContainsRune(colours, letter) {
			index[letter] = len(p.Palette)
			p.Palette = append(p.Palette, model.Colour{Name: colourNames[i]})
		}
	}
	for _, letter := range colours {
		p.Colours = append(p.Colours, index[letter])
	}
	if s.root != "" {
		p.Root = new(mustFind(p, s.root))
	}
	for name := range strings.FieldsSeq(s.link) {
		p.Link = append(p.Link, mustFind(p, name))
	}
	return p
}

func mustFind(p *model.Puzzle, name string) int {
	v, err := p.FindVertex(name)
	if err != nil {
		panic("sample " + p.Name + ": " + err.Error())
	}
	return v
}
