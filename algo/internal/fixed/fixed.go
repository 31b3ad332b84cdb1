// Package fixed solves the variants in which every move is played at a root.
package fixed

import (
	"cmp"
	"slices"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Module searches flooded sets a layer at a time, widening until no layer is cut.
var Module = &core.Module{
	ID:       "fixed",
	Revision: 1,
	Summary:  "Shortest path over flooded sets, a layer at a time, for moves at a root",
	Variants: []model.Variant{model.Fixed, model.FixedLink},
	Search:   search,
}

type state struct {
	flooded string // a byte per region
	moves   []core.Move
	score   int
}

func search(t *core.Task) {
	_, upper := t.Bounds()
	most := int(t.Memory) / (4 * t.Colours * (t.Len() + 8*upper + 100))
	for width := 1; width <= most && !t.Done() && !t.Stopped(); width *= 8 {
		if pass(t, width) {
			t.Settle()
		}
	}
}

// pass reports whether it searched every state that could lead to a solution of interest.
func pass(t *core.Task, width int) (complete bool) {
	start := make([]byte, t.Len())
	start[t.Root] = 1
	targets := t.Targets()
	complete = true
	for layer := []state{{flooded: string(start)}}; len(layer) > 0; {
		var next []state
		seen, cutoff := map[string]bool{}, t.Cutoff()
		for _, s := range layer {
			for d := range int32(t.Colours) {
				if t.Stopped() {
					return false
				}
				child := play(t.Graph, s.flooded, d)
				if child == s.flooded || seen[child] {
					continue
				}
				moves := append(slices.Clip(s.moves), core.Move{Region: t.Root, Colour: d})
				bound, score := estimate(t.Graph, child, targets)
				if bound == 0 {
					t.Offer(moves)
					continue
				}
				seen[child] = true
				if len(moves)+bound <= cutoff {
					next = append(next, state{child, moves, score})
				}
			}
		}
		if len(next) > width {
			slices.SortFunc(next, func(a, b state) int { return cmp.Compare(a.score, b.score) })
			next, complete = next[:width], false
		}
		layer = next
	}
	return complete
}

func play(g *core.Graph, flooded string, d int32) string {
	child := []byte(flooded)
	for v, c := range g.Colour {
		if c == d && slices.ContainsFunc(g.Adj[v], func(w int32) bool { return flooded[w] == 1 }) {
			child[v] = 1
		}
	}
	return string(child)
}

// estimate bounds the moves left: the targets at distance k or more need k-1
// moves before any is taken, and then a move for each of their colours.
func estimate(g *core.Graph, flooded string, targets []int32) (bound, score int) {
	dist := make([]int, g.Len())
	queue := make([]int32, 0, g.Len())
	for v := range int32(g.Len()) {
		if flooded[v] == 1 {
			queue = append(queue, v)
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, w := range g.Adj[queue[i]] {
			if flooded[w] == 0 && dist[w] == 0 {
				dist[w], queue = dist[queue[i]]+1, append(queue, w)
			}
		}
	}
	farthest := make([]int, g.Colours)
	for _, v := range targets {
		farthest[g.Colour[v]] = max(farthest[g.Colour[v]], dist[v])
		score += dist[v]
	}
	slices.Sort(farthest)
	for i, k := range farthest {
		if k > 0 {
			bound = max(bound, k-1+g.Colours-i)
		}
	}
	return bound, score
}
