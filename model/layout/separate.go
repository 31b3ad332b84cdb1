package layout

import (
	"math"

	"github.com/floodlab/floodlab/model"
)

// gap is the least distance between two vertices.
const gap = 0.6

// separate enlarges a crowded drawing, and then moves each vertex that is too
// near an earlier one outwards along a spiral until it has room. The spiral
// widens geometrically, so even a heap of vertices costs O(log n) for each.
func separate(at []model.Point) []model.Point {
	const goldenAngle = 2.399963229728653
	enlarge(at)
	placed := make(crowd, len(at))
	radius := 0.0
	for v, home := range at {
		// Siblings are numbered together, so one that had to go far tells of the next.
		if radius *= 0.6; radius < 2 {
			radius = 0.1
		}
		for angle := float64(v); !placed.hasRoom(at[v]); radius, angle = radius*1.15+0.02, angle+goldenAngle {
			sin, cos := math.Sincos(angle)
			reach := radius * (1 + math.Mod(float64(v)*goldenAngle, 0.15))
			at[v] = model.Point{X: home.X + reach*cos, Y: home.Y + reach*sin}
		}
		placed.add(at[v])
	}
	return at
}

// enlarge spreads a drawing at least as far as a disc with unit area for each vertex.
func enlarge(at []model.Point) {
	n := float64(len(at))
	var centre model.Point
	for _, p := range at {
		centre.X, centre.Y = centre.X+p.X/n, centre.Y+p.Y/n
	}
	spread := 1e-9
	for _, p := range at {
		spread += math.Pow(length(minus(p, centre)), 2) / n
	}
	scale(at, max(1, math.Sqrt(n/(2*math.Pi)/spread)))
}

// crowd files points by squares of side gap, which hold three at most.
type crowd map[[2]int32][]model.Point

func squareOf(p model.Point) [2]int32 {
	return [2]int32{int32(math.Floor(p.X / gap)), int32(math.Floor(p.Y / gap))}
}

func (c crowd) add(p model.Point) { c[squareOf(p)] = append(c[squareOf(p)], p) }

func (c crowd) hasRoom(p model.Point) bool {
	square := squareOf(p)
	for _, dx := range [...]int32{0, -1, 1} {
		for _, dy := range [...]int32{0, -1, 1} {
			for _, q := range c[[2]int32{square[0] + dx, square[1] + dy}] {
				if length(minus(p, q)) < gap {
					return false
				}
			}
		}
	}
	return true
}
