//go:build !purego

package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// outcome is everything that the kernels make of one seeded input.
type outcome struct {
	Transposed, Pushed, Pulled, Counter []uint64
	Open, Fresh, Known, All, None       Mask
	Listed                              []Plane
	AnyAll                              bool
}

func runKernels(seed uint64) (o outcome) {
	r := rand.New(rand.NewPCG(seed, 1))
	elements := 64 * (1 + r.IntN(3))
	block, other := randomBlock(r, elements), randomBlock(r, elements)
	planes := make([]Plane, 100*TallyGroup)
	for i := range planes {
		planes[i] = Nth(r.IntN(elements))
	}
	stars := make([]Star, r.IntN(20))
	for i := range stars {
		stars[i] = Star{planes[5*i], [4]Plane(planes[5*i+1:])}
	}
	o.Transposed, o.Pushed, o.Pulled = slices.Clone(block), slices.Clone(block), slices.Clone(block)
	o.Counter, o.Known = make([]uint64, Count), Mask(other)
	Transpose(o.Transposed)
	Push(o.Pushed, stars, (*Mask)(other))
	Pull(o.Pulled, other, stars)
	Edge(block, other, stars, &o.Open, &o.Fresh)
	o.AnyAll = All(block, planes[:r.IntN(14)], &o.Known, &o.All)
	o.None = o.Fresh
	None(block, planes[:r.IntN(14)], &o.None)
	o.Listed = List(make([]Plane, 64*3), []uint64{block[0], block[1] & block[2] & block[3], ^uint64(0)}[:1+r.IntN(3)])
	for range 3 {
		Tally(o.Counter, block, planes[:TallyGroup*r.IntN(100)])
	}
	return o
}

func TestVectorKernelsEqualThePortableOnes(t *testing.T) {
	best := detect()
	if best == portable {
		t.Skip("this processor has no AVX2")
	}
	defer func() { using = best }()
	for seed := range uint64(100) {
		using = portable
		want := runKernels(seed)
		for using = avx2; using <= best; using++ {
			require.Equal(t, want, runKernels(seed), "instruction set %d, seed %d", using, seed)
		}
	}
}
