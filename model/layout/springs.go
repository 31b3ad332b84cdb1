package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// springs ties each vertex to its neighbours and to some far-apart pivots,
// each of which pulls for the vertices around it. With every vertex a pivot
// this is the spring model of Kamada and Kawai.
type springs struct {
	island
	pivots []int32
	// distance has a row for each vertex, with its distance from each pivot.
	distance []float32
}

func (s island) newSprings(k int) springs {
	sp := springs{s, make([]int32, k), make([]float32, k*len(s.next))}
	nearest := slices.Repeat([]int32{math.MaxInt32}, len(s.next))
	pivot := int32(len(s.next) - 1)
	for i := range k {
		sp.pivots[i] = pivot
		_, distance := s.search(pivot)
		for v, d := range distance {
			sp.distance[v*k+i], nearest[v] = float32(d), min(nearest[v], d)
		}
		pivot = int32(slices.Index(nearest, slices.Max(nearest)))
	}
	return sp
}

func (s springs) row(v int) []float32 { return s.distance[v*len(s.pivots):][:len(s.pivots)] }

// project gives a start without folds: the two main axes of the distances to
// the pivots (the pivot scaling of Brandes and Pich).
func (s springs) project(random *rand.Rand) []model.Point {
	const mostPivots, rounds = 30, 12
	n, k := len(s.next), min(len(s.pivots), mostPivots)
	table, mean := make([]float64, n*k), make([]float64, k)
	for v := range n {
		row, sum := table[v*k:][:k], 0.0
		for i, d := range s.row(v)[:k] {
			row[i] = float64(d * d)
			sum += row[i]
		}
		for i := range row {
			row[i] -= sum / float64(k)
			mean[i] += row[i] / float64(n)
		}
	}
	for i := range table {
		table[i] -= mean[i%k]
	}
	axes, at := make([]model.Point, k), make([]model.Point, n)
	for i := range axes {
		axes[i] = model.Point{X: random.Float64(), Y: random.Float64()}
	}
	for range rounds {
		orthonormalise(axes)
		next := make([]model.Point, k)
		for v := range at {
			var p model.Point
			for i, t := range table[v*k:][:k] {
				p.X, p.Y = p.X+t*axes[i].X, p.Y+t*axes[i].Y
			}
			for i, t := range table[v*k:][:k] {
				next[i].X, next[i].Y = next[i].X+t*p.X, next[i].Y+t*p.Y
			}
			at[v] = p
		}
		axes = next
	}
	s.fit(at)
	return at
}

// orthonormalise treats the X and the Y of the points as two vectors.
func orthonormalise(axes []model.Point) {
	const tiny = 1e-30
	xx, xy, yy := tiny, 0.0, tiny
	for _, a := range axes {
		xx, xy = xx+a.X*a.X, xy+a.X*a.Y
	}
	for i, a := range axes {
		axes[i].Y -= a.X * xy / xx
		yy += axes[i].Y * axes[i].Y
	}
	for i, a := range axes {
		axes[i] = model.Point{X: a.X / math.Sqrt(xx), Y: a.Y / math.Sqrt(yy)}
	}
}

// fit scales a drawing so that distances from the first pivot are right on average.
func (s springs) fit(at []model.Point) {
	have, want := 1e-30, 0.0
	for v, p := range at {
		have, want = have+length(minus(p, at[s.pivots[0]])), want+float64(s.row(v)[0])
	}
	scale(at, want/have)
}

func scale(at []model.Point, factor float64) {
	for v, p := range at {
		at[v] = model.Point{X: p.X * factor, Y: p.Y * factor}
	}
}

// relax moves each vertex in turn to where its springs balance.
func (s springs) relax(at []model.Point, rounds int) []model.Point {
	const settled = 1e-3
	share := float64(len(at)) / float64(len(s.pivots))
	for range rounds {
		moved := 0.0
		for v, p := range at {
			var sum model.Point
			total := 0.0
			pull := func(other model.Point, rest, weight float64) {
				away := minus(p, other)
				reach := rest / (length(away) + 1e-9)
				sum.X += weight * (other.X + away.X*reach)
				sum.Y += weight * (other.Y + away.Y*reach)
				total += weight
			}
			for _, u := range s.next[v] {
				pull(at[u], 1, 1)
			}
			for i, d := range s.row(v) {
				// A near pivot speaks for few vertices.
				if d := float64(d); d > 1 {
					pull(at[s.pivots[i]], d, min(share, d)/(d*d))
				}
			}
			at[v] = model.Point{X: sum.X / total, Y: sum.Y / total}
			moved = max(moved, length(minus(at[v], p)))
		}
		if moved < settled {
			break
		}
	}
	return at
}
