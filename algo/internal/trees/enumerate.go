package trees

import (
	"iter"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// graph is a simple graph on the vertices 0 to order-1.
type graph struct {
	order int
	edges []model.Edge
}

// newGraph keeps each edge once, though the rows may repeat it.
func newGraph(order int, neighbours func(v int) []int32) graph {
	g, seenFrom := graph{order: order}, make([]int, order)
	for a := range order {
		for _, b := range neighbours(a) {
			if int(b) > a && seenFrom[b] != a+1 {
				seenFrom[b], g.edges = a+1, append(g.edges, model.Edge{A: a, B: int(b)})
			}
		}
	}
	return g
}

// forests yields each spanning forest with a tree for every component, once.
// The slice is reused.
//
// It chooses the edges to leave out, in increasing order. An edge may go if it
// is no bridge of what is left, and may be passed over while those passed over
// hold no cycle. So every branch ends in a forest, and each costs a few passes
// over the graph.
func (g graph) forests() iter.Seq[[]model.Edge] {
	return func(yield func([]model.Edge) bool) {
		e := &enumeration{graph: g, incident: make([][]int, g.order), out: make([]bool, len(g.edges)), yield: yield}
		spare, parts := 0, newSets(g.order)
		for i, edge := range g.edges {
			e.incident[edge.A], e.incident[edge.B] = append(e.incident[edge.A], i), append(e.incident[edge.B], i)
			if !parts.join(edge.A, edge.B) {
				spare++
			}
		}
		e.leaveOut(spare, 0, newSets(g.order))
	}
}

type enumeration struct {
	graph
	incident [][]int
	out      []bool
	forest   []model.Edge
	yield    func([]model.Edge) bool
}

// leaveOut drops count more edges, from first on; kept joins those passed over.
func (e *enumeration) leaveOut(count, first int, kept sets) bool {
	if count == 0 {
		e.forest = e.forest[:0]
		for i, edge := range e.edges {
			if !e.out[i] {
				e.forest = append(e.forest, edge)
			}
		}
		return e.yield(e.forest)
	}
	bridge, kept := e.bridges(), slices.Clone(kept)
	for i := first; i < len(e.edges); i++ {
		if !bridge[i] {
			e.out[i] = true
			if !e.leaveOut(count-1, i+1, kept) {
				return false
			}
			e.out[i] = false
		}
		if !kept.join(e.edges[i].A, e.edges[i].B) {
			break
		}
	}
	return true
}

// bridges marks the remaining edges that lie on no cycle, by Tarjan's search.
func (e *enumeration) bridges() []bool {
	bridge, depth := make([]bool, len(e.edges)), make([]int, e.order)
	var visit func(v, by, level int) int
	visit = func(v, by, level int) (highest int) {
		depth[v], highest = level, level
		for _, i := range e.incident[v] {
			w := e.edges[i].A + e.edges[i].B - v
			switch {
			case i == by || e.out[i]:
			case depth[w] > 0:
				highest = min(highest, depth[w])
			default:
				below := visit(w, i, level+1)
				bridge[i], highest = below > level, min(highest, below)
			}
		}
		return highest
	}
	for v := range depth {
		if depth[v] == 0 {
			visit(v, -1, 1)
		}
	}
	return bridge
}
