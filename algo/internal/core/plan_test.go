package core_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// randomDerivation fills a cluster of colour d with a wasteful derivation of a
// connected set that holds v, and returns the set and its cost. Its clusters
// overlap and touch freely.
func randomDerivation(r *rand.Rand, g *core.Graph, plan *core.Plan, into core.Cluster, d, v int32, depth int) (set []int32, cost int) {
	for parts := 1 + r.IntN(depth+1); parts > 0; parts-- {
		if g.Colour[v] == d && r.IntN(4) > 0 || depth == 0 && g.Colour[v] == d {
			plan.Hold(into, v)
			set = append(set, v)
		} else {
			e := g.Colour[v]
			if depth > 1 {
				e = r.Int32N(int32(g.Colours))
			}
			inner, innerCost := randomDerivation(r, g, plan, plan.Nest(into, e), e, v, max(depth-1, 0))
			set, cost = append(set, inner...), cost+innerCost+1
		}
		around := g.Adj[set[r.IntN(len(set))]]
		v = around[r.IntN(len(around))]
	}
	return set, cost
}

func TestPlanLinksAnyDerivationWithinItsCost(t *testing.T) {
	saved := 0
	for seed := range conformance.Cases(3000) {
		r := conformance.Rand(seed)
		p := conformance.Connected(r, 10+r.IntN(60), 3+r.IntN(3))
		regions := p.Regions()
		g := &core.Graph{Colours: len(p.Palette)}
		for v, first := range regions.First {
			g.Adj, g.Colour = append(g.Adj, regions.Neighbours(v)), append(g.Colour, int32(p.Colours[first]))
		}
		plan := core.NewPlan(g)
		for d := range int32(g.Colours) {
			if g.Len() == 1 {
				break
			}
			plan.Begin(d)
			set, cost := randomDerivation(r, g, plan, core.Outermost, d, r.Int32N(int32(g.Len())), r.IntN(6))
			q := model.Question{Puzzle: p}
			slices.Sort(set)
			for _, v := range slices.Compact(set) {
				q.Link = append(q.Link, regions.First[v])
			}
			var moves []model.Move
			for _, m := range plan.Moves() {
				moves = append(moves, model.Move{Vertex: regions.First[m.Region], Colour: int(m.Colour)})
			}
			ending, err := model.Replay(q, moves)
			require.NoError(t, err, "seed %d", seed)
			require.Equal(t, int(d), ending, "seed %d", seed)
			require.LessOrEqual(t, len(moves), cost)
			saved += cost - len(moves)
		}
	}
	require.Positive(t, saved)
}
