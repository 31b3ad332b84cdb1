package cli

import (
	"context"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/jsonline"
	"github.com/floodlab/floodlab/app/internal/words"
	"github.com/floodlab/floodlab/model"
)

func (s *solving) pairs(ctx context.Context, solver app.Solver, q model.Question) error {
	s.progress("linking every pair", 0, 0)
	pairs, err := solver.EveryPair(ctx, q)
	if err != nil {
		return err
	}
	render := func() pairRenderer {
		var encoder jsonline.Encoder
		return func(buf []byte, a, b int) ([]byte, error) {
			solved, err := pairs.At(a, b)
			if err != nil {
				return buf, err
			}
			return encoder.Append(buf, lineOf(solved)), nil
		}
	}
	if !s.json {
		render = s.pairTable(q, solver.Goal, pairs)
	}
	if err := s.writePairs(ctx, q.Puzzle, pairs, render); err != nil {
		return err
	}
	if q.Puzzle.Regions().Islands > 1 {
		s.note("note: %s: the puzzle has islands; pairs that cannot be linked are left out", q.Puzzle.Name)
	}
	if pairs.Unreached > 0 {
		return unreached(ctx, words.Count(pairs.Unreached, "pair of regions", "pairs of regions"))
	}
	return nil
}

// pairRenderer appends the line of a pair. It is for one goroutine.
type pairRenderer func(buf []byte, a, b int) ([]byte, error)

func (s *solving) pairTable(q model.Question, goal model.Goal, pairs *app.Pairs) func() pairRenderer {
	var c columns
	c.fit("from", "to", "10..100", "")
	names := make([]string, len(q.Puzzle.Colours))
	for v := range names {
		names[v] = q.Puzzle.VertexName(v)
		c.fit(names[v], names[v])
	}
	s.heading(q)
	_, _ = s.Write(c.append(nil, "from", "to", "moves", "status")) // the next write fails too
	return func() pairRenderer {
		return func(buf []byte, a, b int) ([]byte, error) {
			lower, upper, _ := pairs.Cost(a, b)
			if goal.Colour != nil {
				solved, err := pairs.At(a, b)
				if err != nil {
					return buf, err
				}
				lower, upper = solved.Result().Lower, solved.Result().Upper()
			}
			return c.append(buf, names[a], names[b], bounds(lower, upper), status(lower == upper)), nil
		}
	}
}

// writePairs renders the pairs on every thread, and writes them in order.
// Worker w takes pieces w, w+n, w+2n and so on of the list of pairs.
func (s *solving) writePairs(ctx context.Context, p *model.Puzzle, pairs *app.Pairs, newRenderer func() pairRenderer) error {
	workers := s.solver.WithDefaults().Threads
	quit := make(chan struct{})
	defer close(quit)
	lanes := make([]chan pairPiece, workers)
	for w := range lanes {
		lanes[w] = make(chan pairPiece, laneDepth)
		go renderLane(lanes[w], quit, pairs, len(p.Colours), w, workers, newRenderer())
	}
	overdue := hurried(ctx)
	for i := 0; ; i++ {
		piece, more := <-lanes[i%workers]
		if !more || piece.err != nil {
			return piece.err
		}
		if overdue() {
			return unreached(ctx, "the pairs from "+p.VertexName(piece.from)+" on")
		}
		s.progress("writing every pair", piece.from, len(p.Colours))
		if _, err := s.Write(piece.text); err != nil {
			return err
		}
	}
}

type pairPiece struct {
	from int
	text []byte
	err  error
}

const (
	pairsPerPiece = 128
	laneDepth     = 4
)

func renderLane(lane chan<- pairPiece, quit <-chan struct{}, pairs *app.Pairs, vertices, worker, workers int, render pairRenderer) {
	defer close(lane)
	// Beside those waiting in the lane, one buffer is being filled and one written.
	var buffers [laneDepth + 2][]byte
	turn := -1
	for a := range vertices {
		for first := a + 1; first < vertices; first += pairsPerPiece {
			if turn++; turn%workers != worker {
				continue
			}
			buffer := &buffers[turn/workers%len(buffers)]
			piece := pairPiece{from: a, text: (*buffer)[:0]}
			for b := first; b < min(first+pairsPerPiece, vertices) && piece.err == nil; b++ {
				if _, _, ok := pairs.Cost(a, b); ok {
					piece.text, piece.err = render(piece.text, a, b)
				}
			}
			*buffer = piece.text
			select {
			case lane <- piece:
			case <-quit:
				return
			}
		}
	}
}
