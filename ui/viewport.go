package ui

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// spot is what lies under the pointer.
type spot struct {
	pixel, at model.Point
	// cell is the vertex, or else a hole of a board.
	vertex, cell, edge int
}

// press is the start of a click or a drag with the main button.
type press struct {
	spot
	shift, double bool
}

// gesture follows a press until the button is released. Either function may be nil.
type gesture struct{ drag, release func(spot) }

// viewport paints a puzzle into one raster, zooms and pans it, and turns the
// pointer's events into gestures.
type viewport struct {
	widget.BaseWidget
	// onPress returns nil to let the drag pan.
	onPress func(press) *gesture
	onMenu  func(on spot, at fyne.Position)
	// vertexOf maps a vertex of the picture to one of the puzzle.
	vertexOf func(v int) int

	puzzle  *model.Puzzle
	drawing *drawing.Drawing
	view    drawing.View
	camera  drawing.Camera
	// fitted is true until the user zooms or pans.
	fitted bool
	raster *canvas.Raster
	frame  *image.RGBA

	gesture *gesture
	last    fyne.Position
	panned  float32
	hovered int
	clicks  widgets.DoubleClick

	hoverChanged signal
}

func newViewport() *viewport {
	v := &viewport{hovered: none, fitted: true, frame: &image.RGBA{}}
	v.raster = canvas.NewRaster(v.paint)
	v.raster.ScaleMode = canvas.ImageScalePixels
	v.raster.SetMinSize(fyne.NewSize(320, 240))
	v.ExtendBaseWidget(v)
	v.show(&model.Puzzle{}, drawing.View{})
	return v
}

func (v *viewport) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.raster) }

func (v *viewport) show(p *model.Puzzle, view drawing.View) {
	if p != v.puzzle {
		v.puzzle, v.drawing = p, drawing.New(p)
	}
	v.view = view
	v.raster.Refresh()
}

func (v *viewport) paint(width, height int) image.Image {
	if bounds := image.Rect(0, 0, max(width, 1), max(height, 1)); v.frame.Rect != bounds {
		v.frame = image.NewRGBA(bounds)
	}
	view := v.view
	if view.Dark = look.IsDark(); v.hovered != none {
		view.Hover = &v.hovered
	}
	v.drawing.Paint(v.frame, view, v.camera)
	return v.frame
}

func (v *viewport) Resize(size fyne.Size) {
	if size == v.Size() {
		return
	}
	v.BaseWidget.Resize(size)
	if v.camera.Width, v.camera.Height = float64(size.Width), float64(size.Height); v.fitted {
		v.fit()
	}
}

func (v *viewport) fit() {
	frame := v.view
	if b := v.puzzle.Board; b != nil && b.Shape == model.SkewTriangle {
		frame.Holes = false // most are only there to fill the slanted rows
	}
	v.look(v.drawing.Fit(frame, float64(v.Size().Width), float64(v.Size().Height)))
	v.fitted = true
}

func (v *viewport) look(camera drawing.Camera) {
	v.camera, v.fitted = camera, false
	v.raster.Refresh()
}

func (v *viewport) zoom(factor float64) {
	v.look(v.drawing.ZoomAt(v.camera, model.Point{X: v.camera.Width / 2, Y: v.camera.Height / 2}, factor))
}

func point(p fyne.Position) model.Point { return model.Point{X: float64(p.X), Y: float64(p.Y)} }

func found(index int, ok bool) int {
	if !ok {
		return none
	}
	return index
}

// cellAt returns the vertex or hole of the picture under a pixel.
func (v *viewport) cellAt(pixel model.Point) int {
	if v.puzzle.Board != nil {
		return found(v.drawing.CellAt(v.camera, pixel))
	}
	return found(v.drawing.VertexAt(v.camera, pixel))
}

func (v *viewport) spotAt(pixel model.Point) spot {
	s := spot{pixel: pixel, at: v.camera.ToPuzzle(pixel), vertex: none, cell: v.cellAt(pixel), edge: none}
	if v.puzzle.Has(s.cell) {
		s.cell = v.vertexOf(s.cell)
		s.vertex = s.cell
	} else if v.puzzle.Board == nil {
		s.edge = found(v.drawing.EdgeAt(v.camera, pixel))
	}
	return s
}

// along returns the cells that a line between two spots passes over, so that a quick stroke leaves no gaps.
func (v *viewport) along(from, to spot) (cells []int) {
	dx, dy := to.pixel.X-from.pixel.X, to.pixel.Y-from.pixel.Y
	steps := math.Ceil(math.Hypot(dx, dy)/min(max(v.camera.Zoom/4, .25), 4)) + 1
	for step := 1.0; step <= steps; step++ {
		cell := v.cellAt(model.Point{X: from.pixel.X + dx*step/steps, Y: from.pixel.Y + dy*step/steps})
		if cell != none && (len(cells) == 0 || cells[len(cells)-1] != cell) {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (v *viewport) hover(cell int) {
	if cell != v.hovered {
		v.hovered = cell
		v.raster.Refresh()
		v.hoverChanged.emit()
	}
}

func (v *viewport) MouseDown(e *desktop.MouseEvent) {
	v.DragEnd()
	v.last, v.panned = e.Position, 0
	if e.Button == desktop.MouseButtonPrimary {
		v.gesture = v.onPress(press{v.spotAt(point(e.Position)), e.Modifier&fyne.KeyModifierShift != 0, v.clicks.Press(e.Position)})
	}
}

func (v *viewport) MouseUp(e *desktop.MouseEvent) {
	v.DragEnd()
	if e.Button == desktop.MouseButtonSecondary && v.panned < 4 {
		v.onMenu(v.spotAt(point(e.Position)), e.AbsolutePosition)
	}
}

func (v *viewport) Dragged(e *fyne.DragEvent) {
	if v.gesture == nil {
		v.pan(e.Position)
		return
	}
	if v.last = e.Position; v.gesture.drag != nil {
		v.gesture.drag(v.spotAt(point(e.Position)))
	}
	v.hover(v.cellAt(point(e.Position)))
}

func (v *viewport) DragEnd() {
	g := v.gesture
	if v.gesture = nil; g != nil && g.release != nil {
		g.release(v.spotAt(point(v.last)))
	}
}

func (v *viewport) pan(to fyne.Position) {
	by := point(to.Subtract(v.last))
	v.last, v.panned = to, v.panned+float32(math.Hypot(by.X, by.Y))
	v.look(v.camera.Pan(by.X, by.Y))
}

func (v *viewport) MouseIn(e *desktop.MouseEvent) { v.last = e.Position }
func (v *viewport) MouseOut()                     { v.hover(none) }

// MouseMoved also pans, since Fyne sends no drags for the secondary button.
func (v *viewport) MouseMoved(e *desktop.MouseEvent) {
	if e.Button == desktop.MouseButtonSecondary {
		v.pan(e.Position)
	}
	v.hover(v.cellAt(point(e.Position)))
}

func (v *viewport) Scrolled(e *fyne.ScrollEvent) {
	v.look(v.drawing.ZoomAt(v.camera, point(e.Position), math.Exp(min(max(float64(e.Scrolled.DY)/130, -.7), .7))))
}

// sees reports whether a spot is within the picture.
func (v *viewport) sees(s spot) bool {
	return s.pixel.X >= 0 && s.pixel.Y >= 0 && s.pixel.X < v.camera.Width && s.pixel.Y < v.camera.Height
}
