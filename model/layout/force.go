package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Force lets springs pull each island into shape, so that distances in the
// drawing match distances in the graph. Long paths and cycles are folded to
// fill a window. The work is about linear in the size of the puzzle.
func Force(p *model.Puzzle) []model.Point {
	islands, size := islandsOf(p), 1
	for _, s := range islands {
		size += len(s.next) + s.edges/2
	}
	// Small puzzles can afford a spring between every two vertices, and several tries.
	pivots := min(max(600_000/size, 6), 400)
	rounds := min(max(10_000_000/size, 15), 150)
	tries := min(max(2_000/size, 1), 16)
	return arrange(p, islands, func(s island) []model.Point {
		n := len(s.next)
		chain := !slices.ContainsFunc(s.next, func(next []int32) bool { return len(next) > 2 })
		switch {
		case chain && s.edges < n:
			return s.foldedPath()
		case chain && n > longestRing:
			return s.foldedCycle()
		case chain, 2*s.edges == n*(n-1):
			return s.circle()
		}
		at := s.bestOf(tries, s.newSprings(min(pivots, n)), rounds)
		turn(at)
		return at
	})
}

// bestOf relaxes from a projection and then from random starts, and keeps the tidiest.
func (s island) bestOf(tries int, springs springs, rounds int) []model.Point {
	const mostEdges = 200 // whose crossings are worth counting
	random := rand.New(rand.NewPCG(1, 1))
	scatter := func(at []model.Point, reach float64) []model.Point {
		for v := range at {
			at[v].X += reach * (random.Float64() - 0.5)
			at[v].Y += reach * (random.Float64() - 0.5)
		}
		return at
	}
	// Vertices with the same neighbours project to one point, and need a nudge to part.
	best := springs.relax(scatter(springs.project(random), 0.5), rounds)
	if s.edges > mostEdges {
		return separate(best)
	}
	at, least := best, math.MaxInt
	for try := 0; try < tries && least > 0; try++ {
		if try > 0 {
			at = springs.relax(scatter(make([]model.Point, len(at)), math.Sqrt(float64(len(at)))), rounds)
		}
		for _, candidate := range [][]model.Point{at, s.straightened(at)} {
			candidate = separate(slices.Clone(candidate))
			if clutter := s.clutter(candidate); clutter < least {
				best, least = candidate, clutter
			}
		}
	}
	return best
}

// straightened pulls every chain of vertices of degree 2 taut between its
// ends, as springs leave the long edges of a subdivision bulging across each
// other. If that crushes a chain, it returns the drawing as it was.
func (s island) straightened(at []model.Point) []model.Point {
	const tightest = 0.3
	taut, step := slices.Clone(at), 1.0
	for start, next := range s.next {
		if len(next) == 2 {
			continue
		}
		for _, v := range next {
			var chain []int32
			for from := int32(start); len(s.next[v]) == 2; from, v = v, s.next[v][0]+s.next[v][1]-from {
				chain = append(chain, v)
			}
			span, parts := minus(at[v], at[start]), float64(len(chain)+1)
			step = min(step, length(span)/parts)
			for i, u := range chain {
				share := float64(i+1) / parts
				taut[u] = model.Point{X: at[start].X + share*span.X, Y: at[start].Y + share*span.Y}
			}
		}
	}
	if step < tightest {
		return at
	}
	scale(taut, 1/step)
	return taut
}

// clutter counts crossings and, more heavily, edges that run through a vertex.
func (s island) clutter(at []model.Point) int {
	var edges [][2]model.Point
	for v, next := range s.next {
		for _, u := range next {
			if int(u) > v {
				edges = append(edges, [2]model.Point{at[v], at[u]})
			}
		}
	}
	clutter := 0
	for i, e := range edges {
		for _, f := range edges[:i] {
			if offset(e, f[0])*offset(e, f[1]) < -1e-9 && offset(f, e[0])*offset(f, e[1]) < -1e-9 {
				clutter++
			}
		}
		span := length(minus(e[0], e[1]))
		for _, p := range at {
			between := p != e[0] && p != e[1] && max(length(minus(p, e[0])), length(minus(p, e[1]))) < span
			if between && math.Abs(offset(e, p)) < 0.2*span {
				clutter += 3
			}
		}
	}
	return clutter
}

// offset is the signed distance of p from the line of an edge, times the edge's length.
func offset(edge [2]model.Point, p model.Point) float64 {
	along, to := minus(edge[1], edge[0]), minus(p, edge[0])
	return along.X*to.Y - along.Y*to.X
}

// turn rotates a drawing so that it can be shown largest.
func turn(at []model.Point) {
	const steps = 60
	rotate := func(to []model.Point, step int) []model.Point {
		sin, cos := math.Sincos(math.Pi * float64(step) / steps)
		for v, p := range at {
			to[v] = model.Point{X: p.X*cos - p.Y*sin, Y: p.X*sin + p.Y*cos}
		}
		return to
	}
	trial, best, least := make([]model.Point, len(at)), 0, math.Inf(1)
	for step := range steps {
		_, size := bounds(rotate(trial, step))
		if room := max(size.X/aspect, size.Y); room < least {
			best, least = step, room
		}
	}
	rotate(at, best)
}
