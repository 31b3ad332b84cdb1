package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// palette is a row of swatches, of which one is the current colour.
type palette struct {
	*shell
	content fyne.CanvasObject
	row     *fyne.Container
	// after follows the swatches.
	after   []fyne.CanvasObject
	onPick  func(colour int)
	onMenu  func(colour int, at fyne.Position)
	current int

	colours  []model.Colour
	keys     string
	labelled bool
	swatches []*widgets.Button
}

func newPalette(s *shell, onPick func(colour int), after ...fyne.CanvasObject) *palette {
	p := &palette{shell: s, row: widgets.Row(1, nil), onPick: onPick, after: after}
	p.content = container.NewHScroll(p.row)
	return p
}

// show draws the swatches of a palette. They bear their number keys, unless colours are labelled.
func (p *palette) show(colours []model.Colour) {
	if !slices.Equal(colours, p.colours) || p.labelled != p.prefs.ColourLabels || p.row.Objects == nil {
		p.colours, p.labelled, p.swatches, p.row.Objects = colours, p.prefs.ColourLabels, nil, nil
		p.keys = colourKeys(colours)
		labels := drawing.ColourLabels(colours)
		for i, fill := range model.Fills(colours) {
			swatch := p.tips.Button("", "", colours[i].Name, func() { p.pick(i) })
			if i < len(p.keys) {
				swatch.Label = p.keys[i : i+1]
				swatch.Tip += " (key " + swatch.Label + ")"
			}
			if swatch.Swatch = fill; p.labelled {
				swatch.Label = labels[i]
			}
			if p.onMenu != nil {
				swatch.OnMenu = func(at fyne.Position) { p.onMenu(i, at) }
			}
			p.swatches, p.row.Objects = append(p.swatches, swatch), append(p.row.Objects, swatch)
		}
		p.row.Objects = append(p.row.Objects, p.after...)
		p.content.Refresh()
	}
	p.mark(max(min(p.current, len(colours)-1), 0))
}

func (p *palette) mark(colour int) {
	p.current = colour
	for i, swatch := range p.swatches {
		swatch.SetOn(i == colour)
	}
}

func (p *palette) pick(colour int) {
	p.mark(colour)
	p.onPick(colour)
}

// key picks the colour of a number key.
func (p *palette) key(r rune) {
	if colour := strings.IndexRune(p.keys, r); colour >= 0 {
		p.pick(colour)
	}
}

// colourKeys returns the key of each of the first ten colours. Colours that
// are all named by digits, as in many files, answer to their names.
func colourKeys(colours []model.Colour) string {
	const digits = "1234567890"
	if slices.ContainsFunc(colours, func(c model.Colour) bool { return len(c.Name) != 1 || !strings.Contains(digits, c.Name) }) {
		return digits[:min(len(colours), len(digits))]
	}
	return strings.Join(mapped(colours, func(c model.Colour) string { return c.Name }), "")
}
