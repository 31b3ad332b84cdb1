package lanes

import "math/bits"

// The kernels in plain Go, which define what the vector ones must do.

func transposeGo(block []uint64) {
	for ; len(block) > 0; block = block[Count:] {
		low := uint64(1<<32 - 1)
		for shift := 32; shift > 0; shift, low = shift/2, low^low<<(shift/2) {
			for i := 0; i < 64; i = (i + shift + 1) &^ shift {
				a, b := Nth(i).In(block), Nth(i+shift).In(block)
				for k := range a {
					swap := (a[k]>>(shift&63) ^ b[k]) & low
					a[k] ^= swap << (shift & 63)
					b[k] ^= swap
				}
			}
		}
	}
}

func (s *Star) rays(block []uint64) (a, b, c, d *Mask) {
	return (*Mask)(block[s.Rays[0]:]), (*Mask)(block[s.Rays[1]:]), (*Mask)(block[s.Rays[2]:]), (*Mask)(block[s.Rays[3]:])
}

func pushGo(block []uint64, stars []Star, among *Mask) {
	for i := range stars {
		centre := stars[i].Centre.In(block)
		a, b, c, d := stars[i].rays(block)
		for k := range centre {
			from := centre[k] & among[k]
			a[k] |= from
			b[k] |= from
			c[k] |= from
			d[k] |= from
		}
	}
}

func pullGo(to, from []uint64, stars []Star) {
	for i := range stars {
		centre := stars[i].Centre.In(to)
		a, b, c, d := stars[i].rays(from)
		for k := range centre {
			centre[k] |= a[k] | b[k] | c[k] | d[k]
		}
	}
}

func edgeGo(block, before []uint64, stars []Star, open, fresh *Mask) {
	*open, *fresh = Mask{}, Mask{}
	for i := range stars {
		centre, old := stars[i].Centre.In(block), stars[i].Centre.In(before)
		a, b, c, d := stars[i].rays(block)
		for k := range centre {
			lacking := centre[k] &^ (a[k] & b[k] & c[k] & d[k])
			open[k] |= lacking
			fresh[k] |= lacking &^ old[k]
		}
	}
}

func allGo(block []uint64, planes []Plane, known, found *Mask) bool {
	for k := range found {
		found[k] = ^known[k]
	}
	for _, p := range planes {
		if found.And(p.In(block)); found.Empty() {
			return false
		}
	}
	known.Or(found)
	return !found.Empty()
}

func noneGo(block []uint64, planes []Plane, found *Mask) {
	var a, b, c, d, e, f, g, h uint64
	for _, p := range planes {
		m := p.In(block)
		a, b, c, d, e, f, g, h = a|m[0], b|m[1], c|m[2], d|m[3], e|m[4], f|m[5], g|m[6], h|m[7]
	}
	found.Or(&Mask{^a, ^b, ^c, ^d, ^e, ^f, ^g, ^h})
}

func tallyGo(counter, block []uint64, planes []Plane) {
	for ; len(planes) > 0; planes = planes[TallyGroup:] {
		for k := range Words {
			in := func(i int) uint64 { return block[int(planes[i])+k] }
			ones, twosA := add(counter[k], in(0), in(1))
			ones, twosB := add(ones, in(2), in(3))
			twos, foursA := add(counter[Words+k], twosA, twosB)
			ones, twosA = add(ones, in(4), in(5))
			ones, twosB = add(ones, in(6), in(7))
			twos, foursB := add(twos, twosA, twosB)
			fours, carry := add(counter[2*Words+k], foursA, foursB)
			counter[k], counter[Words+k], counter[2*Words+k] = ones, twos, fours
			for i := 3*Words + k; carry != 0; i += Words {
				counter[i], carry = counter[i]^carry, counter[i]&carry
			}
		}
	}
}

func add(a, b, c uint64) (sum, carry uint64) { return a ^ b ^ c, a&b | (a^b)&c }

func listGo(buffer []Plane, set []uint64) (n int) {
	for w, word := range set {
		for ; word != 0; word &= word - 1 {
			buffer[n] = Nth(64*w + bits.TrailingZeros64(word))
			n++
		}
	}
	return n
}
