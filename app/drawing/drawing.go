// Package drawing shows puzzles on a screen, as reports show them on a page.
package drawing

import (
	"github.com/floodlab/floodlab/app/internal/drawing"
	"github.com/floodlab/floodlab/model"
)

type (
	// Drawing is a puzzle made ready to be painted, and to say what is under a
	// pixel. It may be used from several goroutines.
	Drawing = drawing.Drawing
	// View is what to show on a puzzle. The zero View is the bare puzzle in the light theme.
	View = drawing.View
	// Camera says which part of a puzzle a canvas shows, and how large.
	Camera = drawing.Camera
	// Heat is a vertex's figure on a heat map: a number, or a range.
	Heat = drawing.Heat
	// Span is a line between two points, or the box with those opposite corners.
	Span = drawing.Span
)

// New prepares a valid puzzle, which must not change afterwards.
func New(p *model.Puzzle) *Drawing { return drawing.New(p) }

// ColourLabels returns the short, distinct label that stands for each palette entry.
func ColourLabels(palette []model.Colour) []string { return drawing.ColourLabels(palette) }
