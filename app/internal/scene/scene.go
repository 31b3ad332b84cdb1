// Package scene describes a drawing as shapes, strokes and labels, and paints
// it as pixels, SVG, PDF or TikZ, so that all of them agree.
package scene

import (
	"image/color"

	"github.com/floodlab/floodlab/model"
)

// Scene is a drawing. Its unit is a pixel at ordinary density; Y grows downwards.
type Scene struct {
	Width, Height float64
	Background    color.NRGBA
	// Shapes are painted in order, later ones on top.
	Shapes []Shape
}

// Add puts shapes on top of the scene.
func (s *Scene) Add(shapes ...Shape) { s.Shapes = append(s.Shapes, shapes...) }

// Shape is one of Tiles, Lines, Discs, Box and Labels.
type Shape interface{ paint(painter) }

// painter is the set of things that a scene is made of, in one output format.
type painter interface {
	tiles(Tiles)
	lines(Lines)
	disc(Disc)
	box(Box)
	label(Label)
}

func (s *Scene) paint(p painter) {
	if s.Background.A > 0 {
		p.box(Box{Max: model.Point{X: s.Width, Y: s.Height}, Fill: s.Background})
	}
	for _, shape := range s.Shapes {
		shape.paint(p)
	}
}

// Tiles fills the cells of a board, with no seams between them.
type Tiles struct {
	Grid Grid
	// Of gives each cell an index into Fills, or model.Hole for Hole.
	Of    []int
	Fills []color.NRGBA
	Hole  color.NRGBA
}

func (t Tiles) paint(p painter) { p.tiles(t) }

// Segment is a straight line.
type Segment struct{ A, B model.Point }

// Lines strokes segments, with round ends.
type Lines struct {
	Segments []Segment
	Width    float64
	Colour   color.NRGBA
}

func (l Lines) paint(p painter) {
	if len(l.Segments) > 0 {
		p.lines(l)
	}
}

// Disc is a circle, with a rim of the given width centred on its edge.
type Disc struct {
	At        model.Point
	Radius    float64
	Fill, Rim color.NRGBA
	Width     float64
}

// Discs are painted in order.
type Discs []Disc

func (discs Discs) paint(p painter) {
	for _, d := range discs {
		p.disc(d)
	}
}

// Box is a filled upright rectangle.
type Box struct {
	Min, Max model.Point
	Fill     color.NRGBA
}

func (b Box) paint(p painter) { p.box(b) }

// Label is one line of text, centred on a point.
type Label struct {
	At     model.Point
	Text   string
	Size   float64
	Bold   bool
	Colour color.NRGBA
}

// baseline puts the middle of digits and capitals on the label's point.
func (l Label) baseline() float64 { return l.At.Y + 0.365*l.Size }

// Labels are painted in order.
type Labels []Label

func (labels Labels) paint(p painter) {
	for _, l := range labels {
		p.label(l)
	}
}
