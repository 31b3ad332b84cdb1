package core

// Plan turns a derivation of the paper's recurrences into moves.
//
// A derivation is a tree of clusters. A cluster has a colour, holds some
// regions of that colour, and together with the clusters nested in it covers a
// connected set. Every cluster but the outermost stands for one move, which
// gives its set the colour of the cluster around it.
//
// Playing innermost clusters first can drag along regions of other clusters.
// Plan keeps every present region with one cluster of its colour. When a region
// comes to belong to two, and one is nested in the other, the inner one takes
// it: it is carried back out to the other anyway. If neither is, they fuse, and
// the clusters around the first are threaded between the second and those
// around that. All of them hold the region, so all stay connected, and a move
// is saved. So a derivation of cost t always yields at most t moves.
type Plan struct {
	graph    *Graph
	clusters []cluster
	regions  []planRegion
	touched  []int32
	stamp    int
}

// Cluster names a cluster of a Plan.
type Cluster int32

// Outermost is the cluster that Begin makes.
const Outermost Cluster = 0

type cluster struct {
	around Cluster
	// into is the cluster itself until it has been played or fused.
	into   Cluster
	colour int32
	at     int32 // a region of its set
	nested int
	stamp  int
}

type planRegion struct {
	known  bool
	parent int32 // in the union-find of present regions
	colour int32
	owner  Cluster
	rim    []int32
}

// NewPlan returns a Plan that can be used again and again for one graph.
func NewPlan(g *Graph) *Plan { return &Plan{graph: g, regions: make([]planRegion, g.Len())} }

// Begin starts a derivation that ends in the given colour.
func (p *Plan) Begin(colour int32) {
	for _, v := range p.touched {
		p.regions[v].known = false
	}
	p.touched, p.clusters = p.touched[:0], append(p.clusters[:0], cluster{colour: colour})
}

// Nest adds a cluster of the given colour inside another.
func (p *Plan) Nest(around Cluster, colour int32) Cluster {
	around = p.live(around)
	c := Cluster(len(p.clusters))
	p.clusters[around].nested++
	p.clusters = append(p.clusters, cluster{around: around, into: c, colour: colour})
	return c
}

// Hold puts a region in a cluster of the same colour. Clusters may overlap.
func (p *Plan) Hold(c Cluster, v int32) {
	r := p.region(v)
	p.clusters[p.live(c)].at = v
	r.owner = p.reconcile(r.owner, c)
}

// Moves plays the derivation out.
func (p *Plan) Moves() []Move {
	moves := make([]Move, 0, len(p.clusters))
	ready := make([]Cluster, 0, len(p.clusters))
	for c := range p.clusters {
		ready = append(ready, Cluster(c))
	}
	for len(ready) > 0 {
		id := ready[len(ready)-1]
		ready = ready[:len(ready)-1]
		c := &p.clusters[id]
		if id == Outermost || c.into != id || c.nested > 0 {
			continue
		}
		c.into = p.live(c.around)
		around := &p.clusters[c.into]
		around.nested--
		around.at = c.at
		ready = append(ready, c.into)
		if around.colour != c.colour {
			moves = append(moves, Move{c.at, around.colour})
			p.play(c.at, around.colour)
		}
	}
	return moves
}

func (p *Plan) play(v, colour int32) {
	r := p.region(v)
	r.colour = colour
	kept := 0
	// The rims of merged regions join the list, and hold no region of the new colour.
	for i := 0; i < len(r.rim); i++ {
		switch other := p.region(r.rim[i]); {
		case other == r:
		case other.colour == colour:
			other.parent = r.parent
			r.owner = p.reconcile(r.owner, other.owner)
			r.rim = append(r.rim, other.rim...)
		default:
			r.rim[kept] = r.rim[i]
			kept++
		}
	}
	r.rim = r.rim[:kept]
}

// region returns the present region that holds v. One that no cluster holds
// counts as the outermost's, which gives way to any other.
func (p *Plan) region(v int32) *planRegion {
	r := &p.regions[v]
	if !r.known {
		*r = planRegion{true, v, p.graph.Colour[v], Outermost, append(r.rim[:0], p.graph.Adj[v]...)}
		p.touched = append(p.touched, v)
	}
	for r.parent != v {
		r.parent = p.regions[r.parent].parent
		v = r.parent
		r = &p.regions[v]
	}
	return r
}

func (p *Plan) live(c Cluster) Cluster {
	for p.clusters[c].into != c {
		p.clusters[c].into = p.clusters[p.clusters[c].into].into
		c = p.clusters[c].into
	}
	return c
}

func (p *Plan) around(c Cluster) Cluster { return p.live(p.clusters[c].around) }

// reconcile returns the one cluster that keeps a region held by both a and b.
func (p *Plan) reconcile(a, b Cluster) Cluster {
	a, b = p.live(a), p.live(b)
	switch {
	case a == b || b == Outermost:
		return a
	case a == Outermost:
		return b
	}
	p.stamp++
	p.clusters[Outermost].stamp = p.stamp
	for c := b; c != Outermost; c = p.around(c) {
		p.clusters[c].stamp = p.stamp
	}
	if p.clusters[a].stamp == p.stamp {
		return b
	}
	top := a
	for p.clusters[p.around(top)].stamp != p.stamp {
		top = p.around(top)
	}
	if p.around(top) == b {
		return a
	}
	p.clusters[p.around(top)].nested--
	p.clusters[top].around = p.around(b)
	p.clusters[a].nested += p.clusters[b].nested
	p.clusters[b].into = a
	return a
}
