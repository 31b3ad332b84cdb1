package algo

import (
	"context"
	"math"
	"time"

	"github.com/floodlab/floodlab/algo/internal/closed"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/algo/internal/fixed"
	"github.com/floodlab/floodlab/algo/internal/layers"
	"github.com/floodlab/floodlab/algo/internal/linking"
	"github.com/floodlab/floodlab/algo/internal/quick"
	"github.com/floodlab/floodlab/algo/internal/subgraphs"
)

// automatic picks modules for each island.
var automatic = &core.Module{
	ID:       Auto,
	Summary:  "The module that suits the puzzle best",
	Variants: core.AllVariants,
	Choose:   choose,
}

// choose returns the exact module that is likely to be fastest.
func choose(t *core.Task) *core.Module {
	if closed.Module.Accepts(t.Problem) == nil {
		return closed.Module
	}
	if t.Root != core.NoRoot {
		return fixed.Module
	}
	_, upper := t.Bounds()
	exact, slow := layers.Module, upper >= 14 && (t.Len() > 1000 || t.Link == nil && t.Len() > 110)
	if steps := subgraphs.Steps(t.Problem); !math.IsInf(steps, 1) {
		exact, slow = subgraphs.Module, steps > 1e8
	} else if k := len(t.Link); suitsLinking(t) {
		exact, slow = linking.Module, math.Pow(float64(t.Len()), float64(max(k-1, 2))) > 1e7
	}
	helped := *exact
	helped.Search = func(t *core.Task) {
		if slow {
			warmUp(t, exact)
		}
		exact.Run(t)
		if exact != layers.Module {
			layers.Module.Run(t) // the other ran out of memory, if anything is left to do
		}
	}
	return &helped
}

// suitsLinking weighs the linking module, exponential in the number of targets,
// against layers, exponential in the number of moves.
func suitsLinking(t *core.Task) bool {
	lower, _ := t.Bounds()
	k := len(t.Link)
	return k > 0 && (k <= 4 || k <= 6 && lower >= 2*k-3)
}

// warmUp finds a good solution before an exact search that may not finish.
func warmUp(t *core.Task, exact *core.Module) {
	forShare(t, 0.25, func() { quick.Module.Run(t) })
	switch {
	case exact == layers.Module:
		// The larger the graph, the less its narrow passes can improve on a root.
		fromCentre(t, min(0.1+float64(t.Len())/5000, 0.9))
	case t.Len() > 1000:
		fromCentre(t, 0.02)
	default:
		forShare(t, 0.1, func() { layers.Sketch(t) })
	}
}

// fromCentre spends a share of the time on playing at one root after another,
// from the centre outwards. On up to 200 regions that tries them all.
func fromCentre(t *core.Task, share float64) {
	_, roots := t.Distances(t.Best()[0].Region)
	if t.Len() > 200 {
		roots = roots[:1+2000/t.Len()]
	}
	forShare(t, share, func() {
		for i := 0; i < len(roots) && !t.Done() && !t.Stopped(); i++ {
			forShare(t, 1/float64(min(len(roots)-i, 4)), func() { fixed.Module.Run(t.Rooted(roots[i])) })
		}
	})
}

// forShare runs a search for a share of the time that is left, up to a minute.
func forShare(t *core.Task, share float64, search func()) {
	left := time.Minute
	if deadline, ok := t.Context().Deadline(); ok {
		left = min(left, time.Until(deadline))
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Duration(share*float64(left)))
	defer cancel()
	t.Within(ctx, search)
}
