package algo

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/model"
)

// The ring 0 1 0 2 has two trees that keep both edges at the vertex of colour
// 1, and two that keep both at the vertex of colour 2: each takes two moves.
func TestCensusOfARing(t *testing.T) {
	ring := conformance.Graph(3, []int{0, 1, 0, 2}, []model.Edge{{B: 1}, {A: 1, B: 2}, {A: 2, B: 3}, {A: 3}})
	c, err := TakeCensus(t.Context(), model.Question{Puzzle: ring}, model.Effort{}, nil)
	require.NoError(t, err)
	assert.Equal(t, []int{0, 0, 4}, c.Overall.Trees)
	assert.Equal(t, []int{0, 0, 2, 2}, c.Colours[1].Trees)
	assert.True(t, c.Agrees())
	assert.Contains(t, c.String(), "4 spanning trees")
}

func TestTooManyTreesAreCounted(t *testing.T) {
	c, err := TakeCensus(t.Context(), model.Question{Puzzle: conformance.Board(conformance.Rand(1), 6, 3)}, model.Effort{}, nil)
	require.NoError(t, err)
	assert.False(t, c.Agrees())
	assert.Contains(t, c.String(), "32565539635200 spanning trees: too many")
}

func BenchmarkCensus4x4(b *testing.B) {
	q := model.Question{Puzzle: conformance.Board(conformance.Rand(1), 4, 4)}
	for b.Loop() {
		c, err := TakeCensus(b.Context(), q, model.Effort{}, nil)
		require.NoError(b, err)
		require.True(b, c.Agrees())
	}
}
