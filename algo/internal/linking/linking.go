// Package linking is the k-linking recurrence of Meeks and Scott, settled in
// order of cost.
package linking

import (
	"fmt"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Module is exact. For k of n regions it fills at most one entry for every k-1
// regions, cost and colour, each from at most 2^(k-1) n others.
var Module = &core.Module{
	ID:       "linking",
	Revision: 1,
	Summary:  "The paper's k-linking recurrence: a few chosen vertices, or every pair at once",
	Variants: []model.Variant{model.Link},
	Accepts: func(p core.Problem) error {
		if len(p.Link) > mostTargets {
			return fmt.Errorf("it tries every split of the regions to link, and %d are too many (the limit is %d)", len(p.Link), mostTargets)
		}
		return nil
	},
	Search: search,
}

// mostTargets is where a single entry takes a million splits.
const mostTargets = 21

func search(t *core.Task) {
	tb := newTable(t.Graph, &t.Budget)
	if tb == nil {
		return
	}
	// Entries keep to tuples that are on the way to linking the goal's tuple,
	// and the more that costs, the fewer they are. So the goal's x is the
	// target whose absence saves least.
	goal := claim{tb.pick(t.Link, ^uint64(1)), t.Link[0], 0, tb.anyColour}
	for i, x := range t.Link {
		for others := tb.pick(t.Link, ^(1 << i)); !tb.links(others, goal.t, goal.d) && !tb.failed; {
			goal.tuple, goal.x = others, x
			goal.t++
			t.Raise(goal.t)
		}
	}
	for ; !t.Done() && !tb.holds(goal) && !tb.failed; goal.t++ {
		t.Raise(goal.t + 1)
	}
	if tb.failed || t.Done() {
		return
	}
	plan := core.NewPlan(t.Graph)
	for goal.d = range tb.anyColour {
		if _, upper := t.Bounds(); tb.holds(goal) && (upper > goal.t || t.Open(goal.d)) {
			t.Offer(tb.moves(plan, goal))
		}
	}
	t.Settle()
}
