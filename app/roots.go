package app

import (
	"context"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Roots holds the fixed variant's answer from every root of a puzzle.
type Roots struct {
	Regions *model.Regions
	// ByRegion has the answer from each region's first vertex. It is nil for a
	// region on another island than the vertices to link, and for one that
	// was not reached in time.
	ByRegion []*Solved
	// Unreached counts the latter.
	Unreached int
}

// At returns the answer with vertex v as the root, if there is one.
func (r *Roots) At(v int) (Solved, bool) {
	if region := r.Regions.Of[v]; region >= 0 && r.ByRegion[region] != nil {
		solved := *r.ByRegion[region]
		solved.Question.Root = &v
		solved.Answer.Overall = playedAt(v, solved.Answer.Overall)
		solved.Answer.Colours = slices.Clone(solved.Answer.Colours)
		for d, result := range solved.Answer.Colours {
			solved.Answer.Colours[d] = playedAt(v, result)
		}
		return solved, true
	}
	return Solved{}, false
}

func playedAt(v int, r model.Result) model.Result {
	r.Moves = slices.Clone(r.Moves)
	for i := range r.Moves {
		r.Moves[i].Vertex = v
	}
	return r
}

// EveryRoot answers q, whose Root is ignored, once from each region, in
// parallel. The time limit is for all of them together. progress may be nil; it
// is called from any goroutine, one call at a time, and may hear of a region
// again when its answer has improved.
func (s Solver) EveryRoot(ctx context.Context, q model.Question, progress func(region int, solved Solved)) (*Roots, error) {
	q.Root = nil
	if err := q.Validate(); err != nil {
		return nil, err
	}
	regions := q.Puzzle.Regions()
	roots := &Roots{Regions: regions, ByRegion: make([]*Solved, regions.Len())}
	var asked []int
	for r := range regions.Len() {
		if len(q.Link) == 0 || regions.Island[r] == regions.Island[regions.Of[q.Link[0]]] {
			asked = append(asked, r)
		}
	}
	roots.Unreached = len(asked)
	err := s.together(ctx, len(asked), func(i int) model.Question {
		return model.Question{Puzzle: q.Puzzle, Root: new(regions.First[asked[i]]), Link: q.Link}
	}, func(i int, solved Solved) {
		if roots.ByRegion[asked[i]] == nil {
			roots.Unreached--
		}
		roots.ByRegion[asked[i]] = &solved
		if progress != nil {
			progress(asked[i], solved)
		}
	})
	if err != nil {
		return nil, err
	}
	return roots, nil
}
