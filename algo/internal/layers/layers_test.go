package layers

import (
	"cmp"
	"math/bits"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/bitset"
	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/model"
)

// unpruned is the search with no bounds and every union, for up to 64 regions.
// It returns the optimum and the colours that reach it.
func unpruned(p core.Problem) (int, []bool) {
	var targets uint64
	for _, v := range p.Targets() {
		targets |= 1 << v
	}
	own, layers := make([]uint64, p.Colours), [][][]uint64{make([][]uint64, p.Colours)}
	for v, d := range p.Colour {
		own[d] |= 1 << v
		layers[0][d] = append(layers[0][d], 1<<v)
	}
	around := func(s uint64) uint64 {
		for v := range (bitset.Set{s}).All() {
			for _, w := range p.Adj[v] {
				s |= 1 << w
			}
		}
		return s
	}
	for cost := 1; ; cost++ {
		layer, reached := make([][]uint64, p.Colours), make([]bool, p.Colours)
		for d := range layer {
			sets := map[uint64]bool{}
			for _, s := range slices.Concat(layers[cost-1]...) {
				sets[s|around(s)&own[d]] = true
			}
			for small := 1; 2*small <= cost; small++ {
				for _, a := range layers[small][d] {
					near := around(a)
					for _, b := range layers[cost-small][d] {
						if near&b != 0 {
							sets[a|b] = true
						}
					}
				}
			}
			layer[d] = maximal(sets)
			reached[d] = slices.ContainsFunc(layer[d], func(s uint64) bool { return targets&^s == 0 })
		}
		if layers = append(layers, layer); slices.Contains(reached, true) {
			return cost, reached
		}
	}
}

func maximal(sets map[uint64]bool) (kept []uint64) {
	var all []uint64
	for s := range sets {
		all = append(all, s)
	}
	slices.SortFunc(all, func(a, b uint64) int { return cmp.Compare(bits.OnesCount64(b), bits.OnesCount64(a)) })
	for _, s := range all {
		if !slices.ContainsFunc(kept, func(k uint64) bool { return s&^k == 0 }) {
			kept = append(kept, s)
		}
	}
	return kept
}

// onlyFullPasses keeps the narrow passes, and the first solution, from hiding
// a set that a full pass has lost.
func onlyFullPasses(check func(t *core.Task, cost int, reached []bool)) *core.Module {
	return &core.Module{Variants: Module.Variants, Search: func(t *core.Task) {
		g := newGeometry(t)
		for cutoff := 1; ; cutoff++ {
			p := newPass(g, cutoff, 0)
			if cost, _ := p.run(); cost > 0 {
				reached := make([]bool, t.Colours)
				for d, group := range p.layers[cost] {
					reached[d] = p.solution(group) >= 0
				}
				check(t, cutoff, reached)
				t.Settle()
				return
			}
		}
	}}
}

func TestFullPassesAgreeWithTheUnprunedSearch(t *testing.T) {
	checked := 0
	for seed := range conformance.Cases(150) {
		r := conformance.Rand(seed)
		p := conformance.Board(r, 6+r.IntN(2), 3+r.IntN(3))
		if seed%2 == 0 {
			p = conformance.Connected(r, 20+r.IntN(21), 3+r.IntN(2))
		}
		q := model.Question{Puzzle: p}
		if seed%3 == 0 {
			q.Link = r.Perm(len(p.Colours))[:2+r.IntN(15)]
		}
		conformance.Solve(t, onlyFullPasses(func(task *core.Task, cost int, reached []bool) {
			wantCost, wantReached := unpruned(task.Problem)
			require.Equal(t, wantCost, cost, conformance.Describe(q))
			require.Equal(t, wantReached, reached, conformance.Describe(q))
			checked++
		}), q, model.Effort{})
	}
	require.Greater(t, checked, conformance.Cases(150)/2)
}

// Each bound must admit a region, with as many moves left as exhaustive search
// needs; contracting a set gives just another such graph.
func TestBoundsAdmitTheOptimum(t *testing.T) {
	rejections := 0
	for seed := range conformance.Cases(1000) {
		r := conformance.Rand(seed)
		q := conformance.Ask(r, conformance.Connected(r, 4+r.IntN(6), 3+r.IntN(2)), []model.Variant{model.Free, model.Link}[seed%2])
		conformance.Solve(t, &core.Module{Variants: Module.Variants, Search: func(task *core.Task) {
			best := conformance.Solve(t, exhaustive.Module, q, model.Effort{Goal: model.Goal{Any: true}}).Overall.Upper()
			g := newGeometry(task)
			g.reach(best)
			b := newBounds(g)
			admits := func(v int32, left int) bool {
				s, d := g.balls[0].At(int(v)), task.Colour[v]
				spare := b.spare(s, d, left)
				return spare >= 0 && b.vanishes(s, d, spare) && b.centred(s, left)
			}
			for _, v := range task.Targets() {
				require.True(t, admits(v, best), conformance.Describe(q))
				if !admits(v, best-1) {
					rejections++
				}
			}
		}}, q, model.Effort{})
	}
	require.Greater(t, rejections, conformance.Cases(1000))
}

func TestIndexAgreesWithAScan(t *testing.T) {
	for seed := range 40 {
		r := conformance.Rand(seed)
		n := 1 + r.IntN(150)
		x, sets := index{n: n}, bitset.NewTable(r.IntN(1500), n)
		complement := bitset.New(n)
		for i := range sets.Len() {
			for range r.IntN(n) {
				sets.At(i).Add(r.Int32N(int32(n)))
			}
			complement.Complement(sets.At(i), n)
			x.addComplement(complement)
		}
		for range 50 {
			barred, gates := make([]int32, 1+r.IntN(30)), make([]int32, r.IntN(12))
			for _, list := range [][]int32{barred, gates} {
				for i := range list {
					list[i] = r.Int32N(int32(n))
				}
			}
			first, matches := -1, []int32(nil)
			for i := range sets.Len() {
				if slices.ContainsFunc(barred, sets.At(i).Has) {
					continue
				}
				if first < 0 {
					first = i
				}
				if slices.ContainsFunc(gates, sets.At(i).Has) {
					matches = append(matches, int32(i))
				}
			}
			require.Equal(t, first, x.first(barred))
			require.Equal(t, matches, x.appendMatches(nil, barred, gates))

			var fast, portable lanes
			require.Equal(t, findGapPortable(x.rows, n, barred, &portable), findGap(x.rows, n, barred, &fast))
			require.Equal(t, portable, fast)
		}
	}
}
