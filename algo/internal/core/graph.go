package core

// Graph is a connected graph of regions: neighbours differ in colour, and
// each of the colours 0 to Colours-1 occurs.
type Graph struct {
	Adj     [][]int32
	Colour  []int32
	Colours int
}

// Move recolours the present region that holds a region of the Graph.
type Move struct{ Region, Colour int32 }

// Len returns the number of regions.
func (g *Graph) Len() int { return len(g.Adj) }

// Edges returns the number of edges.
func (g *Graph) Edges() int {
	ends := 0
	for _, row := range g.Adj {
		ends += len(row)
	}
	return ends / 2
}

// Distances returns every region's distance from source, and the regions in
// order of that distance.
func (g *Graph) Distances(source int32) (dist, order []int32) {
	dist = make([]int32, g.Len())
	for v := range dist {
		dist[v] = -1
	}
	dist[source] = 0
	order = append(make([]int32, 0, g.Len()), source)
	for i := 0; i < len(order); i++ {
		for _, w := range g.Adj[order[i]] {
			if dist[w] < 0 {
				dist[w] = dist[order[i]] + 1
				order = append(order, w)
			}
		}
	}
	return dist, order
}
