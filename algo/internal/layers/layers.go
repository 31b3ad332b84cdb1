// Package layers floods or links by listing, for each number of moves and each
// colour, the maximal sets of regions that those moves can give that colour.
package layers

import (
	"time"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Module is exact, in time exponential in the number of moves. Until it has a
// proof it keeps improving both bounds.
var Module = &core.Module{
	ID:       "layers",
	Revision: 1,
	Summary:  "Maximal floodable sets, a move at a time: real boards, and linking many vertices",
	Variants: []model.Variant{model.Free, model.Link},
	Search:   search,
}

func search(t *core.Task) {
	g := newGeometry(t)
	if g == nil {
		return
	}
	var narrowTime, fullTime time.Duration
	for width := 8; !t.Done() && !t.Stopped(); {
		began := time.Now()
		if narrowTime*4 <= fullTime {
			newPass(g, t.Cutoff(), width).run()
			width *= 3
			narrowTime += time.Since(began)
			continue
		}
		lower, _ := t.Bounds()
		if !newPass(g, lower, 0).run() {
			return
		}
		fullTime += time.Since(began)
	}
}
