package fixed

import (
	"math/bits"
	"sync/atomic"

	"github.com/floodlab/floodlab/algo/internal/fixed/lanes"
)

// index finds the states of a layer that another one contains. They can be
// dropped: the same moves keep the larger set larger, so it finishes no later.
//
// A state is connected and holds the root, so it lies within B exactly if it
// has none of the regions just outside B. One kernel call asks that of a whole
// leaf, and another asks it of the common parts of 512 leaves, to rule most out.
type index struct {
	runs   [][]state
	leaves []leaf
	// tops has a lane for each leaf, with the set that its states all contain.
	tops  []uint64
	store arena
}

// leaf is a run of states, bit-sliced.
type leaf struct {
	// alive is changed by all threads, and only atomically.
	alive  lanes.Mask
	states []state
	block  []uint64
}

// dropContained leaves only the children that no other contains, and of those
// only the ones that have a move to play.
func (s *search) dropContained() {
	x, l := &s.index, s.children
	defer x.release()
	x.runs = s.cluster(x.runs[:0], l.states, s.leaf)
	x.leaves = x.leaves[:0]
	for _, run := range x.runs {
		if n := len(x.leaves); n > 0 && len(x.leaves[n-1].states)+len(run) <= lanes.Count {
			last := &x.leaves[n-1]
			last.states = last.states[:len(last.states)+len(run)]
		} else {
			x.leaves = append(x.leaves, leaf{states: run})
		}
	}
	size := l.setWords() * lanes.Count
	x.tops = resized(x.tops, (len(x.leaves)+lanes.Count-1)/lanes.Count*size)
	s.each(len(x.leaves), (*worker).fillLeaf)
	if len(x.leaves) > fewLeaves {
		lanes.Transpose(x.tops)
	}
	s.each(len(x.leaves), (*worker).strikeWithLeaf)
	if s.task.Stopped() {
		return
	}
	kept := l.states[:0]
	for i := range x.leaves {
		leaf := &x.leaves[i]
		for lane, one := range leaf.states {
			if leaf.alive.Has(lane) && one.moves > 0 {
				kept = append(kept, one)
			}
		}
	}
	l.states = kept
}

// fewLeaves is how many leaves it is cheaper to search than to rule out.
const fewLeaves = 3

func (x *index) release() {
	x.store.release()
	clear(x.leaves)
	clear(x.runs)
}

func (w *worker) fillLeaf(i int) {
	l, leaf := w.children, &w.index.leaves[i]
	size := l.setWords() * lanes.Count
	leaf.alive, leaf.block = lanes.First(len(leaf.states)), w.index.store.take(size)
	common := filled(w.set, l.setWords(), ^uint64(0))
	for lane, one := range leaf.states {
		for j, word := range l.set(l.row(one)) {
			leaf.block[j*lanes.Count+lane] = word
			common[j] &= word
		}
	}
	lanes.Transpose(leaf.block)
	lanes.Put(w.index.tops[i/lanes.Count*size:], i%lanes.Count, common)
}

// strikeWithLeaf drops what the states of a leaf contain, there and in later
// leaves. Only this thread strikes within the leaf, and only with states that
// are alive, so of equal states one is always left.
func (w *worker) strikeWithLeaf(i int) {
	own := &w.index.leaves[i]
	outside := w.spare
	clear(outside)
	lanes.Pull(outside, own.block, w.frame.stars)
	w.flagAll(outside)
	lanes.Transpose(outside)
	var within lanes.Mask
	for lane, one := range own.states {
		if !own.alive.HasShared(lane) {
			continue
		}
		boundary := w.listBoundary(w.children.set(w.children.row(one)), outside[lane:])
		lanes.None(own.block, boundary, &within)
		within.Clear(lane)
		own.strike(&within)
		if w.strikeLater(i, boundary); w.task.Stopped() {
			return
		}
	}
}

// flagAll sets every flag in every lane of a block.
func (w *worker) flagAll(block []uint64) {
	if w.link {
		for _, c := range w.needed {
			*lanes.Nth(int(c)).In(block) = lanes.First(lanes.Count)
		}
	}
}

// listBoundary lists what a column of a transposed block has and a set lacks.
func (w *worker) listBoundary(set, column []uint64) []lanes.Plane {
	list := w.boundary[:0]
	for j, word := range set {
		for word = column[j*lanes.Count] &^ word; word != 0; word &= word - 1 {
			list = append(list, lanes.Nth(64*j+bits.TrailingZeros64(word)))
		}
	}
	w.boundary = list
	return list
}

// strikeLater drops the states within a boundary from the leaves after the i-th.
func (w *worker) strikeLater(i int, boundary []lanes.Plane) {
	leaves := w.index.leaves
	if len(leaves) <= fewLeaves {
		for j := i + 1; j < len(leaves); j++ {
			leaves[j].strikeWithin(boundary)
		}
		return
	}
	size := len(w.spare)
	var likely lanes.Mask
	for top := (i + 1) / lanes.Count; top*lanes.Count < len(leaves); top++ {
		if !lanes.None(w.index.tops[top*size:], boundary, &likely) {
			continue
		}
		from, to := lanes.First(max(i+1-top*lanes.Count, 0)), lanes.First(min(len(leaves)-top*lanes.Count, lanes.Count))
		likely.And(&to)
		likely.AndNot(&from)
		for lane := range likely.Lanes() {
			leaves[top*lanes.Count+lane].strikeWithin(boundary)
		}
	}
}

func (l *leaf) strikeWithin(boundary []lanes.Plane) {
	var within lanes.Mask
	if lanes.None(l.block, boundary, &within) {
		l.strike(&within)
	}
}

func (l *leaf) strike(dead *lanes.Mask) {
	for k, word := range dead {
		if atomic.LoadUint64(&l.alive[k])&word != 0 {
			atomic.AndUint64(&l.alive[k], ^word)
		}
	}
}
