package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// output is what to write, and the text so far.
type output struct {
	collection string
	puzzles    []*model.Puzzle
	bytes.Buffer
	notes
}

func (out *output) printf(pattern string, args ...any) { fmt.Fprintf(&out.Buffer, pattern, args...) }

// Write writes c in the named format and returns notes on what was lost.
func Write(w io.Writer, name string, c Contents) ([]string, error) {
	f, err := lookup(name)
	if err != nil {
		return nil, err
	}
	if err := f.accepts(c.Puzzles); err != nil {
		return nil, err
	}
	out := &output{collection: c.Collection, puzzles: c.Puzzles}
	if err := f.write(out); err != nil {
		return nil, fmt.Errorf("the %s format %w; a .floodlab file holds any puzzle", f.Name, err)
	}
	if out.Len() > maxBytes {
		out.note("the file is larger than %d MiB, the most that Floodlab reads back", maxBytes>>20)
	}
	_, err = out.WriteTo(w)
	return out.list, err
}

func (f Format) accepts(puzzles []*model.Puzzle) error {
	switch {
	case !f.Writable():
		return fmt.Errorf("the %s format can be read but not written", f.Name)
	case len(puzzles) == 0:
		return errors.New("there is no puzzle to write")
	case len(puzzles) > 1 && !f.Several:
		return fmt.Errorf("the %s format holds one puzzle, not %d; a .floodlab file holds a collection", f.Name, len(puzzles))
	}
	for _, p := range puzzles {
		if err := p.Validate(); err != nil {
			return fmt.Errorf("puzzle %s: %w", quote(p.Name), err)
		}
		if p.Order() == 0 && f.Name != floodlabName {
			return fmt.Errorf("puzzle %s has no vertices, which only a .floodlab file can hold", quote(p.Name))
		}
	}
	return nil
}

// feature is a part of a puzzle that not every format has a place for.
type feature struct {
	name string
	in   func(p *model.Puzzle) bool
}

var (
	puzzleName = feature{"puzzle names", func(p *model.Puzzle) bool { return p.Name != "" }}
	puzzleNote = feature{"notes", func(p *model.Puzzle) bool { return p.Notes != "" }}
	tags       = feature{"tags", func(p *model.Puzzle) bool { return len(p.Tags) > 0 }}
	root       = feature{"the root", func(p *model.Puzzle) bool { return p.Root != nil }}
	linkSet    = feature{"the link set", func(p *model.Puzzle) bool { return len(p.Link) > 0 }}
	boardShape = feature{"the board's shape (cells become vertices)", func(p *model.Puzzle) bool { return p.Board != nil }}
	shades     = feature{"the shades chosen for colours", func(p *model.Puzzle) bool {
		return slices.ContainsFunc(p.Palette, func(c model.Colour) bool { return c.Fill != "" })
	}}
	unusedColours = feature{"unused colours", func(p *model.Puzzle) bool { return slices.Contains(usedColours(p), false) }}
)

func usedColours(p *model.Puzzle) []bool {
	used := make([]bool, len(p.Palette))
	for _, c := range p.Colours {
		if c != model.Hole {
			used[c] = true
		}
	}
	return used
}

// drops notes those of the features that the puzzles have.
func (out *output) drops(features ...feature) {
	var lost []string
	for _, f := range features {
		if slices.ContainsFunc(out.puzzles, f.in) {
			lost = append(lost, f.name)
		}
	}
	if len(lost) > 0 {
		out.note("this format cannot hold %s", strings.Join(lost, ", "))
	}
}
