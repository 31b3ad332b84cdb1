package fixed

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/model"
)

var anyOnOneThread = model.Effort{Goal: model.Goal{Any: true}, Threads: 1}

func seeded(boards, side, colours int) (batch []model.Question) {
	for seed := range boards {
		batch = append(batch, fromCorner(conformance.Board(conformance.Rand(seed), side, colours)))
	}
	return batch
}

// measure solves a batch over and over, and reports the time and the bounds for one question.
func measure(b *testing.B, batch []model.Question, effort model.Effort) {
	b.ReportAllocs()
	lower, upper := 0, 0
	for b.Loop() {
		for _, q := range batch {
			a, err := Module.Solve(b.Context(), q, effort)
			require.NoError(b, err)
			lower, upper = lower+a.Overall.Lower, upper+a.Overall.Upper()
		}
	}
	solved := float64(b.N * len(batch))
	b.ReportMetric(b.Elapsed().Seconds()*1000/solved, "ms/question")
	b.ReportMetric(float64(lower)/solved, "lower")
	b.ReportMetric(float64(upper)/solved, "upper")
}

func BenchmarkBoards(b *testing.B) {
	for _, size := range [][2]int{{10, 15}, {12, 12}, {14, 6}, {14, 8}, {18, 6}, {24, 4}} {
		batch, name := seeded(20, size[0], size[1]), fmt.Sprintf("%dx%[1]dc%d", size[0], size[1])
		b.Run(name+"/any", func(b *testing.B) { measure(b, batch, anyOnOneThread) })
		b.Run(name+"/all", func(b *testing.B) { measure(b, batch, model.Effort{Threads: 1}) })
	}
}

func BenchmarkHardBoards(b *testing.B) {
	for _, threads := range []int{1, 2} {
		b.Run(fmt.Sprintf("threads=%d", threads), func(b *testing.B) {
			measure(b, seeded(4, 26, 6), model.Effort{Goal: model.Goal{Any: true}, Threads: threads})
		})
	}
}

func BenchmarkEveryRoot(b *testing.B) {
	p := conformance.Board(conformance.Rand(0), 14, 6)
	var batch []model.Question
	for root := range p.Colours {
		batch = append(batch, model.Question{Puzzle: p, Root: &root})
	}
	measure(b, batch, model.Effort{Threads: 1})
}

func BenchmarkLargeBoard(b *testing.B) {
	for _, limit := range []time.Duration{100 * time.Millisecond, time.Second} {
		b.Run(limit.String(), func(b *testing.B) {
			effort := anyOnOneThread
			effort.TimeLimit = limit
			measure(b, seeded(1, 100, 6), effort)
		})
	}
}
