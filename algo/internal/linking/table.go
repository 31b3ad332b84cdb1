package linking

import (
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/floodlab/floodlab/algo/internal/bitset"
	"github.com/floodlab/floodlab/algo/internal/core"
)

// table is the paper's function f(W, d) as thresholds. For a tuple T and a
// level t, a row holds one set per colour d: the regions x such that t moves
// can link T and x in colour d. A last set is the union of these.
//
// The paper's splits come in two kinds, which is all that a best derivation
// needs. Either one side is a single region of colour d and costs nothing, or
// the sides meet in a region of colour d, the gate.
type table struct {
	graph    *core.Graph
	budget   *core.Budget
	words    int
	adjacent bitset.Table
	ofColour bitset.Table
	tuples   *tuples
	// levels[a-1][t] holds the rows of the tuples of a regions.
	levels [][]level
	bytes  atomic.Int64
}

// level has a row for each tuple by rank; nil if all its sets are empty.
type level [][]uint64

// narrowing reports whether a tuple's row is worth filling.
type narrowing func(tuple []int32) bool

// newTable returns nil if there is no room for tuples of the given length.
func newTable(g *core.Graph, budget *core.Budget, length int) *table {
	n := g.Len()
	if tupleCount(n, length)*sliceBytes+float64(n+g.Colours)*float64(n)/8 > float64(budget.Memory) {
		return nil
	}
	tb := &table{
		graph: g, budget: budget, words: bitset.Words(n), adjacent: bitset.NewTable(n, n), ofColour: bitset.NewTable(g.Colours, n),
		tuples: newTuples(n, length), levels: make([][]level, length),
	}
	tb.bytes.Store(int64(n+g.Colours) * int64(n) / 8)
	for v, row := range g.Adj {
		tb.ofColour.At(int(g.Colour[v])).Add(int32(v))
		for _, w := range row {
			tb.adjacent.At(v).Add(w)
		}
	}
	return tb
}

const sliceBytes = 24

func (tb *table) row(tuple []int32, t int) []uint64 {
	return tb.levels[len(tuple)-1][t][tb.tuples.rank(tuple)]
}

func (tb *table) set(row []uint64, d int32) bitset.Set {
	return row[int(d)*tb.words:][:tb.words]
}

// anyColour is the index of a row's last set.
func (tb *table) anyColour() int32 { return int32(tb.graph.Colours) }

// links reports whether t moves can link a tuple and x in colour d.
func (tb *table) links(tuple []int32, x int32, t int, d int32) bool {
	row := tb.row(tuple, t)
	return row != nil && tb.set(row, d).Has(x)
}

// addLevel fills the next level of the tuples of a length, given that level
// for all shorter ones. It returns false if time or memory ran out.
func (tb *table) addLevel(length int, narrow narrowing) bool {
	count := tb.tuples.count(length)
	if tb.bytes.Add(int64(count)*sliceBytes) > tb.budget.Memory {
		return false
	}
	t, rows := len(tb.levels[length-1]), make(level, count)
	tb.levels[length-1] = append(tb.levels[length-1], rows)
	fillers := make([]*filler, tb.budget.Threads)
	for i := range fillers {
		fillers[i] = newFiller(tb, t, narrow)
	}
	// A region of colour d in the tuple hangs on a neighbour, which leaves a
	// tuple with one region of that colour fewer: hence a pass for each count.
	for own := 0; own <= length && tb.bytes.Load() <= tb.budget.Memory; own++ {
		tb.budget.Parallel(count, 1+4096/tb.graph.Len(), func(worker, from, to int) {
			f := fillers[worker]
			tuple := tb.tuples.unrank(f.tuple[:length], from)
			for rank := from; rank < to && tb.bytes.Load() <= tb.budget.Memory; rank++ {
				if own == 0 {
					rows[rank] = f.begin(tuple)
				} else if rows[rank] != nil {
					f.hang(rows[rank], tuple, own)
				}
				advance(tuple)
			}
		})
	}
	return !tb.budget.Stopped() && tb.bytes.Load() <= tb.budget.Memory
}

