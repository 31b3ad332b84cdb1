package layers

import (
	"github.com/floodlab/floodlab/algo/internal/bitset"
	"github.com/floodlab/floodlab/algo/internal/core"
)

// geometry is a task's graph as bitsets.
type geometry struct {
	task     *core.Task
	n, words int
	adjacent bitset.Table
	ofColour bitset.Table
	targets  bitset.Set
}

// newGeometry returns nil if the bitsets would take much of the task's memory.
func newGeometry(t *core.Task) *geometry {
	n := t.Len()
	if int64(n+t.Colours)*int64(n) > t.Memory {
		return nil
	}
	g := &geometry{
		task: t, n: n, words: bitset.Words(n),
		adjacent: bitset.NewTable(n, n), ofColour: bitset.NewTable(t.Colours, n), targets: bitset.New(n),
	}
	for v, row := range t.Adj {
		g.ofColour.At(int(t.Colour[v])).Add(int32(v))
		for _, w := range row {
			g.adjacent.At(v).Add(w)
		}
	}
	for _, v := range t.Targets() {
		g.targets.Add(v)
	}
	return g
}

// spread adds the neighbours of the members of s to out.
func (g *geometry) spread(out, s bitset.Set) {
	for v := range s.All() {
		out.Or(g.adjacent.At(int(v)))
	}
}
