// Package trees makes the spanning-tree theorem visible: flooding a graph takes
// as many moves as flooding the easiest of its spanning trees.
package trees

import (
	"fmt"
	"math"
	"slices"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// The largest graph of regions that the module takes on.
const (
	mostRegions = 300
	mostTrees   = 5_000
)

// Using returns the module that solves a graph of regions by having solver
// solve each of its spanning trees. It is exact if solver is.
func Using(solver *core.Module) *core.Module {
	return &core.Module{
		ID:       "trees",
		Revision: 1,
		Summary:  "Solves every spanning tree of a small graph and takes the least",
		Variants: []model.Variant{model.Free, model.Link},
		Accepts:  accepts,
		Search:   func(t *core.Task) { search(t, solver) },
	}
}

func graphOf(g *core.Graph) graph {
	return newGraph(g.Len(), func(v int) []int32 { return g.Adj[v] })
}

func accepts(p core.Problem) error {
	if p.Len() > mostRegions {
		return fmt.Errorf("there are %d regions, and the limit is %d", p.Len(), mostRegions)
	}
	if count := graphOf(p.Graph).count(countBudget); !count.atMost(mostTrees) {
		return fmt.Errorf("the graph of regions has %s spanning trees, and the limit is %d", count, mostTrees)
	}
	return nil
}

// search proves, for each colour, the least of the trees' lower bounds.
func search(t *core.Task, solver *core.Module) {
	least := slices.Repeat([]int{math.MaxInt}, t.Colours)
	for edges := range graphOf(t.Graph).forests() {
		if t.Stopped() || t.Done() {
			return
		}
		tree := t.Related(core.Problem{Graph: withEdges(t.Graph, edges), Root: core.NoRoot, Link: t.Link})
		tree.Threads = 1
		if lower, _ := tree.Bounds(); lower <= t.Cutoff() {
			solver.Run(tree)
		}
		lower, upper := tree.Bounds()
		for d := range int32(t.Colours) {
			moves := tree.Ending(d)
			if moves == nil && lower == upper && !tree.Open(d) {
				least[d] = min(least[d], lower+1)
				continue
			}
			least[d] = min(least[d], lower)
			if moves != nil && upper <= t.Cutoff() && finishes(t.Problem, moves) {
				t.Offer(moves)
			}
		}
	}
	for d, lower := range least {
		t.RaiseColour(int32(d), lower)
	}
	// On the whole graph a tree's moves can drag other regions along and fail.
	// The optimum is proven even so, and the solver need only find moves for it.
	if !t.Done() {
		whole := t.Related(t.Problem)
		for d, lower := range least {
			whole.RaiseColour(int32(d), lower)
		}
		solver.Run(whole)
		for d := range int32(t.Colours) {
			if moves := whole.Ending(d); moves != nil {
				t.Offer(moves)
			}
		}
	}
}

func withEdges(g *core.Graph, edges []model.Edge) *core.Graph {
	tree := &core.Graph{Adj: make([][]int32, g.Len()), Colour: g.Colour, Colours: g.Colours}
	for _, e := range edges {
		tree.Adj[e.A], tree.Adj[e.B] = append(tree.Adj[e.A], int32(e.B)), append(tree.Adj[e.B], int32(e.A))
	}
	return tree
}

// finishes reports whether moves do p's job, and end in the last one's colour.
func finishes(p core.Problem, moves []core.Move) bool {
	puzzle := &model.Puzzle{Edges: graphOf(p.Graph).edges}
	for _, c := range p.Colour {
		puzzle.Colours = append(puzzle.Colours, int(c))
	}
	game := model.NewGame(puzzle)
	for _, m := range moves {
		game.Play(model.Move{Vertex: int(m.Region), Colour: int(m.Colour)})
	}
	last := int(moves[len(moves)-1].Region)
	return !slices.ContainsFunc(p.Targets(), func(v int32) bool { return !game.Linked(int(v), last) })
}
