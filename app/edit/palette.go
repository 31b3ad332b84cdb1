package edit

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/model"
)

var colourNames = []string{"blue", "orange", "green", "red", "yellow", "purple", "black", "white"}

// AddColour extends the palette by a colour with an unused name and look.
func AddColour() Edit {
	return Edit{func(p *model.Puzzle) error {
		fills := model.Fills(p.Palette)
		for i := 0; ; i++ {
			colour := model.Colour{Name: "colour " + strconv.Itoa(len(p.Palette)+1+i-len(colourNames))}
			if i < len(colourNames) {
				colour.Name = colourNames[i]
				if slices.Contains(fills, model.Fills([]model.Colour{colour})[0]) {
					continue
				}
			}
			if !slices.ContainsFunc(p.Palette, func(c model.Colour) bool { return strings.EqualFold(strings.TrimSpace(c.Name), colour.Name) }) {
				p.Palette = grown(p.Palette, colour)
				return nil
			}
		}
	}}
}

// SetColour renames or recolours a palette entry. The others keep their look.
func SetColour(index int, colour model.Colour) Edit {
	return Edit{func(p *model.Puzzle) error {
		if !inRange([]int{index}, len(p.Palette)) {
			return errNoColour
		}
		p.Palette = pinned(p.Palette)
		p.Palette[index] = model.Colour{Name: strings.TrimSpace(colour.Name), Fill: colour.Fill}
		return nil
	}}
}

// RemoveColour takes an entry from the palette. Its vertices get the first
// colour that is left.
func RemoveColour(index int) Edit {
	return Edit{func(p *model.Puzzle) error {
		if !inRange([]int{index}, len(p.Palette)) {
			return errNoColour
		}
		if len(p.Palette) == 1 {
			return errors.New("the palette needs at least one colour")
		}
		p.Palette = slices.Delete(pinned(p.Palette), index, index+1)
		p.Colours = mapped(p.Colours, func(c int) int {
			switch {
			case c == index:
				return 0
			case c > index:
				return c - 1
			}
			return c
		})
		return nil
	}}
}

// pinned copies a palette, and writes down each fill that depends on the
// other entries, so that it outlives a change to them.
func pinned(palette []model.Colour) []model.Colour {
	out := slices.Clone(palette)
	meaningless := model.Fills([]model.Colour{{}})[0]
	for i, fill := range model.Fills(palette) {
		if alone := model.Fills(palette[i : i+1])[0]; alone != fill || alone == meaningless {
			out[i].Fill = fmt.Sprintf("#%02x%02x%02x", fill.R, fill.G, fill.B)
		}
	}
	return out
}
