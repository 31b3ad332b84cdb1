// Package closed solves the graphs whose optimum has a formula.
package closed

import (
	"errors"
	"slices"

	"github.com/floodlab/floodlab/algo/internal/core"
)

// Module is exact on complete graphs and on graphs of two colours, in every variant.
var Module = &core.Module{
	ID:       "closed",
	Revision: 1,
	Summary:  "Formulas for complete graphs and for graphs of two colours",
	Variants: core.AllVariants,
	Accepts: func(p core.Problem) error {
		if p.Colours > 2 && !isComplete(p.Graph) {
			return errors.New("the graph of regions has more than two colours and is not complete")
		}
		return nil
	},
	Search: func(t *core.Task) {
		if isComplete(t.Graph) {
			complete(t)
		} else {
			twoColours(t)
		}
	},
}

func isComplete(g *core.Graph) bool {
	return !slices.ContainsFunc(g.Adj, func(row []int32) bool { return len(row) != g.Len()-1 })
}

// complete meets the bound that counts colours: each region has a colour of
// its own, and one move takes in any of them, in any order.
func complete(t *core.Task) {
	targets := t.Targets()
	for _, last := range targets {
		if last == t.Root {
			continue
		}
		first := t.Root
		if first == core.NoRoot {
			first = targets[slices.IndexFunc(targets, func(v int32) bool { return v != last })]
		}
		var moves []core.Move
		for _, v := range targets {
			if v != first && v != last {
				moves = append(moves, core.Move{Region: first, Colour: t.Colour[v]})
			}
		}
		t.Offer(append(moves, core.Move{Region: first, Colour: t.Colour[last]}))
	}
	t.Settle()
}

// twoColours flips a centre once per step of the radius r.
//
// The colour it ends in is that of the centre flipped r times, and no other
// solution does better: it would flood a tree of radius r. If that tree's
// longest path has 2r edges, every move must shorten it by two, so its ends keep
// their colour, which is the one that its centre leads to. If it has 2r-1, its
// two centres lead to both colours.
func twoColours(t *core.Task) {
	if t.Root != core.NoRoot {
		t.Settle() // every move is forced, so the first solution is the only one
		return
	}
	centres := core.NewCentres(t.Problem)
	for centres.Lower() < centres.Upper {
		if t.Stopped() {
			return
		}
		centres.Refine()
		t.Raise(centres.Lower())
	}
	radius, first := centres.Upper, centres.Best
	t.Offer(core.Greedy(t.Problem, first, nil))
	for v := range int32(t.Len()) {
		if t.Stopped() || t.Done() {
			return
		}
		if t.Colour[v] != t.Colour[first] && int(centres.AtLeast[v]) == radius && centres.Measure(v) == radius {
			t.Offer(core.Greedy(t.Problem, v, nil))
		}
	}
	t.Settle()
}
