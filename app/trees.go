package app

import (
	"context"

	"github.com/floodlab/floodlab/algo"
	"github.com/floodlab/floodlab/model"
)

type (
	// Tree is a spanning tree that a solution floods.
	Tree = algo.Tree
	// Census tells how many moves the spanning trees of a puzzle need.
	Census = algo.Census
	// Histogram is the part of a Census that is about one colour, or about any.
	Histogram = algo.Histogram
)

// TreeOf returns the tree that a solution of q floods, having replayed the
// moves on that tree alone. It takes about as long as a replay.
func TreeOf(q model.Question, moves []model.Move) (Tree, error) { return algo.TreeOf(q, moves) }

// Census counts the spanning trees of q's puzzle and, unless they are too many,
// answers q on each, within the solver's limits. Cancelling ctx is no error.
// progress may be nil; it is called from any goroutine, one call at a time.
func (s Solver) Census(ctx context.Context, q model.Question, progress func(done, total int)) (Census, error) {
	return algo.TakeCensus(ctx, q, s.Effort, progress)
}
