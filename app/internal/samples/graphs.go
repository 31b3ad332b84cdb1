package samples

import (
	"math"
	"strconv"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/layout"
)

func graphs() []*model.Puzzle {
	return []*model.Puzzle{
		sample{"Winding path", "On a path the best solution is found by joining intervals.", "v1", "v3 v22"}.
			graph(path(24).placed(layout.Force), "BYRGRYBRGYGRBYBGRYRGBRYB"),
		sample{"Necklace", "A cycle: the best solution leaves one edge unused.", "v1", "v1 v9"}.
			graph(ring(16, 2.6), "RBYGYBRGBRYRBGYG"),
		sample{"Subdivided K4", "Four corners joined by six paths. Subdivisions of a fixed graph are solved in polynomial time.", "v1", "v2 v3 v4"}.
			graph(subdividedK4(), "PRBY"+"YG"+"GR"+"BG"+"GYR"+"YRG"+"RBG"),
		sample{"Petersen graph", "Every vertex is within two steps of every other, so the colours set the pace.", "v1", "v1 v8"}.
			graph(prism(5, 2), "RBYGP"+"YGPRB"),
		sample{"Family tree", "A tree has one spanning tree, itself. Flooding trees is NP-hard all the same.", "v1", "v8 v15"}.
			graph(binaryTree(15).placed(layout.Tree), "B"+"YR"+"RGYG"+"BYBRGBYR"),
		sample{"Cube", "With two colours, the fewest moves is the radius of the graph of regions.", "v1", "v1 v7"}.
			graph(prism(4, 1), "BYBY"+"YBYB"),
		sample{"Complete graph", "A complete graph needs one move fewer than it has colours.", "v1", "v1 v4"}.
			graph(complete(7), "RBYGRPB"),
		sample{"Starfish", "Five arms with the same colours in different orders. At the centre, one move can serve several arms.", "v1", "v17 v19 v20"}.
			graph(spider(5, 4), "O"+"BYBRG"+"RBGYB"+"YGRBR"+"GRYGY"),
		sample{"Two rings", "Two islands: the moves add up, and no root can reach them both.", "", "v1 v4"}.
			graph(twoRings(), "RBYRBY"+"GBGYGR"+"B"),
	}
}

func (s sample) graph(g *sketch, colours string) *model.Puzzle {
	return s.finish(&g.Puzzle, colours, "graph")
}

// sketch is a graph in the making. Its vertices are named v1, v2 and so on.
type sketch struct{ model.Puzzle }

// add returns a new vertex, at a place given in units of model.Spacing.
func (g *sketch) add(x, y float64) int {
	g.Positions = append(g.Positions, model.Point{X: math.Round(x * model.Spacing), Y: math.Round(y * model.Spacing)})
	g.Names = append(g.Names, "v"+strconv.Itoa(len(g.Positions)))
	return len(g.Names) - 1
}

func (g *sketch) join(a, b int) { g.Edges = append(g.Edges, model.Edge{A: a, B: b}) }

// around adds n vertices on a circle about (x, 0), with the first turned by a
// share of a step from the top. It returns the first.
func (g *sketch) around(n int, x, radius, turn float64) int {
	for i := range n {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + turn) / float64(n))
		g.add(x+radius*sin, -radius*cos)
	}
	return len(g.Names) - n
}

// cycle joins each of n vertices to the one a stride ahead.
func (g *sketch) cycle(first, n, stride int) {
	for i := range n {
		g.join(first+i, first+(i+stride)%n)
	}
}

// chain joins two vertices by a straight path through n new ones.
func (g *sketch) chain(a, b, n int) {
	from, to := g.Positions[a], g.Positions[b]
	for i := range n {
		share := float64(i+1) / float64(n+1)
		v := g.add((from.X+share*(to.X-from.X))/model.Spacing, (from.Y+share*(to.Y-from.Y))/model.Spacing)
		g.join(a, v)
		a = v
	}
	g.join(a, b)
}

func (g *sketch) placed(place func(*model.Puzzle) []model.Point) *sketch {
	g.Positions = place(&model.Puzzle{Colours: make([]int, len(g.Names)), Edges: g.Edges})
	return g
}

// grown joins each of n vertices but the first to an earlier one.
func grown(n int, earlier func(v int) int) *sketch {
	g := &sketch{}
	for range n {
		if v := g.add(0, 0); v > 0 {
			g.join(earlier(v), v)
		}
	}
	return g
}

func path(n int) *sketch { return grown(n, func(v int) int { return v - 1 }) }

func binaryTree(n int) *sketch { return grown(n, func(v int) int { return (v - 1) / 2 }) }

func ring(n int, radius float64) *sketch {
	g := &sketch{}
	g.cycle(g.around(n, 0, radius, 0), n, 1)
	return g
}

// complete needs an odd number of vertices.
func complete(n int) *sketch {
	g := ring(n, 2)
	for stride := 2; 2*stride < n; stride++ {
		g.cycle(0, n, stride)
	}
	return g
}

// prism joins an outer cycle by spokes to an inner one of the given stride.
func prism(n, stride int) *sketch {
	g, turn := &sketch{}, float64(1-n%2)/2
	g.cycle(g.around(n, 0, 2.4, turn), n, 1)
	g.cycle(g.around(n, 0, 1.2, turn), n, stride)
	for v := range n {
		g.join(v, n+v)
	}
	return g
}

func subdividedK4() *sketch {
	g := &sketch{}
	centre, first := g.add(0, 0), g.around(3, 0, 3.2, 0)
	for i := range 3 {
		g.chain(centre, first+i, 2)
	}
	for i := range 3 {
		g.chain(first+i, first+(i+1)%3, 3)
	}
	return g
}

// spider numbers its vertices ring by ring, and curls its arms.
func spider(arms, length int) *sketch {
	g := &sketch{}
	g.add(0, 0)
	for ring := range length {
		first := g.around(arms, 0, 1+0.8*float64(ring), 0.035*float64(ring*ring))
		for v := first; v < first+arms; v++ {
			g.join(max(v-arms, 0), v)
		}
	}
	return g
}

// twoRings is a hexagon beside a wheel.
func twoRings() *sketch {
	const n, radius, apart = 6, 1.3, 3.8
	g := ring(n, radius)
	g.cycle(g.around(n, apart, radius, 0), n, 1)
	hub := g.add(apart, 0)
	for v := n; v < hub; v += 2 {
		g.join(hub, v)
	}
	return g
}
