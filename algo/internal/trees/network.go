package trees

import "math"

// network is a graph with conductances, on which Gaussian elimination of the
// Laplacian is the star-mesh transform. That never subtracts, so it loses no
// precision, and taking the smallest stars first keeps a sparse graph sparse.
type network struct {
	// wires may repeat a neighbour or name a gone one, until they are tidied.
	wires  [][]wire
	degree []int // when last tidied
	gone   []bool
	slot   []int32
	// queue lists vertices by degree; entries that are out of date are skipped.
	queue [][]int32
	least int
	work  int
}

type wire struct {
	to          int32
	conductance float64
}

func newNetwork(g graph) *network {
	n := g.order
	w := &network{wires: make([][]wire, n), degree: make([]int, n), gone: make([]bool, n), slot: make([]int32, n), queue: make([][]int32, n+1)}
	for _, e := range g.edges {
		w.degree[e.A]++
		w.degree[e.B]++
	}
	all := make([]wire, 2*len(g.edges))
	for v, degree := range w.degree {
		w.wires[v], all = all[:0:degree], all[degree:]
		w.queue[degree] = append(w.queue[degree], int32(v))
	}
	for _, e := range g.edges {
		w.wires[e.A] = append(w.wires[e.A], wire{int32(e.B), 1})
		w.wires[e.B] = append(w.wires[e.B], wire{int32(e.A), 1})
	}
	return w
}

// logDeterminant returns the decimal logarithm of the number of spanning
// forests or, if the budget of steps runs out, a lower bound on it.
func (w *network) logDeterminant(budget int) (log10 float64, complete bool) {
	for w.least < len(w.queue) {
		row := w.queue[w.least]
		if len(row) == 0 {
			w.least++
			continue
		}
		v := row[len(row)-1]
		w.queue[w.least] = row[:len(row)-1]
		if w.gone[v] || w.degree[v] != w.least {
			continue
		}
		if w.work > budget {
			return log10 + w.lowerBound(), false
		}
		log10 += w.eliminate(v)
	}
	return log10, true
}

// eliminate replaces the star at v by a mesh, and returns the logarithm of the pivot.
func (w *network) eliminate(v int32) float64 {
	const overhead = 40 // of visiting a neighbour, in steps
	w.gone[v] = true
	star, pivot := w.tidy(v), 0.0
	for _, spoke := range star {
		pivot += spoke.conductance
	}
	for _, a := range star {
		wires := w.wires[a.to]
		for _, b := range star {
			if b.to != a.to {
				wires = append(wires, wire{b.to, a.conductance * b.conductance / pivot})
			}
		}
		w.wires[a.to], w.work = wires, w.work+len(star)+overhead
		// Tidying a hub for each of its many small neighbours would be quadratic.
		if len(wires) <= 8*len(star) || len(wires) > 2*w.degree[a.to] {
			degree := len(w.tidy(a.to))
			w.degree[a.to], w.queue[degree], w.least = degree, append(w.queue[degree], a.to), min(w.least, degree)
		}
	}
	w.wires[v] = nil
	if len(star) == 0 { // the last vertex of an island: the row that is struck out
		return 0
	}
	return math.Log10(pivot)
}

// tidy adds up v's parallel wires and drops those to vertices that are gone.
func (w *network) tidy(v int32) []wire {
	kept := w.wires[v][:0]
	for _, x := range w.wires[v] {
		if i := w.slot[x.to]; int(i) < len(kept) && kept[i].to == x.to {
			kept[i].conductance += x.conductance
		} else if !w.gone[x.to] {
			w.slot[x.to], kept = int32(len(kept)), append(kept, x)
		}
	}
	w.work += len(w.wires[v])
	w.wires[v] = kept
	return kept
}

// lowerBound weighs only those trees of what is left in which each vertex
// hangs from one that a breadth-first search reached earlier.
func (w *network) lowerBound() (log10 float64) {
	reached, order := make([]int, len(w.wires)), []int32(nil)
	for first := range w.wires {
		if w.gone[first] || reached[first] > 0 {
			continue
		}
		order = append(order, int32(first))
		reached[first] = len(order)
		for i := len(order) - 1; i < len(order); i++ {
			toEarlier := 0.0
			for _, x := range w.wires[order[i]] {
				switch {
				case w.gone[x.to]:
				case reached[x.to] == 0:
					order = append(order, x.to)
					reached[x.to] = len(order)
				case reached[x.to] <= i:
					toEarlier += x.conductance
				}
			}
			if toEarlier > 0 {
				log10 += math.Log10(toEarlier)
			}
		}
	}
	return log10
}
