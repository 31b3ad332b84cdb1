package layers

import (
	"math/bits"

	"github.com/floodlab/floodlab/algo/internal/bitset"
)

const blockSets = 512

type lanes [blockSets / 64]uint64

type index struct {
	n     int
	count int
	rows  []lanes
}

func (x *index) add(s bitset.Set) {
	if x.count%blockSets == 0 {
		x.rows = append(x.rows, make([]lanes, x.n)...)
	}
	block := x.rows[len(x.rows)-x.n:]
	word, bit := x.count%blockSets/64, uint64(1)<<(x.count%64)
	for v := range s.All() {
		block[v][word] |= bit
	}
	x.count++
}

func (x *index) holder(members []int32) int {
	for base := 0; base < len(x.rows); base += x.n {
		block := x.rows[base:][:x.n]
		r := &block[members[0]]
		a0, a1, a2, a3, a4, a5, a6, a7 := r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7]
		for _, v := range members[1:] {
			r = &block[v]
			a0, a1, a2, a3, a4, a5, a6, a7 = a0&r[0], a1&r[1], a2&r[2], a3&r[3], a4&r[4], a5&r[5], a6&r[6], a7&r[7]
			if a0|a1|a2|a3|a4|a5|a6|a7 == 0 {
				break
			}
		}
		for i, w := range (lanes{a0, a1, a2, a3, a4, a5, a6, a7}) {
			if w != 0 {
				return base/x.n*blockSets + i*64 + bits.TrailingZeros64(w)
			}
		}
	}
	return -1
}

func (x *index) each(some, none []int32, visit func(i int)) {
	for base := 0; base < len(x.rows); base += x.n {
		block := x.rows[base:][:x.n]
		var a lanes
		for _, v := range some {
			for i, w := range &block[v] {
				a[i] |= w
			}
		}
		for _, v := range none {
			var left uint64
			for i, w := range &block[v] {
				a[i] &^= w
				left |= a[i]
			}
			if left == 0 {
				break
			}
		}
		for i, w := range a {
			for ; w != 0; w &= w - 1 {
				visit(base/x.n*blockSets + i*64 + bits.TrailingZeros64(w))
			}
		}
	}
}
