package cli

import (
	"context"
	"fmt"
	"strconv"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/words"
	"github.com/floodlab/floodlab/model"
)

func (s *solving) roots(ctx context.Context, solver app.Solver, q model.Question) error {
	total, heard := q.Puzzle.Regions().Len(), map[int]bool{}
	s.progress("solving every root", 0, total)
	roots, err := solver.EveryRoot(ctx, q, func(region int, _ app.Solved) {
		heard[region] = true
		s.progress("solving every root", len(heard), total)
	})
	if err != nil {
		return err
	}
	if s.json {
		err = s.rootLines(roots)
	} else {
		err = s.rootTable(q, solver.Goal, roots)
	}
	if err == nil && roots.Unreached > 0 {
		return unreached(ctx, words.Count(roots.Unreached, "region", "regions"))
	}
	return err
}

func (s *solving) rootLines(roots *app.Roots) error {
	for v := range roots.Regions.Of {
		if solved, ok := roots.At(v); ok {
			s.heed(solved)
			if err := s.writeLine(solved); err != nil {
				return err
			}
		}
	}
	return nil
}

// rootTable has a row per region, since all its vertices give the same answer.
func (s *solving) rootTable(q model.Question, goal model.Goal, roots *app.Roots) error {
	sizes := make([]int, len(roots.ByRegion))
	for _, region := range roots.Regions.Of {
		if region >= 0 {
			sizes[region]++
		}
	}
	rows := [][]string{{"root", "region size", "moves", "status", byColourTitle(goal)}}
	var best []int
	var least model.Result
	for region, solved := range roots.ByRegion {
		if solved == nil {
			continue
		}
		s.heed(*solved)
		root, r := *solved.Question.Root, solved.Result()
		rows = append(rows, []string{q.Puzzle.VertexName(root), strconv.Itoa(sizes[region]),
			bounds(r.Lower, r.Upper()), status(r.Optimal()), byColour(*solved)})
		if best == nil || r.Upper() < least.Upper() {
			best, least = nil, r
		}
		if r.Upper() == least.Upper() {
			best = append(best, root)
		}
	}
	s.heading(q)
	if err := writeTable(s, rows); err != nil {
		return err
	}
	_, err := fmt.Fprintf(s, "\nBest: %s, from %s\n", words.Count(least.Upper(), "move", "moves"), printable(vertexNames(q.Puzzle, best)))
	return err
}
