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
	out.tidy(len(g.Palette), func(c int) *string { return &g.Palette[c].Name }, fold)
	return g
}

// tidy puts each of n names on one line, keeping their keys distinct.
func (out *output) tidy(n int, name func(i int) *string, key func(string) string) {
	taken := make(map[string]bool, n)
	for i := range n {
		taken[key(*name(i))] = true
	}
	for i := range n {
		old := *name(i)
		tidied := cmp.Or(oneLine(old), "_")
		if tidied == old {
			continue
		}
		for taken[key(tidied)] && key(tidied) != key(old) {
			tidied += "_" + strconv.Itoa(i+1)
		}
		*name(i), taken[key(tidied)] = tidied, true
		out.note("this format cannot hold the name %s, which is now %s", quote(old), quote(tidied))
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
