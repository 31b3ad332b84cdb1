package layers

import (
	"slices"

	"github.com/floodlab/floodlab/algo/internal/bitset"
)

// origin says how a set of cost t and colour d was made.
type origin struct {
	// For a recolouring, piece is noPiece and main numbers a set of cost t-1
	// and colour from. For a union, main numbers a set of cost from, and piece
	// one of cost t-from, both of colour d. At cost 0, main is the region.
	main, piece, from int32
}

const noPiece = -1

// shadow is the origin of a set that fewer moves can flood. It is never kept,
// and is there only to rule out its subsets.
var shadow = origin{-1, noPiece, 0}

// pool collects the distinct candidates for one cost and colour.
type pool struct {
	sets    bitset.Table
	origins []origin
	// slots is an open-addressed hash table of set numbers plus one.
	slots []int32
}

func (p *pool) reset() {
	// The next group will be of a similar size.
	size := 256
	for size < len(p.origins) {
		size *= 2
	}
	p.sets.Words, p.origins = p.sets.Words[:0], p.origins[:0]
	p.resize(size)
}

func (p *pool) resize(size int) {
	p.slots = slices.Grow(p.slots[:0], size)[:size]
	clear(p.slots)
}

// slot returns where s is in the hash table, or else where it would go.
func (p *pool) slot(s bitset.Set) *int32 {
	var hash uint64
	for _, w := range s {
		hash = (hash ^ hash>>29 ^ w) * 0x9e3779b97f4a7c15
	}
	hash = (hash ^ hash>>32) * 0x9e3779b97f4a7c15
	for at := int(hash >> 33); ; at++ {
		slot := &p.slots[at&(len(p.slots)-1)]
		if *slot == 0 || slices.Equal(p.sets.At(int(*slot-1)), s) {
			return slot
		}
	}
}

// put adds a set at its empty slot. Once stopped is true the pool is unusable.
func (p *pool) put(slot *int32, s bitset.Set, o origin, stopped func() bool) {
	p.sets.Words, p.origins = append(p.sets.Words, s...), append(p.origins, o)
	*slot = int32(len(p.origins))
	if 2*len(p.origins) > len(p.slots) {
		p.resize(4 * len(p.slots))
		for i := 0; i < len(p.origins) && !stopped(); i++ {
			*p.slot(p.sets.At(i)) = int32(i + 1)
		}
	}
}

func (p *pool) bytes() int64 {
	return int64(cap(p.sets.Words)*8 + cap(p.origins)*12 + cap(p.slots)*4)
}
