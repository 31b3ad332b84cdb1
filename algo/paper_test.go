package algo

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/model"
)

// The statements of section 3 of the paper, with both sides worked out by
// exhaustive search. Sets of vertices and of edges are bit masks.

const (
	paperColours = 3
	paperCases   = 200
)

// eachPaperGraph visits small connected graphs with a few cycles.
func eachPaperGraph(visit func(r *rand.Rand, p *model.Puzzle)) {
	for seed, done := 0, 0; done < conformance.Cases(paperCases); seed++ {
		r := conformance.Rand(seed)
		if p := conformance.Connected(r, 4+r.IntN(4), paperColours); len(p.Edges) >= len(p.Colours) && len(p.Edges) <= 9 {
			visit(r, p)
			done++
		}
	}
}

// subgraph keeps the given vertices and, between them, the given edges. It
// returns nil unless the result is connected.
func subgraph(p *model.Puzzle, vertices, edges uint) *model.Puzzle {
	var colouring []int
	var kept []model.Edge
	index := func(v int) int { return bits.OnesCount(vertices & (1<<v - 1)) }
	for _, v := range listOf(vertices, p) {
		colouring = append(colouring, p.Colours[v])
	}
	for i, e := range p.Edges {
		if edges>>i&(vertices>>e.A)&(vertices>>e.B)&1 != 0 {
			kept = append(kept, model.Edge{A: index(e.A), B: index(e.B)})
		}
	}
	if h := conformance.Graph(paperColours, colouring, kept); h.Regions().Islands == 1 {
		return h
	}
	return nil
}

func listOf(vertices uint, p *model.Puzzle) (list []int) {
	for v := range p.Colours {
		if vertices>>v&1 != 0 {
			list = append(list, v)
		}
	}
	return list
}

func allOf(p *model.Puzzle) uint { return 1<<len(p.Colours) - 1 }

const everyEdge = ^uint(0)

func optima(t *testing.T, p *model.Puzzle, link ...int) []int {
	return conformance.Optima(t, exhaustive.Module, model.Question{Puzzle: p, Link: link})
}

// bestSubtree returns the least optima of the subtrees that hold some vertices.
func bestSubtree(t *testing.T, p *model.Puzzle, held uint) []int {
	best := slices.Repeat([]int{len(p.Colours)}, paperColours)
	for edges := range uint(1) << len(p.Edges) {
		vertices := held
		for i, e := range p.Edges {
			if edges>>i&1 != 0 {
				vertices |= 1<<e.A | 1<<e.B
			}
		}
		if bits.OnesCount(edges) != bits.OnesCount(vertices)-1 {
			continue
		}
		if tree := subgraph(p, vertices, edges); tree != nil {
			for d, moves := range optima(t, tree) {
				best[d] = min(best[d], moves)
			}
		}
	}
	return best
}

func requireAtMost(t *testing.T, p *model.Puzzle, left []int, right ...[]int) {
	t.Helper()
	for d := range left {
		sum := 0
		for _, term := range right {
			sum += term[d]
		}
		require.LessOrEqual(t, left[d], sum, conformance.Describe(model.Question{Puzzle: p}))
	}
}

func TestTheoremBestSpanningTreeFloodsAsFast(t *testing.T) {
	eachPaperGraph(func(_ *rand.Rand, p *model.Puzzle) {
		require.Equal(t, optima(t, p), bestSubtree(t, p, allOf(p)))
	})
}

func TestCorollariesPartitionsAndCoversAdd(t *testing.T) {
	partitions, covers := 0, 0
	eachPaperGraph(func(r *rand.Rand, p *model.Puzzle) {
		whole := optima(t, p)
		for range 20 {
			a := r.UintN(allOf(p))
			for _, b := range []uint{allOf(p) &^ a, allOf(p)&^a | r.UintN(allOf(p))} {
				first, second := subgraph(p, a, everyEdge), subgraph(p, b, everyEdge)
				if first == nil || second == nil {
					continue
				}
				requireAtMost(t, p, whole, optima(t, first), optima(t, second))
				if a&b == 0 {
					partitions++
				} else {
					covers++
				}
			}
		}
	})
	require.Greater(t, min(partitions, covers), conformance.Cases(paperCases))
}

func TestCorollariesSubgraphsAreNoFaster(t *testing.T) {
	spanning, partial := 0, 0
	eachPaperGraph(func(r *rand.Rand, p *model.Puzzle) {
		whole := optima(t, p)
		for range 20 {
			vertices, edges := r.UintN(allOf(p)), r.Uint()|r.Uint()
			if h := subgraph(p, allOf(p), edges); h != nil {
				requireAtMost(t, p, whole, optima(t, h))
				spanning++
			}
			if h := subgraph(p, vertices, edges); h != nil {
				requireAtMost(t, p, optima(t, p, listOf(vertices, p)...), optima(t, h))
				partial++
			}
		}
	})
	require.Greater(t, min(spanning, partial), conformance.Cases(paperCases))
}

func TestCorollaryLinkingIsFloodingTheBestSubtree(t *testing.T) {
	eachPaperGraph(func(r *rand.Rand, p *model.Puzzle) {
		held := 1 + r.UintN(allOf(p))
		require.Equal(t, optima(t, p, listOf(held, p)...), bestSubtree(t, p, held))
	})
}
