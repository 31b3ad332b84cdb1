package layers

import (
	"math/bits"

	"github.com/floodlab/floodlab/algo/internal/bitset"
)

// bounds rules out sets that cannot be part of a short enough solution.
//
// If a set is part of one, then the moves outside it do the job on the graph in
// which the set is contracted to a single target of its colour. Each test is a
// lower bound on that game. They rest on one fact: whatever r moves make into
// one region lies in a ball of radius r.
type bounds struct {
	*rings
	outside []target
	// open holds the balls that covers has paid for, and centres the regions
	// at which each may still be centred, followed by room to undo.
	open    []int
	centres bitset.Table
	steps   int
}

// target is a region to cover, with its distance from the set.
type target struct{ region, distance int32 }

// mostSpare is the number of spare moves up to which vanishes is worth trying,
// and mostSteps the effort after which it gives a set the benefit of the doubt.
const (
	mostSpare = 7
	mostSteps = 1000
)

func newBounds(g *geometry) *bounds {
	return &bounds{rings: newRings(g), centres: bitset.NewTable(mostSpare+2+min(mostSteps, g.n), g.n)}
}

// spare returns how many of the moves left need not remove a colour. Each
// colour of a target outside s, other than the set's own, takes one move.
func (b *bounds) spare(s bitset.Set, own int32, left int) int {
	for d := range b.task.Colours {
		if int32(d) != own && !s.Covers(b.wanted.At(d)) {
			left--
		}
	}
	return left
}

// vanishes reports whether some colour might vanish from the targets within
// spare+1 moves, as one must. By then each of its targets has been in a
// recoloured region. The largest such regions were made by different moves, so
// the targets fit in balls whose radii, plus one for each ball, sum to spare+1.
func (b *bounds) vanishes(s bitset.Set, own int32, spare int) bool {
	if spare > min(mostSpare, len(b.balls)-1) || b.anyColourWithin(s, own, spare+1) {
		return true
	}
	if spare <= 1 {
		return spare == 1 && b.anyColourAroundOne(s, own)
	}
	b.reset(s)
	near := b.at(spare)
	for d := range b.task.Colours {
		if wanted := b.wanted.At(d); near.Covers(wanted) && (int32(d) == own || !s.Covers(wanted)) {
			return true
		}
	}
	for d := range b.task.Colours {
		if b.list(b.wanted.At(d), spare); len(b.outside) == 0 {
			continue
		}
		if int32(d) == own {
			b.outside = append(b.outside, target{s.First(), 0})
		}
		b.open, b.steps = b.open[:0], 0
		if b.covers(b.outside, spare+1) {
			return true
		}
	}
	return false
}

// anyColourWithin reports whether some colour has from 1 to most targets once
// s is contracted.
func (b *bounds) anyColourWithin(s bitset.Set, own int32, most int) bool {
	for d := range b.task.Colours {
		count := b.wanted.At(d).CountOutside(s)
		if int32(d) == own {
			count++
		}
		if count > 0 && count <= most {
			return true
		}
	}
	return false
}

// anyColourAroundOne reports whether all of some colour's targets lie in one
// ball of radius 1, around the set or around another region. Most colours fail
// at their second target, so this needs no rings.
func (b *bounds) anyColourAroundOne(s bitset.Set, own int32) bool {
	centres := b.centres.At(0)
colours:
	for d := range b.task.Colours {
		if s.Covers(b.wanted.At(d)) {
			continue
		}
		copy(centres, b.everything)
		aroundSet := true
		for i, w := range b.wanted.At(d) {
			for w &^= s[i]; w != 0; w &= w - 1 {
				around := b.around(int32(i<<6 | bits.TrailingZeros64(w)))
				centres.And(around)
				if aroundSet = aroundSet && around.Meets(s); !aroundSet && centres.Empty() {
					continue colours
				}
			}
		}
		if aroundSet || int32(d) != own {
			return true
		}
		for v := range centres.All() {
			if b.around(v).Meets(s) {
				return true
			}
		}
	}
	return false
}

// list puts the targets outside the set in b.outside, farthest first. All
// beyond the given reach count as one step beyond it.
func (b *bounds) list(targets bitset.Set, reach int) {
	b.outside = b.outside[:0]
	for k := reach; k >= 0; k-- {
		first, inner := len(b.outside), b.within.At(k)
		for i, w := range targets {
			if w &^= inner[i]; k < reach {
				w &= b.within.Words[(k+1)*b.words+i]
			}
			for ; w != 0; w &= w - 1 {
				b.outside = append(b.outside, target{int32(i<<6 | bits.TrailingZeros64(w)), int32(k + 1)})
			}
		}
		// Regions are numbered across the board, so the first and the last
		// tend to be far apart, and trying them together fails soonest.
		for i, j := first+1, len(b.outside)-1; i < j; i, j = i+2, j-1 {
			b.outside[i], b.outside[j] = b.outside[j], b.outside[i]
		}
	}
}

// narrow sets out to the centres that are within a radius of t once the set is
// contracted, and reports whether any was kept and any dropped.
func (b *bounds) narrow(out, centres bitset.Set, t target, radius int) (kept, dropped bool) {
	plain := b.balls[radius].Words[int(t.region)*b.words:][:len(out)]
	through := plain
	if left := radius - int(t.distance); left >= 0 {
		through = b.within.Words[left*b.words:][:len(out)]
	}
	var in, lost uint64
	for i, w := range centres[:len(out)] {
		ball := plain[i] | through[i]
		out[i] = w & ball
		in, lost = in|w&ball, lost|w&^ball
	}
	return in != 0, lost != 0
}

// covers tries to place each target in one of the open balls, or in a new one
// paid for from the budget.
func (b *bounds) covers(targets []target, budget int) bool {
	if b.steps++; len(targets) <= budget || b.steps == mostSteps {
		return true
	}
	t, open := targets[0], len(b.open)
	saved := b.centres.At(mostSpare + 1 + len(b.outside) - len(targets))
	fits := 0
	for i, radius := range b.open {
		kept, dropped := b.narrow(saved, b.centres.At(i), t, radius)
		if !dropped {
			return b.covers(targets[1:], budget)
		}
		if kept {
			fits |= 1 << i
		}
	}
	for ; fits != 0; fits &= fits - 1 {
		i := bits.TrailingZeros(uint(fits))
		centres := b.centres.At(i)
		copy(saved, centres)
		b.narrow(centres, saved, t, b.open[i])
		if b.covers(targets[1:], budget) {
			return true
		}
		copy(centres, saved)
	}
	for radius := budget - 1; radius >= 0; radius-- {
		b.narrow(b.centres.At(open), b.everything, t, radius)
		b.open = append(b.open[:open], radius)
		if b.covers(targets[1:], budget-radius-1) {
			return true
		}
	}
	b.open = b.open[:open]
	return false
}

// centred reports whether the contracted graph has a region within left steps
// of every target.
func (b *bounds) centred(s bitset.Set, left int) bool {
	if left >= len(b.balls) {
		return true
	}
	b.reset(s)
	near := b.at(left)
	if near.Covers(b.targets) {
		return true
	}
	centres := b.centres.At(0)
	copy(centres, near)
	b.list(b.targets, left)
	for _, t := range b.outside {
		if kept, _ := b.narrow(centres, centres, t, left); !kept {
			return false
		}
	}
	return true
}
