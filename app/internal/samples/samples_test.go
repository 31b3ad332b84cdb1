package samples

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo"
	"github.com/floodlab/floodlab/model"
)

// questions returns every variant that a sample suggests.
func questions(p *model.Puzzle) []model.Question {
	all := []model.Question{{Puzzle: p}, {Puzzle: p, Link: p.Link}}
	if p.Root != nil {
		all = append(all, model.Question{Puzzle: p, Root: p.Root}, model.Question{Puzzle: p, Root: p.Root, Link: p.Link})
	}
	return all
}

func TestEverySampleIsSolvedWithProof(t *testing.T) {
	names := map[string]bool{}
	for _, p := range All() {
		assert.False(t, names[p.Name], "two samples are named %s", p.Name)
		names[p.Name] = true
		assert.NotEmpty(t, p.Notes, p.Name)
		for _, q := range questions(p) {
			answer, err := algo.Solve(t.Context(), q, algo.Auto, model.Effort{})
			require.NoError(t, err, p.Name)
			assert.True(t, answer.Meets(model.Goal{}), "%s, %s", p.Name, q.Variant())
			assert.Positive(t, answer.Overall.Lower, "%s, %s", p.Name, q.Variant())
		}
	}
	assert.Len(t, names, 20)
}

func TestNotesTellTheTruth(t *testing.T) {
	moves := map[string]int{"First steps": 3, "Cube": 3, "Complete graph": 4}
	islands := map[string]int{"Archipelago": 3, "Two rings": 2}
	for _, p := range All() {
		assert.Equal(t, max(islands[p.Name], 1), p.Regions().Islands, p.Name)
		if want, ok := moves[p.Name]; ok {
			answer, err := algo.Solve(t.Context(), model.Question{Puzzle: p}, algo.Auto, model.Effort{})
			require.NoError(t, err)
			assert.Equal(t, want, answer.Overall.Upper(), p.Name)
		}
	}
	assert.Equal(t, model.Triangle, All()[0].Board.Shape)
}

func BenchmarkSolveSamples(b *testing.B) {
	for _, p := range All() {
		b.Run(p.Name, func(b *testing.B) {
			for b.Loop() {
				for _, q := range questions(p) {
					_, err := algo.Solve(b.Context(), q, algo.Auto, model.Effort{})
					require.NoError(b, err)
				}
			}
		})
	}
}
