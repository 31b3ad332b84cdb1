package fixed

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

func within(a, b []uint64) bool {
	for i := range a {
		if a[i]&^b[i] != 0 {
			return false
		}
	}
	return true
}

// widen makes layers with no bound to speak of, until one has so many states.
func widen(s *search, p *path, states int) {
	next := stage{game: game{s.board, anyColour}, cutoff: 1000, horizon: unlimited}
	for len(p.head.states) < states {
		next.from, next.parents = p.head, p.head.states
		p.advance(next)
	}
}

func TestIndexKeepsExactlyTheMaximalSets(t *testing.T) {
	if testing.Short() {
		t.Skip("compares every pair of states")
	}
	for threads, leaf := range map[int]int{1: 512, 2: 3, 3: 100} {
		check := moduleWith(func(task *core.Task) {
			s := newSearch(task, settings{leaf: leaf})
			defer s.close()
			start := s.newLayer()
			start.start(s.board)
			p := s.newPath(start)
			defer p.close()
			widen(s, &p, 900)

			// Make the last layer's states again, and so undo the index's work.
			l, blocks := p.head, len(s.blocks)-1
			l.reset(l.shape, blocks, s.colours())
			s.each(blocks, (*worker).expand)
			s.collect(blocks)
			var all [][]uint64
			for _, one := range l.states {
				all = append(all, l.set(l.row(one)))
			}
			s.dropContained()
			require.Greater(t, len(all), (fewLeaves+1)*512)

			var kept [][]uint64
			for _, one := range l.states {
				kept = append(kept, l.set(l.row(one)))
			}
			for _, a := range all {
				require.True(t, slices.ContainsFunc(kept, func(b []uint64) bool { return within(a, b) }))
			}
			for i, a := range kept {
				contains := func(b []uint64) bool { return within(a, b) }
				require.False(t, slices.ContainsFunc(kept[:i], contains) || slices.ContainsFunc(kept[i+1:], contains))
			}
		})
		conformance.Solve(t, check, fromCorner(conformance.Board(conformance.Rand(threads), 24, 8)), model.Effort{Threads: threads})
	}
}
