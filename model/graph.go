package model

import "slices"

// Graph is the adjacency of a puzzle's vertices, or of its regions.
type Graph struct {
	start, to []int32
}

// Graph returns the adjacency of p's vertices. Holes have no neighbours.
func (p *Puzzle) Graph() Graph { return newGraph(len(p.Colours), p.eachEdge) }

func newGraph(n int, eachEdge func(visit func(a, b int))) Graph {
	start := make([]int32, n+2)
	eachEdge(func(a, b int) {
		start[a+2]++
		start[b+2]++
	})
	for v := 2; v < len(start); v++ {
		start[v] += start[v-1]
	}
	to := make([]int32, start[n+1])
	eachEdge(func(a, b int) {
		to[start[a+1]], to[start[b+1]] = int32(b), int32(a)
		start[a+1]++
		start[b+1]++
	})
	return Graph{start[:n+1], to}
}

// Len returns the number of vertices.
func (g Graph) Len() int { return len(g.start) - 1 }

// Neighbours returns the vertices next to v. The caller must not change them.
func (g Graph) Neighbours(v int) []int32 { return g.to[g.start[v]:g.start[v+1]:g.start[v+1]] }

// pieces numbers the connected pieces of the graph that keeps the vertices
// for which has is true and the edges for which joins is. It returns each
// vertex's piece (-1 if left out) and each piece's lowest vertex.
func (g Graph) pieces(has func(v int) bool, joins func(a, b int) bool) (of, first []int) {
	of = slices.Repeat([]int{-1}, g.Len())
	var stack []int32
	for v := range of {
		if of[v] >= 0 || !has(v) {
			continue
		}
		of[v] = len(first)
		first = append(first, v)
		for stack = append(stack, int32(v)); len(stack) > 0; {
			a := int(stack[len(stack)-1])
			stack = stack[:len(stack)-1]
			for _, b := range g.Neighbours(a) {
				if of[b] < 0 && joins(a, int(b)) {
					of[b] = of[v]
					stack = append(stack, b)
				}
			}
		}
	}
	return of, first
}

// Regions is the graph of a puzzle's one-coloured connected pieces, numbered
// in the order of their lowest vertices. Neighbours differ in colour.
type Regions struct {
	Graph
	// Of gives each vertex its region, or -1 for a hole.
	Of []int
	// First gives each region its lowest vertex.
	First []int
	// Island gives each region its connected component, of which there are Islands.
	Island  []int
	Islands int
}

// Regions contracts each one-coloured connected piece of p to a vertex.
func (p *Puzzle) Regions() *Regions {
	r := &Regions{}
	r.Of, r.First = p.Graph().pieces(p.Has, func(a, b int) bool { return p.Colours[a] == p.Colours[b] })
	r.Graph = newGraph(len(r.First), func(visit func(a, b int)) {
		p.eachEdge(func(a, b int) {
			if r.Of[a] != r.Of[b] {
				visit(r.Of[a], r.Of[b])
			}
		})
	})
	r.dropRepeats()
	var first []int
	r.Island, first = r.pieces(func(int) bool { return true }, func(_, _ int) bool { return true })
	r.Islands = len(first)
	return r
}

// dropRepeats sorts each vertex's neighbours and keeps each once.
func (g *Graph) dropRepeats() {
	kept := g.to[:0]
	for v := range g.Len() {
		row := g.Neighbours(v)
		slices.Sort(row)
		g.start[v] = int32(len(kept))
		kept = append(kept, slices.Compact(row)...)
	}
	g.start[g.Len()], g.to = int32(len(kept)), kept
}
