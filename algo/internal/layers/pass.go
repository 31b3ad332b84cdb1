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

// runPass offers the task what it finds, and returns false if it was cut short.
func runPass(g *geometry, cutoff, width int) bool {
	t := g.task
	g.reach(cutoff)
	p := &pass{geometry: g, cutoff: cutoff, width: width}
	p.bytes.Store(g.bytes())
	p.layers = [][]*group{p.singletons()}
	builders := make([]*builder, t.Threads)
	for i := range builders {
		builders[i] = newBuilder(p)
	}
	found := false
	for cost := 1; cost <= cutoff && !found; cost++ {
		layer := make([]*group, t.Colours)
		t.Parallel(t.Colours, 1, func(worker, d, _ int) { layer[d] = builders[worker].build(cost, int32(d)) })
		if !p.going() {
			return false
		}
		p.layers = append(p.layers, layer)
		found = p.offer(cost)
	}
	if width == 0 && found {
		t.Settle()
	} else if width == 0 {
		t.Raise(cutoff + 1)
	}
	return true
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

// offer hands over a solution for each colour in which a layer holds every
// target, and reports whether there was one.
func (p *pass) offer(cost int) (found bool) {
	for d, g := range p.layers[cost] {
		for i := range g.origins {
			if g.sets.At(i).Covers(p.targets) {
				plan := core.NewPlan(p.task.Graph)
				plan.Begin(int32(d))
				p.derive(plan, core.Outermost, cost, int32(d), int32(i))
				p.task.Offer(plan.Moves())
				found = true
				break
			}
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
