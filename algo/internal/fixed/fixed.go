// Package fixed solves the variants in which every move is played at a root.
//
// A state is the set of regions that are seen: flooded, or next to the flood.
// Playing a colour adds the neighbours of its seen regions. Which regions are
// flooded does not matter, as a colour with unseen regions has to be played
// again in any case.
//
// Once all of a colour is seen it has to be played exactly once more, and the
// sooner the better: sets only grow. That move is free, made at once and counted
// in advance, so a layer holds the states after equally many paid moves. A
// solution that must end in a colour gets no free move of that colour. When
// linking no move is free, since a colour may be needed again to get past it.
//
// One breadth-first search gives the proof. It drops the states that another
// contains (contain.go) or that cannot finish in time (bound.go), and skips moves
// that commute (expand.go). Now and then a narrow probe runs ahead of it, to
// find the short solutions that it prunes with (strategy.go).
package fixed

import (
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Module is exact if time and memory last, and otherwise a beam search.
var Module = &core.Module{
	ID:       "fixed",
	Revision: 1,
	Summary:  "Shortest path over flooded sets, a layer at a time, for moves at a root",
	Variants: []model.Variant{model.Fixed, model.FixedLink},
	Search:   func(t *core.Task) { solve(t, settingsFor(t.Problem)) },
}
