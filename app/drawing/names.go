package drawing

import (
	"slices"
	"unicode/utf8"

	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

const (
	nameSize = 12
	// mostInscribed is the length up to which names go inside their vertices.
	mostInscribed = 3
	// mostLetters is the length at which a name is cut short.
	mostLetters = 22
)

// allShort reports whether every name fits inside a vertex. A mixture of names
// inside and outside would be hard to read.
func allShort(names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return utf8.RuneCountInString(name) > mostInscribed })
}

func shownName(name string) string { return scene.Shorten(name, mostLetters) }

// nameOverhang returns how far, in pixels, a name may stick out beside its vertex.
func (d *Drawing) nameOverhang() float64 {
	widest := 0.0
	for _, name := range d.puzzle.Names[:min(len(d.puzzle.Names), 500)] {
		widest = max(widest, scene.TextWidth(shownName(name), false))
	}
	return max(0, widest*nameSize/2-24)
}

// drawNames puts each name below, above or beside its vertex, wherever it
// covers no vertex and no other name. A name with no room waits for more zoom.
func (s *sketch) drawNames(vertices []int, discs scene.Discs) {
	if len(vertices) == 0 || s.radius < 5 {
		return
	}
	room := newRoom(s.Width, s.Height)
	for _, d := range discs {
		room.take(d.At, .8*d.Radius, .8*d.Radius)
	}
	for _, seat := range s.drawing.seats(s.view.Moves) {
		room.take(s.badgePlace(seat.vertex, seat.rank), .8*s.badgeRadius(), .8*s.badgeRadius())
	}
	size := min(max(.7*s.radius, 10), nameSize+2)
	plates := scene.Lines{Width: size + 3, Colour: faded(s.theme.paper, .82)}
	var labels scene.Labels
	for _, v := range vertices {
		text, reach := shownName(s.puzzle.Names[v]), s.radius+3
		if slices.Contains(s.view.Link, v) || (s.view.Root != nil && *s.view.Root == v) {
			reach = 1.42*s.radius + 6
		}
		halfWidth, halfHeight := scene.TextWidth(text, false)*size/2, .6*size
		dx, dy := reach+halfWidth+3, reach+halfHeight
		for _, offset := range []model.Point{{Y: dy}, {Y: -dy}, {X: dx}, {X: -dx}} {
			if at := shift(s.at(v), offset.X, offset.Y); room.free(at, halfWidth, halfHeight-2) {
				room.take(at, halfWidth+2, halfHeight-2)
				half := max(0, halfWidth-size/4)
				plates.Segments = append(plates.Segments, scene.Segment{A: shift(at, -half, 0), B: shift(at, half, 0)})
				labels = append(labels, scene.Label{At: at, Text: text, Size: size, Colour: s.theme.text})
				break
			}
		}
	}
	s.Add(plates, labels)
}

// room records, in coarse squares, which parts of the canvas are taken.
type room struct {
	cols, rows int
	taken      []bool
}

const roomSquare = 4

func newRoom(width, height float64) room {
	cols, rows := int(width/roomSquare)+1, int(height/roomSquare)+1
	return room{cols, rows, make([]bool, cols*rows)}
}

func (r room) squares(at model.Point, halfWidth, halfHeight float64) (left, top, right, bottom int) {
	return int((at.X - halfWidth) / roomSquare), int((at.Y - halfHeight) / roomSquare),
		int((at.X+halfWidth)/roomSquare) + 1, int((at.Y+halfHeight)/roomSquare) + 1
}

func (r room) free(at model.Point, halfWidth, halfHeight float64) bool {
	left, top, right, bottom := r.squares(at, halfWidth, halfHeight)
	if left < 0 || top < 0 || right > r.cols || bottom > r.rows {
		return false
	}
	for y := top; y < bottom; y++ {
		if slices.Contains(r.taken[y*r.cols+left:y*r.cols+right], true) {
			return false
		}
	}
	return true
}

func (r room) take(at model.Point, halfWidth, halfHeight float64) {
	left, top, right, bottom := r.squares(at, halfWidth, halfHeight)
	for y := max(top, 0); y < min(bottom, r.rows); y++ {
		for x := max(left, 0); x < min(right, r.cols); x++ {
			r.taken[y*r.cols+x] = true
		}
	}
}
