package drawing

import (
	"math"
	"slices"
	"strconv"

	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

const (
	// Below these radii of a cell, lines would hide the colours.
	leastForBorders   = 2.5
	leastForCellLines = 5
	// rulerRoom is the width that the numbers of rows need.
	rulerRoom = 18
)

// boardSketch is a sketch of a board, and the cells that the camera sees.
type boardSketch struct {
	*sketch
	grid    scene.Grid
	visible func(yield func(cell int) bool)
}

func (s *sketch) drawBoard() {
	grid, reach := s.drawing.grid(s.camera), s.camera.Zoom
	b := boardSketch{s, grid, grid.Within(model.Point{X: -reach, Y: -reach}, model.Point{X: s.Width + reach, Y: s.Height + reach})}
	tiles := scene.Tiles{Grid: grid, Of: s.shade, Fills: s.shades}
	if s.view.Holes {
		tiles.Hole = s.theme.hole
	}
	s.Add(tiles)
	if s.radius >= leastForBorders {
		b.drawBorders()
	}
	b.drawTree()
	b.drawOutlines()
	s.drawChosen(max(.72*s.radius, 5), max(.88*s.radius, 6.5), white, black)
	if s.radius >= leastText/1.1 {
		b.drawCaptions()
	}
	if s.view.Names && s.drawing.hasRulers() {
		b.drawRulers()
	}
}

// drawBorders draws faint lines within regions, and strong ones around them.
func (b boardSketch) drawBorders() {
	var onDark, holes, rim []scene.Segment
	usual := min(2*len(b.colours), 4096)
	onLight, borders := make([]scene.Segment, 0, usual), make([]scene.Segment, 0, usual)
	cellLines := b.radius >= leastForCellLines
	for cell := range b.visible {
		colour := b.colours[cell]
		b.grid.Sides(cell, func(beyond int, side scene.Segment) {
			other := model.Hole
			if beyond >= 0 {
				other = b.colours[beyond]
			}
			switch {
			case colour != model.Hole && other == model.Hole:
				rim = append(rim, side)
			case beyond > cell: // drawn from the other side
			case colour == model.Hole:
				if b.view.Holes && other == model.Hole {
					holes = append(holes, side)
				}
			case colour != other:
				borders = append(borders, side)
			case !cellLines:
			case brightness(b.shades[b.shade[cell]]) < 70:
				onDark = append(onDark, side)
			default:
				onLight = append(onLight, side)
			}
		})
	}
	thin, thick := min(b.radius/10, 1), min(b.radius/9, 2.4)
	if len(b.view.Tree) > 0 {
		thick /= 2
	}
	b.Add(scene.Lines{Segments: holes, Width: thin, Colour: b.theme.unknown},
		scene.Lines{Segments: onLight, Width: thin, Colour: faded(black, .16)},
		scene.Lines{Segments: onDark, Width: thin, Colour: faded(white, .16)},
		scene.Lines{Segments: borders, Width: thick, Colour: b.theme.border},
		scene.Lines{Segments: rim, Width: thick, Colour: b.theme.rim})
}

// drawTree veils the board, whose borders would be mistaken for branches.
func (b boardSketch) drawTree() {
	if len(b.view.Tree) == 0 {
		return
	}
	low, high := b.drawing.bounds(b.view.Holes)
	b.Add(scene.Box{Min: shift(b.camera.ToPixel(low), -2, -2), Max: shift(b.camera.ToPixel(high), 2, 2), Fill: faded(b.theme.paper, .5)})
	b.Add(scene.Lines{Segments: b.segments(b.view.Tree), Width: min(b.radius/2.8, 5), Colour: b.theme.text})
}

// outline returns the sides around a set of cells.
func (b boardSketch) outline(inside []bool) []scene.Segment {
	var sides []scene.Segment
	for cell := range b.visible {
		if inside[cell] {
			b.grid.Sides(cell, func(beyond int, side scene.Segment) {
				if beyond < 0 || !inside[beyond] {
					sides = append(sides, side)
				}
			})
		}
	}
	return sides
}

func (b boardSketch) drawOutlines() {
	width := min(max(b.radius/5, 1.2), 3.5)
	if next := b.view.Next; next != nil && playable(b.puzzle, *next) {
		b.cased(b.outline(b.region(next.Vertex)), width, white, black)
		b.Add(scene.Discs{{At: b.at(next.Vertex), Radius: max(.55*b.radius, 4), Fill: b.palette[next.Colour], Rim: white, Width: .6 * width}})
	}
	if len(b.view.Selected) > 0 {
		selected := make([]bool, len(b.colours))
		for _, v := range b.view.Selected {
			if b.puzzle.Has(v) {
				selected[v] = true
			}
		}
		b.cased(b.outline(selected), width, light.accent, white)
	}
	if hover := b.view.Hover; hover != nil && *hover >= 0 && *hover < len(b.colours) {
		var sides []scene.Segment
		b.grid.Sides(*hover, func(_ int, side scene.Segment) { sides = append(sides, side) })
		b.cased(sides, .6*width, white, b.theme.accent)
	}
}

func (b boardSketch) drawCaptions() {
	longest := b.puzzle.VertexName(len(b.colours) - 1)
	name := scene.Label{Size: min(1.8*b.radius/scene.TextWidth(longest, false), nameSize)}
	named := name.Size >= leastText && b.view.Names && !b.drawing.hasRulers() && len(b.view.Moves)+len(b.view.Tree) == 0
	if !named && b.view.Heat == nil && b.labels == nil {
		return
	}
	var labels scene.Labels
	for cell := range b.visible {
		if b.colours[cell] == model.Hole {
			continue
		}
		text, fill := b.caption(cell), b.shades[b.shade[cell]]
		if next := b.view.Next; next != nil && next.Vertex == cell && playable(b.puzzle, *next) && b.labels != nil {
			text, fill = b.labels[next.Colour], b.palette[next.Colour]
		}
		if text == "" && named {
			name.At, name.Text, name.Colour = b.grid.Centre(cell), b.puzzle.VertexName(cell), inkOn(fill)
			labels = append(labels, name)
		} else if label, ok := inscribe(text, b.grid.Centre(cell), b.radius, fill); ok {
			labels = append(labels, label)
		}
	}
	b.Add(labels)
}

// hasRulers reports whether the cells of a board are named by numbers along its
// edges. The columns of a skew board slant, so its cells carry their own names.
func (d *Drawing) hasRulers() bool { return d.puzzle.Board.Shape != model.SkewTriangle }

// drawRulers numbers the rows and columns, as densely as there is room for.
func (b boardSketch) drawRulers() {
	const size = 10
	board := b.puzzle.Board
	low, high := b.drawing.bounds(b.view.Holes)
	low, high = b.camera.ToPixel(low), b.camera.ToPixel(high)
	var labels scene.Labels
	rule := func(count int, room float64, place func(i int) model.Point) {
		every, pitch := 1, distance(place(0), place(count-1))/float64(max(count-1, 1))
		for i := 0; count > 1 && float64(every)*pitch < room && every < count; i++ {
			every = []int{2, 5, 10}[i%3] * int(math.Pow10(i/3))
		}
		for n := every; n <= count; n += every {
			labels = append(labels, scene.Label{At: place(n - 1), Text: strconv.Itoa(n), Size: size, Colour: b.theme.faint})
		}
	}
	digits := func(n int) float64 { return size * scene.TextWidth(strconv.Itoa(n), false) }
	rule(board.Cols, digits(board.Cols)+5, func(col int) model.Point { return model.Point{X: b.at(col).X, Y: low.Y - size} })
	rule(board.Rows, size+3, func(row int) model.Point {
		y := (b.at(row*board.Cols).Y + b.at(row*board.Cols+min(1, board.Cols-1)).Y) / 2
		return model.Point{X: low.X - 6 - digits(board.Rows)/2, Y: y}
	})
	b.Add(slices.DeleteFunc(labels, func(l scene.Label) bool {
		besideCells := (l.At.X > low.X && l.At.X < high.X) || (l.At.Y > low.Y && l.At.Y < high.Y)
		return !besideCells || !b.sees(l.At, size)
	}))
}
