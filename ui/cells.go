package ui

import (
	"image/color"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

func field(title string, width float32, align fyne.TextAlign) widgets.Field {
	return widgets.Field{Title: widgets.Cell{Text: title}, Width: width, Align: align}
}

func growing(f widgets.Field) widgets.Field {
	f.Grow = true
	return f
}

// swatches makes cells of a palette's colours.
type swatches struct {
	palette []model.Colour
	fills   []color.RGBA
	labels  []string
}

func newSwatches(palette []model.Colour, prefs *preferences) swatches {
	s := swatches{palette: palette, fills: model.Fills(palette), labels: make([]string, len(palette))}
	if prefs.ColourLabels {
		s.labels = drawing.ColourLabels(palette)
	}
	return s
}

func (s swatches) cell(colour int) widgets.Cell {
	return widgets.Cell{Text: s.palette[colour].Name, Swatch: s.fills[colour], Mark: s.labels[colour]}
}

func figureCell(f app.Figure) widgets.Cell {
	if !f.Known {
		return widgets.Cell{}
	}
	cell := widgets.Cell{Text: span(f.Lower, f.Upper), Ink: proofInk(f.Lower, f.Upper)}
	if f.Lower == f.Upper {
		cell.Icon = "check"
	}
	return cell
}
