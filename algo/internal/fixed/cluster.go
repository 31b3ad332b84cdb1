package fixed

import (
	"math/bits"
	"slices"

	"github.com/floodlab/floodlab/algo/internal/fixed/lanes"
)

// run is a stretch of a layer's states, which is to be cut before the state at cut unless that is 0.
type run struct {
	states []state
	cut    int
}

// cluster sorts the children into runs that fit a leaf and have much in common.
// It splits them again and again by one region, those that see it first, so a
// state's supersets come no later than its own run.
func (s *search) cluster() {
	x := &s.index
	x.runs = append(x.runs[:0], run{states: s.children.states})
	tooLong := func(r run) bool { return len(r.states) > s.leaf }
	for slices.ContainsFunc(x.runs, tooLong) && !s.task.Stopped() {
		s.each(len(x.runs), func(_ *worker, i int) {
			if tooLong(x.runs[i]) {
				x.runs[i].cut = s.split(x.runs[i].states)
			}
		})
		x.runs, x.uncut = x.uncut[:0], x.runs
		for _, r := range x.uncut {
			if r.cut > 0 {
				x.runs = append(x.runs, run{states: r.states[:r.cut]})
			}
			x.runs = append(x.runs, run{states: r.states[r.cut:]})
		}
	}
}

// split moves the states that see some region to the front, and returns their
// number. If it finds no region to tell them apart, it halves them as they are,
// which at worst lets a contained state live.
func (s *search) split(states []state) int {
	l := s.children
	word, bit, ok := l.divider(states)
	if !ok {
		return len(states) / 2
	}
	size, n := l.rowWords(), 0
	for i, one := range states {
		if i%(1<<16) == 0 && s.task.Stopped() {
			return len(states) / 2
		}
		states[i], states[n] = states[n], one
		n += int(l.chunks[one.at/lanes.Count][int(one.at%lanes.Count)*size+word] >> bit & 1)
	}
	return n
}

// divider returns the bit of a row that splits a sample of states most evenly.
func (l *layer) divider(states []state) (word int, bit uint, ok bool) {
	const countBits, samples = 5, 31
	var rows [samples][]uint64
	for i := range rows {
		rows[i] = l.row(states[i*len(states)/samples])
	}
	best := 0
	for w := l.setWords(); w > 0; w-- {
		var counts [countBits]uint64 // bit-sliced
		for _, row := range rows {
			carry := row[w]
			for i := range counts {
				counts[i], carry = counts[i]^carry, counts[i]&carry
			}
		}
		// The smaller side has the count, or its complement if the top bit is set.
		among, smaller := ^uint64(0), 0
		for i := countBits - 2; i >= 0; i-- {
			if set := among & (counts[i] ^ counts[countBits-1]); set != 0 {
				among, smaller = set, smaller|1<<i
			}
		}
		if smaller > best {
			best, word, bit = smaller, w, uint(bits.Len64(among)-1)
		}
	}
	return word, bit, best > 0
}
