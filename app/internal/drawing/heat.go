package drawing

import (
	"math"
	"strconv"

	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

// Heat is a vertex's figure on a heat map: a number, or a range.
type Heat struct {
	Lower, Upper int
	// Known is false for a vertex without a figure, which is left grey.
	Known bool
}

// String returns the figure as it is drawn: "7", "7–9" or nothing.
func (h Heat) String() string {
	switch {
	case !h.Known:
		return ""
	case h.Lower == h.Upper:
		return strconv.Itoa(h.Upper)
	}
	return strconv.Itoa(h.Lower) + "–" + strconv.Itoa(h.Upper)
}

const (
	mostHeatShades = 32
	// keyRoom is the height that the key of a heat map needs.
	keyRoom = 40
)

// shadeByHeat colours the vertices by their upper bounds. The last shade is
// for those that have none.
func (s *sketch) shadeByHeat() {
	s.coolest, s.hottest = math.MaxInt32, 0
	for _, h := range s.view.Heat {
		if h.Known {
			s.coolest, s.hottest = min(s.coolest, h.Upper), max(s.hottest, h.Upper)
		}
	}
	span := max(s.hottest-s.coolest, 0)
	steps := min(span, mostHeatShades-1)
	s.shade, s.shades = make([]int, len(s.colours)), nil
	for i := range steps + 1 {
		s.shades = append(s.shades, heatColour(float64(i)/float64(max(steps, 1))))
	}
	s.shades = append(s.shades, s.theme.unknown)
	for v, h := range s.view.Heat {
		switch {
		case s.colours[v] == model.Hole:
			s.shade[v] = model.Hole
		case h.Known:
			s.shade[v] = (h.Upper - s.coolest) * steps / max(span, 1)
		default:
			s.shade[v] = steps + 1
		}
	}
}

// drawHeatKey shows the scale of a heat map at the foot of the canvas.
func (s *sketch) drawHeatKey() {
	const half = 60
	if s.view.Heat == nil || s.hottest <= s.coolest || min(s.Width/2, s.Height) <= 4*keyRoom {
		return
	}
	middle, shades := model.Point{X: s.Width / 2, Y: s.Height - keyRoom/2}, s.shades[:len(s.shades)-1]
	plate := scene.Segment{A: shift(middle, -half-40, 0), B: shift(middle, half+85, 0)}
	s.Add(scene.Lines{Segments: []scene.Segment{plate}, Width: 24, Colour: s.theme.paper})
	step := 2 * half / float64(len(shades))
	for i, shade := range shades {
		s.Add(scene.Box{Min: shift(middle, float64(i)*step-half, -5), Max: shift(middle, half, 5), Fill: shade})
	}
	for side, text := range []string{strconv.Itoa(s.coolest), strconv.Itoa(s.hottest) + " moves"} {
		away := float64(2*side-1) * (half + 8 + scene.TextWidth(text, false)*nameSize/2)
		s.Add(scene.Labels{{At: shift(middle, away, 0), Text: text, Size: nameSize, Colour: s.theme.text}})
	}
}
