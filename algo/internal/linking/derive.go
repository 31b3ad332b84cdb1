package linking

import (
	"slices"

	"github.com/floodlab/floodlab/algo/internal/core"
)

// entry says that t moves can link a tuple and x in colour d.
type entry struct {
	tuple []int32
	x     int32
	t     int
	d     int32
}

func (tb *table) holds(e entry) bool { return e.t >= 0 && tb.links(e.tuple, e.x, e.t, e.d) }

// moves returns a solution for an entry that holds.
func (tb *table) moves(plan *core.Plan, e entry) []core.Move {
	plan.Begin(e.d)
	tb.derive(plan, core.Outermost, e)
	return plan.Moves()
}

// derive finds a rule by which an entry came to hold, and follows it.
func (tb *table) derive(plan *core.Plan, into core.Cluster, e entry) {
	if e.t == 0 {
		plan.Hold(into, e.x)
		return
	}
	if !tb.deriveRecolour(plan, into, e) && !tb.deriveHang(plan, into, e) && !tb.deriveJoin(plan, into, e) {
		panic("linking: an entry of the table follows from no rule")
	}
}

func (tb *table) deriveRecolour(plan *core.Plan, into core.Cluster, e entry) bool {
	inner := entry{e.tuple, e.x, e.t - 1, tb.anyColour()}
	if !tb.holds(inner) {
		if tb.graph.Colour[e.x] != e.d {
			return false
		}
		around := tb.graph.Adj[e.x]
		i := slices.IndexFunc(around, func(w int32) bool { return tb.links(e.tuple, w, inner.t, inner.d) })
		if i < 0 {
			return false
		}
		plan.Hold(into, e.x)
		inner.x = around[i]
	}
	for inner.d = 0; !tb.holds(inner); inner.d++ {
	}
	tb.derive(plan, plan.Nest(into, inner.d), inner)
	return true
}

func (tb *table) deriveHang(plan *core.Plan, into core.Cluster, e entry) bool {
	for i, v := range e.tuple {
		if tb.graph.Colour[v] != e.d {
			continue
		}
		rest := slices.Delete(slices.Clone(e.tuple), i, i+1)
		inner := entry{make([]int32, 0, len(e.tuple)), e.x, e.t, e.d}
		for _, w := range tb.graph.Adj[v] {
			if inner.tuple = with(inner.tuple[:0], rest, w); tb.holds(inner) {
				plan.Hold(into, v)
				tb.derive(plan, into, inner)
				return true
			}
		}
	}
	return false
}

func (tb *table) deriveJoin(plan *core.Plan, into core.Cluster, e entry) bool {
	far := entry{make([]int32, 0, len(e.tuple)), e.x, 0, e.d}
	for part := 1; part < 1<<len(e.tuple); part++ {
		tuple, rest := divide(e.tuple, part, nil, nil)
		for s := 1; s < e.t; s++ {
			row := tb.row(tuple, s)
			if row == nil {
				continue
			}
			gates := slices.Clone(tb.set(row, e.d))
			gates.And(tb.ofColour.At(int(e.d)))
			for gate := range gates.All() {
				if far.tuple, far.t = with(far.tuple[:0], rest, gate), e.t-s; tb.holds(far) {
					tb.derive(plan, into, entry{tuple, gate, s, e.d})
					tb.derive(plan, into, far)
					return true
				}
			}
		}
	}
	return false
}
