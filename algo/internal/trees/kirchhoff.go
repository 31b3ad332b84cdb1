package trees

import (
	"fmt"
	"math"
	"math/big"
)

// Count is a number of spanning trees, or of spanning forests if there are islands.
type Count struct {
	// Exact is nil if only the logarithm is known.
	Exact *big.Int
	Log10 float64
	// AtLeast is set if the graph is so large that Log10 is only a lower bound.
	AtLeast bool
}

// String returns "1208", "about 1.4e+90" or "at least 1e+110000".
func (c Count) String() string {
	switch {
	case c.Exact != nil && c.Log10 < 30:
		return c.Exact.String()
	case c.AtLeast:
		return fmt.Sprintf("at least 1e+%.0f", math.Floor(c.Log10))
	}
	power := math.Floor(c.Log10 + math.Log10(10/9.995)) // so that 9.996 becomes 1.00
	return fmt.Sprintf("about %.2fe+%.0f", math.Pow(10, c.Log10-power), power)
}

func (c Count) atMost(n int) bool { return c.Exact != nil && c.Exact.Cmp(big.NewInt(int64(n))) <= 0 }

const (
	// Up to this order the determinant is worth taking in whole numbers.
	mostForWholeNumbers = 64
	// Up to this logarithm a count in floating point rounds to the true one.
	mostRoundable = 9
	// countBudget is about a third of a second of elimination.
	countBudget = 60_000_000
)

// count applies Kirchhoff's theorem: the number of spanning trees is the
// determinant of the Laplacian without one row and column.
func (g graph) count(budget int) Count {
	log10, complete := newNetwork(g).logDeterminant(budget)
	c := Count{Log10: log10, AtLeast: !complete}
	switch {
	case !complete:
	case log10 <= mostRoundable:
		c.Exact = big.NewInt(int64(math.Round(math.Pow(10, log10))))
	case g.order <= mostForWholeNumbers:
		c.Exact = g.bareiss()
	}
	return c
}

// bareiss takes the determinant without fractions. In place of striking out a
// row for each island it ties one vertex of each to a ground, by an edge that
// every tree must use. The matrix is then positive definite: no pivot is zero.
func (g graph) bareiss() *big.Int {
	n, one, parts := g.order, big.NewInt(1), newSets(g.order)
	matrix := make([]big.Int, n*n)
	at := func(i, j int) *big.Int { return &matrix[i*n+j] }
	raise := func(v int) { at(v, v).Add(at(v, v), one) }
	for _, e := range g.edges {
		at(min(e.A, e.B), max(e.A, e.B)).SetInt64(-1)
		raise(e.A)
		raise(e.B)
		parts.join(e.A, e.B)
	}
	for v := range n {
		if parts.find(v) == v {
			raise(v)
		}
	}
	pivot, product := one, new(big.Int)
	for k := range n {
		for i := k + 1; i < n; i++ {
			for j := i; j < n; j++ {
				entry := at(i, j)
				entry.Mul(entry, at(k, k)).Sub(entry, product.Mul(at(k, i), at(k, j))).Quo(entry, pivot)
			}
		}
		pivot = at(k, k)
	}
	return pivot
}
