package format

import (
	"image/color"
	"slices"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/floodlab/floodlab/model"
)

// DOT cannot end a string with one backslash, so all are doubled; in a label two stand for one.
var dotQuoting = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func dotString(text string) string { return `"` + dotQuoting.Replace(text) + `"` }

func writeDOT(out *output) error {
	for _, p := range out.puzzles {
		out.writeDOTGraph(out.portable(p))
	}
	out.drops(boardShape)
	return nil
}

func (out *output) writeDOTGraph(p *model.Puzzle) {
	extras := extrasOf(p)
	fills := dotFills(p.Palette, extras.Palette)
	out.printf("graph %s {\n  %s=%s;\n", dotString(oneLine(p.Name)), extrasKey, dotString(extras.String()))
	out.WriteString("  inputscale=72;\n  node [style=filled];\n")
	ids := make([]string, len(p.Names))
	for v, name := range p.Names {
		ids[v] = dotString(name)
		out.printf("  %s [fillcolor=%q", ids[v], fills[p.Colours[v]])
		if strings.Contains(name, `\`) {
			out.printf(", label=%s", ids[v])
		}
		if len(p.Positions) > 0 {
			out.printf(`, pos="%s,%s!"`, decimal(p.Positions[v].X), decimal(0-p.Positions[v].Y))
		}
		out.WriteString("];\n")
	}
	for _, e := range p.Edges {
		out.printf("  %s -- %s;\n", ids[e.A], ids[e.B])
	}
	out.WriteString("}\n")
}

// dotFills gives each colour a distinct value that Graphviz can draw, and
// records in listed those that are not the colour's name.
func dotFills(palette []model.Colour, listed []fileColour) []string {
	values := make([]string, len(palette))
	for c, fill := range model.Fills(palette) {
		values[c] = palette[c].Name
		if _, known := colornames.Map[fold(values[c])]; known && palette[c].Fill == "" {
			continue
		}
		isOther := func(other model.Colour) bool { return other != palette[c] && fold(other.Name) == hex(fill) }
		for slices.Contains(values[:c], hex(fill)) || slices.ContainsFunc(palette, isOther) {
			fill = nextShade(fill)
		}
		if values[c] = hex(fill); values[c] != palette[c].Name {
			listed[c].Written = values[c]
		}
	}
	return values
}

func nextShade(c color.RGBA) color.RGBA {
	if c.B++; c.B == 0 {
		c.G++
	}
	return c
}
