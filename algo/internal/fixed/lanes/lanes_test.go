package lanes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func randomBlock(r *rand.Rand, elements int) []uint64 {
	block := make([]uint64, elements*Words)
	for i := range block {
		block[i] = r.Uint64()
	}
	return block
}

func TestTransposeGivesEachSetALane(t *testing.T) {
	sets := randomBlock(rand.New(rand.NewPCG(1, 1)), 128)
	block := slices.Clone(sets)
	Transpose(block)
	set := make([]uint64, 2)
	for lane := range Count {
		Get(set, sets, lane)
		for i := range 128 {
			require.Equal(t, set[i/64]>>(i%64)&1 == 1, Nth(i).In(block).Has(lane))
		}
	}
	Transpose(block)
	require.Equal(t, sets, block)
}

func TestTallyCounts(t *testing.T) {
	block, counter := randomBlock(rand.New(rand.NewPCG(2, 1)), 128), make([]uint64, Count)
	var planes []Plane
	want := make([]uint64, Count)
	for i := range 128 {
		planes = append(planes, Nth(i))
		for lane := range Nth(i).In(block).Lanes() {
			want[lane] += 2
		}
	}
	Tally(counter, block, planes)
	Tally(counter, block, planes)
	Transpose(counter)
	require.Equal(t, want, counter)
}

func TestFirstHoldsTheLowLanes(t *testing.T) {
	var want Mask
	for n := range Count {
		want.Set(n)
		require.Equal(t, want, First(n+1))
		require.Equal(t, n+1, want.Len())
	}
}
