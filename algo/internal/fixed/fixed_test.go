package fixed

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/model"
)

// agree checks the full search, alone and under cramped settings, against a judge.
func agree(t *testing.T, judge conformance.Module, cases int, puzzle func(*rand.Rand) *model.Puzzle) {
	t.Parallel()
	for seed := range conformance.Cases(cases) {
		r := conformance.Rand(seed)
		q := conformance.Ask(r, puzzle(r), variants[seed%2])
		want := conformance.Optima(t, judge, q)
		requireOptima(t, r, unaided, q, want)
		requireOptima(t, r, cramped(r), q, want)
	}
}

func TestSmallGraphsAgreeWithExhaustiveSearch(t *testing.T) {
	agree(t, exhaustive.Module, 1500, func(r *rand.Rand) *model.Puzzle {
		return conformance.Connected(r, 1+r.IntN(20), 2+r.IntN(6))
	})
}

func TestSetsOfSeveralWordsAgreeWithExhaustiveSearch(t *testing.T) {
	agree(t, exhaustive.Module, 10, func(r *rand.Rand) *model.Puzzle { return twoLegs(r, 33+r.IntN(8), 3) })
}

func TestBoardsAgreeWithUnprunedSearch(t *testing.T) {
	agree(t, unpruned, 90, func(r *rand.Rand) *model.Puzzle {
		colours := 3 + r.IntN(5)
		return conformance.Board(r, []int{14, 10, 7, 6, 5}[colours-3], colours)
	})
}

func TestMovingWindowsAgreeWithUnprunedSearch(t *testing.T) {
	agree(t, unpruned, 16, func(r *rand.Rand) *model.Puzzle { return twoLegs(r, 70+r.IntN(60), 3+r.IntN(4)) })
}

func TestMoreThan64ColoursAgreeWithUnprunedSearch(t *testing.T) {
	agree(t, unpruned, 4, func(r *rand.Rand) *model.Puzzle { return twoLegs(r, 52, 130) })
}

// These boards have layers of many blocks and leaves, which threads share.
func TestWideLayersAgreeWhateverTheSettings(t *testing.T) {
	t.Parallel()
	for seed := range conformance.Cases(10) {
		r := conformance.Rand(seed)
		q := fromCorner(conformance.Board(r, 12, 9))
		want := conformance.Optima(t, Module, q)
		requireOptima(t, r, cramped(r), q, want)
		for _, memory := range []int64{100 << 10, 300 << 10, 1 << 20} {
			requireBrackets(t, q, conformance.Solve(t, Module, q, model.Effort{MemoryLimit: memory}), want)
		}
	}
}

// The root has more moves than a block has lanes.
func TestStarOfManyColours(t *testing.T) {
	const leaves = 600
	colouring, edges := []int{0}, []model.Edge(nil)
	for c := 1; c <= leaves; c++ {
		colouring = append(colouring, c, 0)
		edges = append(edges, model.Edge{A: 0, B: 2*c - 1}, model.Edge{A: 2*c - 1, B: 2 * c})
	}
	q := fromCorner(conformance.Graph(leaves+1, colouring, edges))
	q.Link = []int{2 * 3, 2 * 590, 2 * 600}
	a := conformance.Solve(t, unaided, q, model.Effort{Goal: model.Goal{Any: true}})
	require.True(t, a.Overall.Optimal())
	require.Equal(t, 4, a.Overall.Upper())
}

func TestColoursWithoutTargetsAreSettledAfterALongSearch(t *testing.T) {
	r := conformance.Rand(1)
	q := fromCorner(twoLegs(r, 200, 4))
	q.Puzzle.Palette = append(q.Puzzle.Palette, model.Colour{Name: "the root's alone"})
	q.Puzzle.Colours[0] = 4
	optima := conformance.Optima(t, Module, q)
	require.Equal(t, slices.Min(optima)+1, optima[4])
}

func TestLargeBoardBeatsTheFirstSolution(t *testing.T) {
	for _, variant := range variants {
		r := conformance.Rand(1)
		q := conformance.Ask(r, conformance.Board(r, 100, 6), variant)
		ctx, cancel := context.WithCancel(t.Context())
		first := 0
		a, err := Module.Solve(ctx, q, model.Effort{Progress: func(_, upper int) {
			if first = max(first, upper); upper < first {
				cancel()
			}
		}})
		cancel()
		require.NoError(t, err)
		require.NoError(t, model.NewGame(q.Puzzle).Check(q, a))
		require.Less(t, a.Overall.Upper(), first)
	}
}

func TestSearchEndsWhenMemoryIsFull(t *testing.T) {
	q := fromCorner(conformance.Board(conformance.Rand(1), 32, 8))
	greedy := conformance.Solve(t, moduleWith(func(*core.Task) {}), q, model.Effort{})
	a := conformance.Solve(t, Module, q, model.Effort{Goal: model.Goal{Any: true}, MemoryLimit: 2 << 20, Threads: 1})
	require.False(t, a.Overall.Optimal())
	require.Less(t, a.Overall.Upper(), greedy.Overall.Upper())
	require.Greater(t, a.Overall.Lower, greedy.Overall.Lower)
}
