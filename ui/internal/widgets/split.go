package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/floodlab/floodlab/ui/internal/look"
)

// Panes puts a pane on each side of a centre. The sides keep their width when
// the window is resized, and can be dragged wider.
func Panes(left, centre, right fyne.CanvasObject, leftWidth, rightWidth float32) *fyne.Container {
	p := &panes{sides: [2]fyne.CanvasObject{left, right}, centre: centre, widths: [2]float32{leftWidth, rightWidth}}
	box := container.New(p, centre, left, right)
	for side, sign := range []float32{1, -1} {
		g := &grip{moved: func(dx float32) {
			p.widths[side] = p.sides[side].Size().Width + sign*dx
			p.Layout(nil, box.Size())
		}}
		g.ExtendBaseWidget(g)
		p.grips[side] = g
		box.Add(g)
	}
	return box
}

type panes struct {
	sides  [2]fyne.CanvasObject
	centre fyne.CanvasObject
	grips  [2]*grip
	widths [2]float32
}

const gripWidth = 7

func (p *panes) MinSize([]fyne.CanvasObject) fyne.Size {
	return line{}.MinSize([]fyne.CanvasObject{p.sides[0], p.centre, p.sides[1]})
}

func (p *panes) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	spare := max(size.Width-p.MinSize(nil).Width, 0)
	var widths [2]float32
	for _, side := range []int{1, 0} {
		if p.sides[side].Visible() {
			least := p.sides[side].MinSize().Width
			extra := min(max(p.widths[side]-least, 0), spare)
			widths[side], spare = least+extra, spare-extra
		}
	}
	put := func(object fyne.CanvasObject, x, width float32) {
		object.Move(fyne.NewPos(x, 0))
		object.Resize(fyne.NewSize(width, size.Height))
	}
	put(p.sides[0], 0, widths[0])
	put(p.centre, widths[0], size.Width-widths[0]-widths[1])
	put(p.sides[1], size.Width-widths[1], widths[1])
	for side, x := range []float32{widths[0], size.Width - widths[1]} {
		if g := p.grips[side]; g != nil {
			Show(g, p.sides[side].Visible())
			put(g, x-gripWidth/2, gripWidth)
		}
	}
}

// grip is the hairline between two panes.
type grip struct {
	widget.BaseWidget
	moved func(dx float32)
}

func (g *grip) Dragged(e *fyne.DragEvent) { g.moved(e.Dragged.DX) }
func (g *grip) DragEnd()                  {}
func (g *grip) Cursor() desktop.Cursor    { return desktop.HResizeCursor }

func (g *grip) CreateRenderer() fyne.WidgetRenderer {
	return &sketch{widget: g, minSize: func() fyne.Size { return fyne.Size{} }, draw: func(s *sketch, size fyne.Size) {
		s.box(area{gripWidth / 2, 0, 1, size.Height}, theme.Color(look.Rule), 0)
	}}
}
