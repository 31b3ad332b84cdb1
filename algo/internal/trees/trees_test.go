package trees

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/algo/internal/quick"
	"github.com/floodlab/floodlab/model"
)

func graphOfPuzzle(p *model.Puzzle) graph { return newGraph(len(p.Colours), p.Graph().Neighbours) }

func lattice(side int) graph { return graphOfPuzzle(conformance.Board(conformance.Rand(1), side, 2)) }

func built(order int, neighbour func(v int) int) graph {
	g := graph{order: order}
	for v := 1; v < order; v++ {
		g.edges = append(g.edges, model.Edge{A: neighbour(v), B: v})
	}
	return g
}

func complete(n int) graph {
	g := graph{order: n}
	for b := range n {
		for a := range b {
			g.edges = append(g.edges, model.Edge{A: a, B: b})
		}
	}
	return g
}

func TestKnownCounts(t *testing.T) {
	cycle := built(model.MaxVertices, func(v int) int { return v - 1 })
	cycle.edges = append(cycle.edges, model.Edge{B: cycle.order - 1})
	for want, g := range map[string]graph{
		"1": built(model.MaxVertices, func(int) int { return 0 }), "250000": cycle,
		"16": complete(4), "262144000000000000000000": complete(20), "about 1.00e+196": complete(100),
		"192": lattice(3), "100352": lattice(4), "32565539635200": lattice(6),
	} {
		assert.Equal(t, want, g.count(countBudget).String())
	}
}

func TestACountOutOfBudgetIsALowerBound(t *testing.T) {
	g := lattice(30)
	whole := g.count(countBudget)
	require.False(t, whole.AtLeast)
	for _, budget := range []int{0, 10_000, 200_000} {
		part := g.count(budget)
		assert.True(t, part.AtLeast)
		assert.True(t, part.Log10 <= whole.Log10 && part.Log10 > whole.Log10/2, "%v against %v", part, whole)
	}
}

func TestEnumerationMatchesBothDeterminants(t *testing.T) {
	for seed := range conformance.Cases(300) {
		r := conformance.Rand(seed)
		p := conformance.Connected(r, 1+r.IntN(7), 3)
		p.Edges = p.Edges[min(seed%3, len(p.Edges)):] // islands
		p.Edges = append(p.Edges, p.Edges[:len(p.Edges)/2]...)
		g, seen, islands := graphOfPuzzle(p), map[string]bool{}, p.Regions().Islands
		for forest := range g.forests() {
			require.Len(t, forest, g.order-islands)
			parts := newSets(g.order)
			for _, e := range forest {
				require.True(t, parts.join(e.A, e.B), "a cycle")
			}
			require.False(t, seen[fmt.Sprint(forest)], "a repeat")
			seen[fmt.Sprint(forest)] = true
		}
		want := big.NewInt(int64(len(seen))).String()
		require.Equal(t, want, g.count(countBudget).String())
		require.Equal(t, want, g.bareiss().String())
	}
}

func TestTheFloodedTreeIsAsHardAsTheGraph(t *testing.T) {
	for seed := range conformance.Cases(600) {
		r := conformance.Rand(seed)
		q := conformance.Ask(r, conformance.Connected(r, 1+r.IntN(8), 3), core.AllVariants[seed%3])
		for d, result := range conformance.Solve(t, exhaustive.Module, q, model.Effort{}).Colours {
			edges, tree, err := Flooded(q, result.Moves)
			require.NoError(t, err)
			require.NoError(t, tree.Validate())
			require.Len(t, edges, tree.Order()-1)
			require.Equal(t, 1, tree.Regions().Islands)
			for _, e := range edges {
				require.Contains(t, q.Puzzle.Graph().Neighbours(e.A), int32(e.B))
			}
			alone := model.Question{Puzzle: tree, Root: tree.Root, Link: tree.Link}
			require.Equal(t, result.Upper(), conformance.Optima(t, exhaustive.Module, alone)[d], conformance.Describe(q))
		}
	}
}

func TestIslandsOfABoardGiveAForest(t *testing.T) {
	p := conformance.Board(conformance.Rand(1), 9, 4)
	for row := range 9 {
		p.Colours[9*row+3] = model.Hole
	}
	q := model.Question{Puzzle: p}
	moves := conformance.Solve(t, quick.Module, q, model.Effort{}).Overall.Moves
	edges, forest, err := Flooded(q, moves)
	require.NoError(t, err)
	assert.Len(t, edges, 72-2)
	assert.Equal(t, "r1c5", forest.Names[3])

	_, _, err = Flooded(q, moves[:1])
	assert.ErrorContains(t, err, "do not flood")
}

func TestTheLeastOfTheCensusIsTheOptimum(t *testing.T) {
	for seed := range conformance.Cases(120) {
		r := conformance.Rand(seed)
		q := conformance.Ask(r, conformance.Connected(r, 1+r.IntN(6), 3), core.AllVariants[seed%4])
		c := TakeCensus(t.Context(), q, exhaustive.Module, model.Effort{}, nil)
		require.EqualValues(t, c.Count.Exact.Int64(), c.Solved)
		for d, want := range conformance.Optima(t, exhaustive.Module, q) {
			require.Equal(t, want, slices.IndexFunc(c.Colours[d], func(n int) bool { return n > 0 }), conformance.Describe(q))
		}
	}
}

func TestACensusDeclinesAndStops(t *testing.T) {
	r := conformance.Rand(1)
	c := TakeCensus(t.Context(), model.Question{Puzzle: conformance.Board(r, 5, 3)}, exhaustive.Module, model.Effort{}, nil)
	assert.True(t, c.TooMany())
	assert.Equal(t, "557568000", c.Count.String())

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	c = TakeCensus(ctx, model.Question{Puzzle: conformance.Board(r, 4, 2)}, exhaustive.Module, model.Effort{}, func(_, _ int) { cancel() })
	assert.True(t, c.Solved > 0 && c.Solved < 1000, "%d solved", c.Solved)
}

func BenchmarkCount(b *testing.B) {
	for _, side := range []int{14, 100, 200, 500} {
		b.Run(fmt.Sprintf("%dx%d", side, side), func(b *testing.B) {
			g, count := lattice(side), Count{}
			for b.Loop() {
				count = g.count(countBudget)
			}
			b.ReportMetric(math.Floor(count.Log10)+1, "digits")
			b.Log(count)
		})
	}
}
