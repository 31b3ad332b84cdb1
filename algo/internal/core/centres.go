package core

import (
	"math"
	"slices"
)

// Centres closes in on the radius of a problem: the least eccentricity of a
// region, which is its distance from the farthest target.
type Centres struct {
	// Best has the least eccentricity measured so far, which is Upper.
	Best  int32
	Upper int
	// AtLeast bounds each region's eccentricity from below.
	AtLeast []int32

	graph   *Graph
	targets []int32
}

// NewCentres starts with nothing measured.
func NewCentres(p Problem) *Centres {
	return &Centres{Upper: math.MaxInt, AtLeast: make([]int32, p.Len()), graph: p.Graph, targets: p.Targets()}
}

// Lower returns a lower bound on the radius.
func (c *Centres) Lower() int { return int(slices.Min(c.AtLeast)) }

// Refine measures the most promising region.
func (c *Centres) Refine() { c.Measure(int32(slices.Index(c.AtLeast, int32(c.Lower())))) }

// Measure returns the eccentricity of v, and tightens the other regions'
// bounds with their distances from its farthest target. It costs two breadth-first searches.
func (c *Centres) Measure(v int32) int {
	dist, _ := c.graph.Distances(v)
	far, eccentricity := farthest(dist, c.targets)
	if eccentricity < c.Upper {
		c.Best, c.Upper = v, eccentricity
	}
	fromFar, _ := c.graph.Distances(far)
	for w, d := range fromFar {
		c.AtLeast[w] = max(c.AtLeast[w], d)
	}
	return eccentricity
}

func farthest(dist, targets []int32) (far int32, distance int) {
	far = targets[0]
	for _, v := range targets {
		if dist[v] > dist[far] {
			far = v
		}
	}
	return far, int(dist[far])
}
