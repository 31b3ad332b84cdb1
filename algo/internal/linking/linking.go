// Package linking is the k-linking recurrence of Meeks and Scott, settled in
// order of cost.
package linking

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Module is exact. For k of n regions it fills a row for every k-1 regions at
// every cost, each from about 2^(k-1) n others.
var Module = &core.Module{
	ID:       "linking",
	Revision: 1,
	Summary:  "The paper's k-linking recurrence: a few chosen vertices, or every pair at once",
	Variants: []model.Variant{model.Link},
	Accepts: func(p core.Problem) error {
		if Steps(p) > mostSteps {
			return fmt.Errorf("its table for %d of %d regions is too large", len(p.Link), p.Len())
		}
		return nil
	},
	Search: search,
}

// mostSteps is a level that takes several minutes.
const mostSteps = 2e11

// Steps estimates the work of one level of the table for a linking problem.
func Steps(p core.Problem) float64 {
	length := len(p.Link) - 1
	return tupleCount(p.Len(), length) * math.Exp2(float64(length)) * float64(p.Len())
}

func search(t *core.Task) {
	length := len(t.Link) - 1
	tb := newTable(t.Graph, &t.Budget, length)
	if tb == nil {
		return
	}
	goal := entry{tuple: t.Link[:length], x: t.Link[length]}
	for ; goal.t <= t.Cutoff(); goal.t++ {
		if !tb.advance(goal.t, t.Link, t.Cutoff()) {
			return
		}
		if goal.d = tb.anyColour(); tb.holds(goal) {
			break
		}
		t.Raise(goal.t + 1)
	}
	if goal.t <= t.Cutoff() {
		tb.offer(t, core.NewPlan(t.Graph), goal)
	}
	t.Settle()
}

// offer gives a task the solutions that it wants of a goal at its lowest level.
func (tb *table) offer(t *core.Task, plan *core.Plan, goal entry) {
	for goal.d = range tb.anyColour() {
		if _, upper := t.Bounds(); tb.holds(goal) && (upper > goal.t || t.Open(goal.d)) {
			t.Offer(tb.moves(plan, goal))
		}
	}
}

// advance fills level t for every length of tuple, on the way to a solution of
// at most cutoff moves.
func (tb *table) advance(t int, targets []int32, cutoff int) bool {
	longest := len(tb.levels)
	for length := 1; length <= longest; length++ {
		var narrow narrowing
		if spare := cutoff - t + 1; length == longest && length > 1 && spare <= t {
			narrow = tb.nearTargets(targets, spare)
		}
		if !tb.addLevel(length, narrow) {
			return false
		}
	}
	return true
}

// nearTargets keeps the longest tuples whose regions can be paired with
// distinct targets, each pair linkable in the given number of moves.
//
// An entry on the way to the goal stands for a subtree of the tree that links
// the targets, and its k regions lead on to the k targets by separate paths.
// The moves that remain, and one for the region itself, link each such path.
func (tb *table) nearTargets(targets []int32, moves int) narrowing {
	near := make([]uint64, tb.graph.Len())
	for i, target := range targets {
		for v := range tb.set(tb.row([]int32{target}, moves), tb.anyColour()).All() {
			near[v] |= 1 << i
		}
	}
	return func(tuple []int32) bool { return matches(tuple, near, 0) }
}

func matches(tuple []int32, near []uint64, taken uint64) bool {
	if len(tuple) == 0 {
		return true
	}
	for free := near[tuple[0]] &^ taken; free != 0; free &= free - 1 {
		if matches(tuple[1:], near, taken|1<<bits.TrailingZeros64(free)) {
			return true
		}
	}
	return false
}
