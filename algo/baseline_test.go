package algo

import (
	"math/bits"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/model"
)

// The paper's two recurrences as they are written there, as a baseline. They
// take a connected graph of at most 64 regions; a set of regions is a bit mask.

const infinity = 1 << 20

type plainGraph struct {
	adjacent []uint64
	colour   []int
	palette  int
}

func plain(q model.Question) (g plainGraph, link uint64) {
	regions := q.Puzzle.Regions()
	g = plainGraph{adjacent: make([]uint64, regions.Len()), palette: len(q.Puzzle.Palette)}
	for r, v := range regions.First {
		g.colour = append(g.colour, q.Puzzle.Colours[v])
		for _, w := range regions.Neighbours(r) {
			g.adjacent[r] |= 1 << w
		}
	}
	for _, v := range q.Link {
		link |= 1 << regions.Of[v]
	}
	return g, link
}

func (g plainGraph) single(v int) []int {
	row := slices.Repeat([]int{1}, g.palette)
	row[g.colour[v]] = 0
	return row
}

// orRecolour lets each colour be reached from the best by one more move.
func orRecolour(row []int) []int {
	other := slices.Min(row) + 1
	for d := range row {
		row[d] = min(row[d], other)
	}
	return row
}

// paperFree lists the connected subgraphs by order, and tries each smaller one
// as a side of a split.
func paperFree(g plainGraph) []int {
	table := map[uint64][]int{}
	var sets []uint64
	for v := range g.colour {
		sets, table[1<<v] = append(sets, 1<<v), g.single(v)
	}
	for i := 0; i < len(sets); i++ {
		for v, around := range g.adjacent {
			if h := sets[i] | 1<<v; around&sets[i] != 0 && table[h] == nil {
				sets, table[h] = append(sets, h), slices.Repeat([]int{infinity}, g.palette)
			}
		}
	}
	for i, h := range sets {
		for _, a := range sets[:i] {
			if a&^h != 0 {
				continue
			}
			for d, moves := range table[h&^a] {
				table[h][d] = min(table[h][d], table[a][d]+moves)
			}
		}
		orRecolour(table[h])
	}
	return table[sets[len(sets)-1]]
}

// paperLinking fills f(W, d, i) for every set W of at most k regions and every
// size i of tree.
func paperLinking(g plainGraph, link uint64) []int {
	n, k := len(g.colour), bits.OnesCount64(link)
	f := map[uint64][][]int{0: nil}
	sets := []uint64{0}
	for i := 0; i < len(sets); i++ {
		for v := bits.Len64(sets[i]); v < n && bits.OnesCount64(sets[i]) < k; v++ {
			first := slices.Repeat([]int{infinity}, g.palette)
			if i == 0 {
				first = g.single(v)
			}
			sets, f[sets[i]|1<<v] = append(sets, sets[i]|1<<v), [][]int{nil, first}
		}
	}
	for size := 2; size <= n; size++ {
		for _, w := range sets[1:] {
			row := slices.Clone(f[w][size-1])
			for w1 := (w - 1) & w; w1 != 0; w1 = (w1 - 1) & w {
				g.splitLinking(f, row, w1, w&^w1, size)
			}
			f[w] = append(f[w], orRecolour(row))
		}
	}
	return f[link][n]
}

func (g plainGraph) splitLinking(f map[uint64][][]int, row []int, w1, w2 uint64, size int) {
	for x1, around := range g.adjacent {
		for around &^= w1; around != 0 && w2>>x1&1 == 0; around &= around - 1 {
			first, second := f[w1|1<<x1], f[w2|around&-around]
			for j := 1; j < size; j++ {
				for d := range row {
					row[d] = min(row[d], first[j][d]+second[size-j][d])
				}
			}
		}
	}
}

func asWritten(q model.Question) []int {
	g, link := plain(q)
	if link != 0 {
		return paperLinking(g, link)
	}
	return paperFree(g)
}

func TestThePapersRecurrencesAreExact(t *testing.T) {
	for seed := range conformance.Cases(200) {
		r := conformance.Rand(seed)
		q := conformance.Ask(r, conformance.Connected(r, 2+r.IntN(7), 3), []model.Variant{model.Free, model.Link}[seed%2])
		require.Equal(t, conformance.Optima(t, exhaustive.Module, q), asWritten(q), conformance.Describe(q))
	}
}

// BenchmarkAgainstThePaper reports how many times faster Solve is, moves and
// replay included, on one thread.
func BenchmarkAgainstThePaper(b *testing.B) {
	small, medium := conformance.Board(conformance.Rand(1), 5, 6), conformance.Board(conformance.Rand(1), 8, 6)
	for name, q := range map[string]model.Question{
		"free path 64": {Puzzle: chain(conformance.Rand(1), 64, 6, false)},
		"free 5x5":     {Puzzle: small},
		"link 2 8x8":   {Puzzle: medium, Link: []int{0, 63}},
		"link 3 6x6":   {Puzzle: conformance.Board(conformance.Rand(1), 6, 6), Link: []int{0, 5, 35}},
	} {
		name += " regions=" + strconv.Itoa(q.Puzzle.Regions().Len())
		var want []int
		var paper float64
		b.Run(name+"/paper", func(b *testing.B) {
			for b.Loop() {
				want = asWritten(q)
			}
			paper = b.Elapsed().Seconds() / float64(b.N)
		})
		b.Run(name+"/floodlab", func(b *testing.B) {
			for b.Loop() {
				_, err := Solve(b.Context(), q, Auto, model.Effort{Threads: 1})
				require.NoError(b, err)
			}
			b.ReportMetric(paper*float64(b.N)/b.Elapsed().Seconds(), "times-faster")
			require.Equal(b, want, conformance.Optima(b, automatic, q))
		})
	}
}
