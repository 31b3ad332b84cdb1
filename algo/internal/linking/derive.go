package linking

import (
	"slices"

	"github.com/floodlab/floodlab/algo/internal/core"
)

// claim says that t moves can link a tuple and x in colour d.
type claim struct {
	tuple *tuple
	x     int32
	t     int
	d     int32
}

func (tb *table) holds(c claim) bool { return tb.entry(c.tuple, c.t, c.d).Has(c.x) }

// moves returns a solution for a claim that was found to hold before the table
// failed. It reads only the entries that the claim came from.
func (tb *table) moves(plan *core.Plan, c claim) []core.Move {
	plan.Begin(c.d)
	tb.derive(plan, core.Outermost, c)
	return plan.Moves()
}

// derive finds a rule by which a claim came to hold, and follows it.
func (tb *table) derive(plan *core.Plan, into core.Cluster, c claim) {
	if c.t == 0 {
		plan.Hold(into, c.x)
	} else if !tb.deriveRecolour(plan, into, c) && !tb.deriveHang(plan, into, c) {
		tb.deriveJoin(plan, into, c)
	}
}

func (tb *table) deriveRecolour(plan *core.Plan, into core.Cluster, c claim) bool {
	inner := claim{c.tuple, c.x, c.t - 1, 0}
	if linked := tb.entry(c.tuple, inner.t, tb.anyColour); !linked.Has(c.x) {
		if tb.graph.Colour[c.x] != c.d {
			return false
		}
		i := slices.IndexFunc(tb.graph.Adj[c.x], linked.Has)
		if i < 0 {
			return false
		}
		plan.Hold(into, c.x)
		inner.x = tb.graph.Adj[c.x][i]
	}
	for !tb.holds(inner) {
		inner.d++
	}
	tb.derive(plan, plan.Nest(into, inner.d), inner)
	return true
}

func (tb *table) deriveHang(plan *core.Plan, into core.Cluster, c claim) (found bool) {
	tb.eachHang(c.tuple, c.t, c.d, func(hung int32, w *tuple) bool {
		inner := claim{w, c.x, c.t, c.d}
		if found = tb.holds(inner); found {
			plan.Hold(into, hung)
			tb.derive(plan, into, inner)
		}
		return !found
	})
	return found
}

func (tb *table) deriveJoin(plan *core.Plan, into core.Cluster, c claim) {
	regions, found := c.tuple.regions, false
	for part := uint64(1); part < 1<<len(regions) && !found; part++ {
		near, rest := tb.pick(regions, part), tb.pick(regions, ^part)
		tb.eachGate(near, rest, c.t, c.d, func(s int, gate int32) bool {
			far := claim{tb.with(rest, gate), c.x, c.t - s, c.d}
			if found = tb.holds(far); found {
				tb.derive(plan, into, claim{near, gate, s, c.d})
				tb.derive(plan, into, far)
			}
			return !found
		})
	}
}
