package layout

import (
	"math"

	"github.com/floodlab/floodlab/model"
)

// Circle puts each island on a circle, in an order that keeps paths and cycles uncrossed.
func Circle(p *model.Puzzle) []model.Point { return arrange(p, islandsOf(p), island.circle) }

func (s island) circle() []model.Point {
	at := make([]model.Point, len(s.next))
	if len(at) == 1 {
		return at
	}
	step := 2 * math.Pi / float64(len(at))
	radius := 0.5 / math.Sin(step/2)
	for i, v := range s.walk() {
		sin, cos := math.Sincos(float64(i) * step)
		at[v] = model.Point{X: radius * sin, Y: -radius * cos}
	}
	return at
}
