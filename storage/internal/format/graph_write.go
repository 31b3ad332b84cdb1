package format

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// portable returns p as a graph whose names are fit for formats that trim
// them, or that have no way to write a control character.
func (out *output) portable(p *model.Puzzle) *model.Puzzle {
	g := p.AsGraph()
	out.tidy(len(g.Names), func(v int) *string { return &g.Names[v] }, strings.Clone)
	out.tidyPalette(g)
	return g
}

func (out *output) tidyPalette(p *model.Puzzle) {
	out.tidy(len(p.Palette), func(c int) *string { return &p.Palette[c].Name }, colourKey)
}

// tidy puts each of n names on one line, and makes their keys distinct.
func (out *output) tidy(n int, name func(i int) *string, key func(string) string) {
	owner := make(map[string]int, n)
	for i := n - 1; i >= 0; i-- {
		owner[key(*name(i))] = i
	}
	for i := range n {
		old := *name(i)
		tidied := cmp.Or(oneLine(old), "_")
		for other, taken := owner[key(tidied)]; taken && other != i; other, taken = owner[key(tidied)] {
			tidied += "_" + strconv.Itoa(i+1)
		}
		if tidied != old {
			*name(i), owner[key(tidied)] = tidied, i
			out.note("this format cannot hold the name %s, which is now %s", quote(old), quote(tidied))
		}
	}
}

// decimal writes a coordinate in full and with a point, which every graph format accepts.
func decimal(x float64) string {
	text := strconv.FormatFloat(x, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}
