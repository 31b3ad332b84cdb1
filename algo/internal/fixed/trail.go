package fixed

import (
	"slices"

	"github.com/floodlab/floodlab/algo/internal/fixed/lanes"
)

// step is a paid move, with the place in the trail of the step before it.
type step uint64

const (
	colourBits = 24
	// noStep is the step of the start.
	noStep = ^step(0)
)

// trail keeps the step of every state that was expanded, which is all that a
// solution needs of the layers behind it.
type trail struct {
	// blocks has the steps of the parents of each block of lanes. The present layer's begin at first.
	blocks [][]uint64
	first  int
	store  arena
}

// extend makes room for a layer of so many blocks.
func (t *trail) extend(blocks int) {
	t.first = len(t.blocks)
	t.blocks = slices.Grow(t.blocks, blocks)[:t.first+blocks]
}

// open returns the place for the steps of a block's parents.
func (t *trail) open(block, parents int) []uint64 {
	t.blocks[t.first+block] = t.store.take(parents)
	return t.blocks[t.first+block]
}

// step returns the step that plays a colour after a block's given parent.
func (t *trail) step(block, parent, colour int) step {
	return (step(t.first+block)*lanes.Count+step(parent))<<colourBits | step(colour)
}

// moves returns the paid moves that end with s.
func (t *trail) moves(s step) (paid []int32) {
	for s != noStep {
		paid = append(paid, int32(s&(1<<colourBits-1)))
		at := s >> colourBits
		s = step(t.blocks[at/lanes.Count][at%lanes.Count])
	}
	slices.Reverse(paid)
	return paid[1:] // the first only shows the root its neighbours
}

func (t *trail) bytes() int { return t.store.bytes + 48*cap(t.blocks) }

type trailMark struct {
	blocks int
	store  arenaMark
}

func (t *trail) mark() trailMark { return trailMark{len(t.blocks), t.store.mark()} }

// rewind forgets the layers made since a mark.
func (t *trail) rewind(to trailMark) {
	t.store.rewind(to.store)
	clear(t.blocks[to.blocks:])
	t.blocks = t.blocks[:to.blocks]
}
