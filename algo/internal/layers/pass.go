package layers

import (
	"sync/atomic"

	"github.com/floodlab/floodlab/algo/internal/core"
)

// pass looks for solutions of at most cutoff moves. With a width it keeps only
// that many sets of each cost and colour; with width 0 it is exhaustive.
type pass struct {
	*geometry
	cutoff, width int
	// layers[t][d] is the group of cost t and colour d.
	layers [][]*group
	bytes  atomic.Int64
}

// going reports whether there is time and memory left. Slices leave their old
// arrays behind as they grow, so a third of the memory is kept in hand.
func (p *pass) going() bool { return !p.task.Stopped() && p.bytes.Load() < p.task.Memory/3*2 }

func newPass(g *geometry, cutoff, width int) *pass {
	g.reach(cutoff)
	p := &pass{geometry: g, cutoff: cutoff, width: width}
	p.bytes.Store(g.bytes())
	p.layers = [][]*group{p.singletons()}
	return p
}

// run stops at the first layer with a solution, offers the task its solutions
// and returns their cost, or 0 if there was none. It is not complete if time or
// memory ran out.
func (p *pass) run() (cost int, complete bool) {
	builders := make([]*builder, p.task.Threads)
	for cost = 1; cost <= p.cutoff; cost++ {
		layer := make([]*group, p.task.Colours)
		p.task.Parallel(len(layer), func(worker, d int) {
			// Made by its own thread, a builder's small buffers share no cache line with another's.
			if builders[worker] == nil {
				builders[worker] = newBuilder(p)
			}
			layer[d] = builders[worker].build(cost, int32(d))
		})
		if !p.going() {
			return 0, false
		}
		if p.layers = append(p.layers, layer); p.offer(cost) {
			return cost, true
		}
	}
	return 0, true
}

func (p *pass) singletons() []*group {
	layer := make([]*group, p.task.Colours)
	for d := range layer {
		g := p.newGroup()
		for v := range p.ofColour.At(d).All() {
			g.sets.Words = append(g.sets.Words, p.balls[0].At(int(v))...)
			g.origins = append(g.origins, origin{v, noPiece, 0})
		}
		layer[d] = g
	}
	return layer
}

// solution returns the number of a set that holds every target, or -1.
func (p *pass) solution(g *group) int32 {
	for i := range g.origins {
		if g.sets.At(i).Covers(p.targets) {
			return int32(i)
		}
	}
	return -1
}

// offer hands over a layer's solution in each colour, and reports whether it has any.
func (p *pass) offer(cost int) (found bool) {
	for d, g := range p.layers[cost] {
		if i := p.solution(g); i >= 0 {
			plan := core.NewPlan(p.task.Graph)
			plan.Begin(int32(d))
			p.derive(plan, core.Outermost, cost, int32(d), i)
			p.task.Offer(plan.Moves())
			found = true
		}
	}
	return found
}

func (p *pass) derive(plan *core.Plan, into core.Cluster, cost int, d, i int32) {
	g := p.layers[cost][d]
	switch o := g.origins[i]; {
	case cost == 0:
		plan.Hold(into, o.main)
	case o.piece == noPiece:
		for v := range g.sets.At(int(i)).All() {
			if p.task.Colour[v] == d {
				plan.Hold(into, v)
			}
		}
		p.derive(plan, plan.Nest(into, o.from), cost-1, o.from, o.main)
	default:
		p.derive(plan, into, int(o.from), d, o.main)
		p.derive(plan, into, cost-int(o.from), d, o.piece)
	}
}
