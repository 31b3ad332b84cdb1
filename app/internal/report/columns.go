package report

import (
	"slices"

	"github.com/floodlab/floodlab/app/internal/scene"
)

// Within a table, in units of its text's size.
const (
	cellPadding = .6
	swatchRoom  = 1.4
)

// layOut returns the widths of a table's columns, padding included, and the
// size of text, at most size, with which it fits a width. Only a column of long
// names is narrowed, and wraps.
func (t table) layOut(width, size float64) (widths []float64, fitted float64) {
	const narrowest, leastShare = 11, .68
	widths = make([]float64, len(t.head))
	for i, title := range t.head {
		widths[i] = scene.TextWidth(scene.Spell(title, true), true)
		for _, row := range t.rows {
			w := scene.TextWidth(scene.Spell(row[i].text, row[i].bold), row[i].bold)
			if row[i].swatch.A > 0 {
				w += swatchRoom
			}
			widths[i] = max(widths[i], w)
		}
		widths[i] += 2*cellPadding + .1
	}
	total := func() (all float64) {
		for _, w := range widths {
			all += w
		}
		return all
	}
	if widest := slices.Index(widths, slices.Max(widths)); widths[widest] > narrowest {
		widths[widest] = max(widths[widest]-max(total()-width/size, 0), narrowest)
	}
	fitted = min(size, width/total())
	stretch := max(leastShare*width/total(), fitted)
	for i := range widths {
		widths[i] *= stretch
	}
	return widths, fitted
}

// rows cuts figures into the rows that fit across a page.
func rows(figures []figure) (all [][]figure) {
	taken := 0.0
	for _, f := range figures {
		if taken += f.slot(); len(all) == 0 || taken > pageWidth {
			all, taken = append(all, nil), f.slot()
		}
		all[len(all)-1] = append(all[len(all)-1], f)
	}
	return all
}
