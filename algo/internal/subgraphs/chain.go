package subgraphs

import (
	"slices"

	"github.com/floodlab/floodlab/algo/internal/core"
)

// chain is the recurrence on a path or a cycle, whose connected sets are
// intervals. It takes time n³ divided by the number of colours, and space n².
//
// On a path some best derivation has the first region in its outermost
// cluster. That cluster either holds nothing else, or its next region has the
// same colour, and only those splits need trying.
type chain struct {
	regions []int32 // in order; a cycle goes round twice
	colour  []int32
	next    []int // the next position of the same colour, or beyond the end
	// clusters[i][l] is the fewest clusters, moves plus one, for the l regions
	// from position i on.
	clusters [][]int32
}

// span is the l regions from position i on.
type span struct{ i, l int }

func solveChain(t *core.Task, s *shape) {
	c, spans := newChain(t.Graph, s)
	n := len(s.regions)
	if int64(len(c.regions))*int64(n+1)*4/int64(1+n/len(c.regions)) > t.Memory || !c.fill(t, n) {
		return
	}
	least := int32(n)
	for _, sp := range spans {
		least = min(least, c.clusters[sp.i][sp.l])
	}
	t.Raise(int(least) - 1)
	plan := core.NewPlan(t.Graph)
	for _, sp := range spans {
		for k := sp.i; k < sp.i+sp.l && c.clusters[sp.i][sp.l] == least; k++ {
			if t.Stopped() {
				return
			}
			d := c.colour[k]
			if _, upper := t.Bounds(); c.around(sp, k) == least && (upper >= int(least) || t.Open(d)) {
				plan.Begin(d)
				c.nest(plan, core.Outermost, span{sp.i, k - sp.i})
				c.derive(plan, core.Outermost, span{k, sp.i + sp.l - k})
				t.Offer(plan.Moves())
			}
		}
	}
	t.Settle()
}

// newChain also returns the shortest intervals that hold every target.
func newChain(g *core.Graph, s *shape) (*chain, []span) {
	n := len(s.regions)
	end := slices.IndexFunc(s.regions, func(v int32) bool { return len(s.adj[v]) < 2 })
	c := &chain{regions: []int32{s.regions[max(end, 0)]}}
	for previous := int32(-1); len(c.regions) < n; {
		v := c.regions[len(c.regions)-1]
		w := s.adj[v][0]
		if w == previous {
			w = s.adj[v][1]
		}
		previous, c.regions = v, append(c.regions, w)
	}
	spans := []span{{0, n}}
	if end < 0 {
		spans, c.regions = nil, append(c.regions, c.regions...)
		last := -1
		for i, v := range c.regions {
			if s.target[v] {
				if i >= n {
					spans = append(spans, span{i - n, last - (i - n) + 1})
				}
				last = i
			}
		}
	}
	c.colour, c.next = make([]int32, len(c.regions)), make([]int, len(c.regions))
	seen := slices.Repeat([]int{len(c.regions)}, g.Colours)
	for i, v := range slices.Backward(c.regions) {
		d := g.Colour[v]
		c.colour[i], c.next[i], seen[d] = d, seen[d], i
	}
	return c, spans
}

func (c *chain) fill(t *core.Task, longest int) bool {
	c.clusters = make([][]int32, len(c.regions)+1)
	c.clusters[len(c.regions)] = []int32{0}
	for i := len(c.regions) - 1; i >= 0; i-- {
		row, rest := make([]int32, min(longest, len(c.regions)-i)+1), c.clusters[i+1]
		for l := 1; l < len(row); l++ {
			row[l] = rest[l-1] + 1
		}
		for k := c.next[i]; k-i+1 < len(row); k = c.next[k] {
			if t.Stopped() {
				return false
			}
			between, out := rest[k-i-1], row[k-i+1:]
			for l, tail := range c.clusters[k][1:][:len(out)] {
				out[l] = min(out[l], between+tail)
			}
		}
		c.clusters[i] = row
	}
	return true
}

// around returns the fewest clusters for sp if position k is the first that
// the outermost holds.
func (c *chain) around(sp span, k int) int32 {
	return c.clusters[sp.i][k-sp.i] + c.clusters[k][sp.i+sp.l-k]
}

// derive adds a best derivation of sp to a cluster of its first colour.
func (c *chain) derive(plan *core.Plan, into core.Cluster, sp span) {
	for sp.l > 0 {
		plan.Hold(into, c.regions[sp.i])
		rest, end := span{sp.i + 1, sp.l - 1}, sp.i+sp.l
		k := c.next[sp.i]
		for k < end && c.around(rest, k) != c.clusters[sp.i][sp.l] {
			k = c.next[k]
		}
		k = min(k, end)
		c.nest(plan, into, span{rest.i, k - rest.i})
		sp = span{k, end - k}
	}
}

func (c *chain) nest(plan *core.Plan, around core.Cluster, sp span) {
	if sp.l > 0 {
		c.derive(plan, plan.Nest(around, c.colour[sp.i]), sp)
	}
}