// filler is one worker's means of filling rows of level t.
type filler struct {
	*table
	t                  int
	narrow             narrowing
	tuple, near, other []int32
	spare              bitset.Set
	slab               []uint64
}

func newFiller(tb *table, t int, narrow narrowing) *filler {
	n, length := tb.graph.Len(), len(tb.levels)
	return &filler{
		table: tb, t: t, narrow: narrow,
		tuple: make([]int32, length), near: make([]int32, length), other: make([]int32, length),
		spare: bitset.New(n),
	}
}

// begin returns a tuple's row with all that does not depend on other rows of
// its level and length. The row is nil if it is sure to stay empty.
func (f *filler) begin(tuple []int32) []uint64 {
	if len(tuple) > 1 {
		last := len(tuple) - 1
		if !f.links(tuple[:last], tuple[last], f.t, f.anyColour()) {
			return nil
		}
	}
	if f.narrow != nil && !f.narrow(tuple) {
		return nil
	}
	size := (f.graph.Colours + 1) * f.words
	if len(f.slab) < size {
		f.slab = make([]uint64, size*min(256, f.graph.Len()))
		f.bytes.Add(int64(len(f.slab)) * 8)
	}
	row := f.slab[:size:size]
	f.slab = f.slab[size:]
	if f.t == 0 {
		f.set(row, f.graph.Colour[tuple[0]]).Add(tuple[0])
	} else {
		f.recolour(row, tuple)
		for part := 1; part < 1<<len(tuple); part++ {
			f.join(row, tuple, part)
		}
	}
	all := f.set(row, f.anyColour())
	for d := range f.anyColour() {
		all.Or(f.set(row, d))
	}
	return row
}

// recolour gives what one move fewer links each colour, and with it the
// neighbours of that colour.
func (f *filler) recolour(row []uint64, tuple []int32) {
	before := f.row(tuple, f.t-1)
	if before == nil {
		return
	}
	linked := f.set(before, f.anyColour())
	clear(f.spare)
	for x := range linked.All() {
		f.spare.Or(f.adjacent.At(int(x)))
	}
	for d := range f.anyColour() {
		set, own := f.set(row, d), f.ofColour.At(int(d))
		for i := range set {
			set[i] = linked[i] | f.spare[i]&own[i]
		}
	}
}

// join links a part of the tuple to a gate, and the gate to the rest and x.
// Each gate is tried at the first level at which the part reaches it.
func (f *filler) join(row []uint64, tuple []int32, part int) {
	near, rest := divide(tuple, part, f.near, f.other)
	nearLevels, nearRank := f.levels[len(near)-1], f.tuples.rank(near)
	var buf [8]int32
	reached := f.spare
	clear(reached)
	for s := range f.t {
		nearRow := nearLevels[s][nearRank]
		if nearRow == nil {
			continue
		}
		for d := range f.anyColour() {
			out, own := f.set(row, d), f.ofColour.At(int(d))
			for i, w := range f.set(nearRow, d) {
				w &= own[i] &^ reached[i]
				reached[i] |= w
				for ; w != 0 && s > 0; w &= w - 1 {
					gate := int32(i<<6 | bits.TrailingZeros64(w))
					if far := f.row(with(buf[:0], rest, gate), f.t-s); far != nil {
						out.Or(f.set(far, d))
					}
				}
			}
		}
	}
}

// hang lets each region of the tuple whose colour occurs own times in it hang
// on a neighbour.
func (f *filler) hang(row []uint64, tuple []int32, own int) {
	colour := f.graph.Colour
	for i, v := range tuple {
		d, count := colour[v], 0
		for _, w := range tuple {
			if colour[w] == d {
				count++
			}
		}
		if count != own {
			continue
		}
		out := f.set(row, d)
		rest := slices.Delete(append(f.other[:0], tuple...), i, i+1)
		for _, w := range f.graph.Adj[v] {
			if far := f.row(with(f.near[:0], rest, w), f.t); far != nil {
				out.Or(f.set(far, d))
			}
		}
		f.set(row, f.anyColour()).Or(out)
	}
}
