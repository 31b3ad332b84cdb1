package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/storage"
)

// SolveAll fills in the Free and Fixed figures of the summaries of library
// puzzles. It skips what is proven, and takes first what has had the least
// time, so a run that was cancelled resumes where it stopped. progress is
// called on the caller's goroutine. Cancelling ctx is no error.
func (s Solver) SolveAll(ctx context.Context, puzzles []Summary, progress func(done, total int)) error {
	if s.Library == nil {
		return errors.New("there is no library to solve")
	}
	open := openFigures(puzzles)
	var failures []error
	progress(0, len(open))
	err := s.Batch(ctx, len(open), func(i int) (Job, error) {
		return s.figureJob(ctx, open[i])
	}, func(i int, solved Solved, err error) error {
		if ctx.Err() != nil {
			return errSkipped
		}
		if err != nil && !errors.Is(err, errSkipped) && !errors.Is(err, ErrNotFound) && len(failures) < 5 {
			failures = append(failures, fmt.Errorf("%s: %w", open[i].name, err))
		}
		progress(i+1, len(open))
		return solved.CacheError
	})
	if errors.Is(err, errSkipped) {
		err = nil
	}
	return errors.Join(append(failures, err)...)
}

var errSkipped = errors.New("skipped")

type openFigure struct {
	id    int64
	name  string
	fixed bool
	Figure
}

func openFigures(puzzles []Summary) (open []openFigure) {
	for _, fixed := range []bool{true, false} { // fixed figures come much sooner
		for _, p := range puzzles {
			f := openFigure{p.ID, p.Name, fixed, p.Free}
			if fixed {
				f.Figure = p.Fixed
			}
			if p.Vertices > 0 && (!f.Known || f.Lower < f.Upper) {
				open = append(open, f)
			}
		}
	}
	slices.SortStableFunc(open, func(a, b openFigure) int { return cmp.Compare(a.Elapsed, b.Elapsed) })
	return open
}

func (s Solver) figureJob(ctx context.Context, f openFigure) (Job, error) {
	if ctx.Err() != nil {
		return Job{}, errSkipped
	}
	entry, err := s.Library.Load(f.id)
	if err != nil {
		return Job{}, err
	}
	q := model.Question{Puzzle: entry.Puzzle}
	if f.fixed {
		if q.Root = storage.UsualRoot(q.Puzzle); q.Root == nil {
			return Job{}, errSkipped
		}
	}
	return Job{q, model.Goal{Any: s.Goal != model.Goal{}}}, nil
}
