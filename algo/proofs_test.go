package algo

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/model"
)

// BenchmarkProofs has a typical proof for each of the paper's recurrences, to
// take profiles from.
func BenchmarkProofs(b *testing.B) {
	spider := chain(conformance.Rand(1), 121, 4, false)
	spider.Edges[80].A = 40
	for name, q := range map[string]model.Question{
		"layers 10x10":       {Puzzle: conformance.Board(conformance.Rand(1), 10, 6)},
		"linking 14x14":      {Puzzle: conformance.Board(conformance.Rand(1), 14, 6), Link: []int{0, 13, 195}},
		"subgraphs path":     {Puzzle: chain(conformance.Rand(1), 1000, 6, false)},
		"subgraphs branches": {Puzzle: spider},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				a, err := Solve(b.Context(), q, Auto, model.Effort{Threads: 1})
				require.NoError(b, err)
				require.True(b, a.Meets(model.Goal{}))
				require.Contains(b, name, a.Module)
			}
		})
	}
}
