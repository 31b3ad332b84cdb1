package layout

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

var layouts = map[string]func(*model.Puzzle) []model.Point{"force": Force, "circle": Circle, "tree": Tree}

// graph joins each vertex but the first to the one that to gives, unless that is negative.
func graph(n int, to func(v int) int, more ...model.Edge) *model.Puzzle {
	p := &model.Puzzle{Palette: []model.Colour{{Name: "red"}}, Colours: make([]int, n), Edges: more}
	for v := range n {
		p.Names = append(p.Names, strconv.Itoa(v))
		if u := to(v); v > 0 && u >= 0 {
			p.Edges = append(p.Edges, model.Edge{A: u, B: v})
		}
	}
	return p
}

func before(v int) int { return v - 1 }

func board(shape model.Shape, rows, cols int) *model.Puzzle {
	return &model.Puzzle{Palette: []model.Colour{{Name: "red"}}, Colours: make([]int, rows*cols), Board: &model.Board{Shape: shape, Rows: rows, Cols: cols}}
}

func randomGraph(n, extra int) *model.Puzzle {
	random := rand.New(rand.NewPCG(1, 2))
	p := graph(n, func(v int) int { return random.IntN(max(v, 1)) })
	for range extra {
		a := random.IntN(n)
		p.Edges = append(p.Edges, model.Edge{A: a, B: (a + 1 + random.IntN(n-1)) % n})
	}
	return p
}

// subdivided joins pairs of corners by chains of the given number of vertices.
func subdivided(corners, chain int, pairs ...[2]int) *model.Puzzle {
	var ends []model.Edge
	for i, pair := range pairs {
		ends = append(ends, model.Edge{A: corners + (i+1)*chain - 1, B: pair[1]})
	}
	return graph(corners+chain*len(pairs), func(v int) int {
		switch {
		case v < corners:
			return -1
		case (v-corners)%chain == 0:
			return pairs[(v-corners)/chain][0]
		}
		return v - 1
	}, ends...)
}

// planar graphs are those that Force must draw without a crossing.
func planar() map[string]*model.Puzzle {
	return map[string]*model.Puzzle{
		"path":       graph(300, before),
		"ring":       graph(12, before, model.Edge{A: 11}),
		"long cycle": graph(301, before, model.Edge{A: 300}),
		"spider":     graph(121, func(v int) int { return max(v-3, 0) }),
		"theta":      subdivided(2, 9, [2]int{0, 1}, [2]int{0, 1}, [2]int{0, 1}),
		"grid":       board(model.Square, 9, 12).AsGraph(),
		"islands":    graph(60, func(v int) int { return []int{-1, v - 1, v - 2, v - 3, -1, v - 1, -1}[v%7] }),
		"k4":         subdivided(4, 3, [2]int{0, 1}, [2]int{0, 2}, [2]int{0, 3}, [2]int{1, 2}, [2]int{1, 3}, [2]int{2, 3}),
		"small tree": randomGraph(25, 0),
	}
}

func awkward() map[string]*model.Puzzle {
	holes := board(model.Hexagon, 4, 4)
	holes.Colours[0], holes.Colours[5] = model.Hole, model.Hole
	return map[string]*model.Puzzle{
		"empty": graph(0, before), "single": graph(1, before), "holes": holes,
		"repeated edge": graph(2, before, model.Edge{A: 1}),
		"star":          graph(300, func(int) int { return 0 }),
		"dense":         randomGraph(40, 600),
		"random":        randomGraph(30, 15),
		"large tree":    randomGraph(400, 0),
	}
}

func TestLayoutsAreRepeatableAndKeepVerticesApart(t *testing.T) {
	for _, puzzles := range []map[string]*model.Puzzle{planar(), awkward()} {
		for name, p := range puzzles {
			for kind, place := range layouts {
				at := place(p)
				require.Len(t, at, len(p.Colours))
				assert.Equal(t, at, place(p), "%s, %s", kind, name)
				nearest := math.Inf(1)
				for v := range at {
					for u := range v {
						if p.Has(u) && p.Has(v) {
							nearest = min(nearest, length(minus(at[u], at[v])))
						}
					}
				}
				assert.GreaterOrEqual(t, nearest, model.Spacing/2.0, "%s, %s", kind, name)
			}
		}
	}
}

func clutterOf(p *model.Puzzle, positions []model.Point) (total int) {
	for _, s := range islandsOf(p) {
		var at []model.Point
		for _, v := range s.vertices {
			at = append(at, positions[v])
		}
		scale(at, 1.0/model.Spacing)
		total += s.clutter(at)
	}
	return total
}

func TestForceDrawsSparseGraphsReadably(t *testing.T) {
	for name, p := range planar() {
		at := Force(p)
		assert.Zero(t, clutterOf(p, at), name)
		for _, e := range p.Edges {
			assert.Less(t, length(minus(at[e.A], at[e.B])), 2.5*model.Spacing, name)
		}
		_, size := bounds(at)
		assert.Less(t, size.X, 3*size.Y, name)
	}
}

func TestCircleLeavesACycleUncrossed(t *testing.T) {
	p := graph(5, func(v int) int { return (v + 2) % 5 }, model.Edge{B: 2})
	assert.Zero(t, clutterOf(p, Circle(p)))
}

func TestTreeHangsFromTheRootOrTheCentre(t *testing.T) {
	p := graph(5, before)
	assert.Equal(t, []model.Point{{X: 0, Y: 160}, {X: 0, Y: 80}, {X: 40}, {X: 80, Y: 80}, {X: 80, Y: 160}}, Tree(p))
	p.Root = new(4)
	assert.Equal(t, []model.Point{{Y: 320}, {Y: 240}, {Y: 160}, {Y: 80}, {}}, Tree(p))
	bushy := randomGraph(80, 0)
	assert.Zero(t, clutterOf(bushy, Tree(bushy)))
}

func BenchmarkForce(b *testing.B) {
	for name, build := range map[string]func() *model.Puzzle{
		"random-1000": func() *model.Puzzle { return randomGraph(1000, 500) },
		"grid-250000": func() *model.Puzzle { return board(model.Square, 500, 500) },
		"star-250000": func() *model.Puzzle { return graph(model.MaxVertices, func(int) int { return 0 }) },
		"islands-250000": func() *model.Puzzle {
			return graph(model.MaxVertices, func(v int) int { return []int{-1, v - 1, v - 2, v - 3}[v%4] })
		},
		"largest": func() *model.Puzzle { return randomGraph(model.MaxVertices, model.MaxEdges-model.MaxVertices) },
	} {
		b.Run(name, func(b *testing.B) {
			p := build()
			for b.Loop() {
				Force(p)
			}
		})
	}
}
