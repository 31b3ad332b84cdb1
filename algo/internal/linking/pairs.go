package linking

import (
	"context"
	"slices"
	"sort"
	"sync"
	"time"

	"github.com/floodlab/floodlab/algo/internal/bitset"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Pairs is the table for two regions, filled until it links every pair that
// shares an island. Pairs that it did not reach are linked along a shortest path.
type Pairs struct {
	regions *model.Regions
	graph   *core.Graph
	table   *table
	goal    model.Goal
	levels  int // complete ones
	elapsed time.Duration
	plans   sync.Pool
	// walks holds lists of distances, so that each goroutine tends to find its last.
	walks sync.Pool
}

// EveryPair fills the table for a valid puzzle, as far as the effort allows.
func EveryPair(ctx context.Context, p *model.Puzzle, effort model.Effort) *Pairs {
	began := time.Now()
	ctx, cancel := core.Limit(ctx, effort)
	defer cancel()
	ps := &Pairs{regions: p.Regions(), graph: &core.Graph{Colours: len(p.Palette)}, goal: effort.Goal}
	ps.plans.New = func() any { return core.NewPlan(ps.graph) }
	size := make([]int, ps.regions.Islands)
	for r, v := range ps.regions.First {
		ps.graph.Adj = append(ps.graph.Adj, ps.regions.Neighbours(r))
		ps.graph.Colour = append(ps.graph.Colour, int32(p.Colours[v]))
		size[ps.regions.Island[r]]++
	}
	budget := core.NewBudget(effort)
	budget.Within(ctx, func() {
		if ps.table = newTable(ps.graph, &budget); ps.table == nil {
			return
		}
		for complete := false; !complete; ps.levels++ {
			complete = true
			for r := range int32(ps.graph.Len()) {
				complete = ps.linked(r, ps.levels).Count() == size[ps.regions.Island[r]] && complete
			}
			if ps.table.failed {
				return
			}
		}
	})
	ps.elapsed = time.Since(began)
	return ps
}

// linked returns the regions that t moves can link to r.
func (ps *Pairs) linked(r int32, t int) bitset.Set {
	return ps.table.entry(ps.table.with(ps.table.none, r), t, ps.table.anyColour)
}

// Cost bounds the fewest moves that link two vertices, if they share an island.
func (ps *Pairs) Cost(a, b int) (lower, upper int, linkable bool) {
	from, to := int32(ps.regions.Of[a]), int32(ps.regions.Of[b])
	if ps.regions.Island[from] != ps.regions.Island[to] {
		return 0, 0, false
	}
	t := sort.Search(ps.levels, func(t int) bool { return ps.linked(from, t).Has(to) })
	if t < ps.levels {
		return t, t, true
	}
	steps := int(ps.distances(from)[to])
	return max(t, (steps+1)/2), steps, true
}

// Answer solves the linking of two vertices that share an island.
func (ps *Pairs) Answer(a, b int) model.Answer {
	from, to := int32(ps.regions.Of[a]), int32(ps.regions.Of[b])
	lower, _, _ := ps.Cost(a, b)
	answer := model.Answer{Colours: make([]model.Result, ps.graph.Colours), Module: Module.ID, Version: Module.Revision, Elapsed: ps.elapsed}
	for d := range answer.Colours {
		answer.Colours[d].Lower = lower
	}
	if lower < ps.levels {
		ps.derive(&answer, claim{ps.table.with(ps.table.none, from), to, lower, 0})
	} else {
		answer.Overall = model.Result{Lower: lower, Moves: ps.translate(ps.alongPath(from, to))}
		answer.Colours[ps.graph.Colour[to]] = answer.Overall
	}
	for d := range answer.Colours {
		if r := &answer.Colours[d]; r.Moves == nil {
			r.Moves = append(slices.Clip(answer.Overall.Moves), model.Move{Vertex: a, Colour: d})
		}
	}
	return answer
}

// derive fills in what the table says of a claim at its lowest cost: moves for
// the colours that reach it and are wanted, and a bound for those that do not.
func (ps *Pairs) derive(answer *model.Answer, c claim) {
	plan := ps.plans.Get().(*core.Plan)
	defer ps.plans.Put(plan)
	for c.d = range ps.table.anyColour {
		r := &answer.Colours[c.d]
		wanted := !ps.goal.Any && (ps.goal.Colour == nil || *ps.goal.Colour == int(c.d))
		if !ps.table.holds(c) {
			r.Lower++
		} else if wanted || answer.Overall.Moves == nil {
			r.Moves = ps.translate(ps.table.moves(plan, c))
		}
		if answer.Overall.Moves == nil {
			answer.Overall = *r
		}
	}
}

func (ps *Pairs) translate(moves []core.Move) []model.Move {
	out := make([]model.Move, len(moves))
	for i, m := range moves {
		out[i] = model.Move{Vertex: ps.regions.First[m.Region], Colour: int(m.Colour)}
	}
	return out
}

func (ps *Pairs) distances(source int32) []int32 {
	last, _ := ps.walks.Get().(*[]int32)
	if last == nil || (*last)[source] != 0 {
		dist, _ := ps.graph.Distances(source)
		last = &dist
	}
	ps.walks.Put(last)
	return *last
}

func (ps *Pairs) alongPath(from, to int32) []core.Move {
	dist := ps.distances(from)
	moves := make([]core.Move, dist[to])
	for v := to; v != from; {
		moves[dist[v]-1] = core.Move{Region: from, Colour: ps.graph.Colour[v]}
		around := ps.graph.Adj[v]
		v = around[slices.IndexFunc(around, func(w int32) bool { return dist[w] < dist[v] })]
	}
	return moves
}
