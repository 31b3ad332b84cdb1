package layers

import (
	"math/bits"

	"github.com/floodlab/floodlab/algo/internal/bitset"
)

// builder is one thread's means of making a group: the sets of one cost and colour.
type builder struct {
	*pass
	cost, left int
	colour     int32
	own        bitset.Set // the regions of that colour

	pool   pool
	bounds *bounds
	index  index
	held   int64 // bytes charged to the pass

	set                    bitset.Set
	gates, barred, matches []int32
	order, keys, starts    []int32
}

func newBuilder(p *pass) *builder {
	return &builder{pass: p, pool: pool{sets: bitset.Table{Width: p.words}}, bounds: newBounds(p.geometry), index: index{n: p.n}, set: bitset.New(p.n)}
}

func (b *builder) build(cost int, colour int32) *group {
	b.cost, b.left, b.colour, b.own = cost, b.cutoff-cost, colour, b.ofColour.At(int(colour))
	b.pool.reset()
	for from, g := range b.layers[cost-1] {
		b.recolour(g, int32(from))
	}
	for small := 1; 2*small <= cost; small++ {
		b.unite(b.layers[cost-small][colour], b.layers[small][colour], small)
	}
	return b.keepMaximal()
}

// going charges the builder's buffers to the pass, and reports whether there
// is time and memory left.
func (b *builder) going() bool {
	if held := b.pool.bytes() + int64(cap(b.index.rows)*64+cap(b.order)*8); held != b.held {
		b.bytes.Add(held - b.held)
		b.held = held
	}
	return b.pass.going()
}

// consider adds b.set to the candidates, unless a cheap bound rules it out.
func (b *builder) consider(o origin) {
	spare := b.bounds.spare(b.set, b.colour, b.left)
	if spare < 0 || spare == 0 && !b.bounds.vanishes(b.set, b.colour, 0) {
		return
	}
	slot := b.pool.slot(b.set)
	switch {
	case *slot == 0:
		if spare != 1 || b.bounds.vanishes(b.set, b.colour, 1) {
			b.pool.put(slot, b.set, o, b.task.Stopped)
		}
	case o == shadow:
		b.pool.origins[*slot-1] = shadow
	}
}

// recolour gives each set of the last layer the builder's colour, and with it
// its neighbours of that colour.
func (b *builder) recolour(g *group, from int32) {
	for i := 0; i < len(g.origins) && b.going(); i++ {
		s, o := g.sets.At(i), shadow
		copy(b.set, s)
		for w := 0; w < len(s) && from != b.colour; w++ {
			for rest := b.own[w] &^ s[w]; rest != 0; rest &= rest - 1 {
				if b.around(int32(w<<6 | bits.TrailingZeros64(rest))).Meets(s) {
					b.set[w] |= rest & -rest
					o = origin{int32(i), noPiece, from}
				}
			}
		}
		b.consider(o)
	}
}

// unite joins each main set with each piece that shares a region of the
// builder's colour with it, a gate, while their other regions neither overlap
// nor touch. No other union is needed.
//
// Take a maximal set that t moves and no fewer can flood, and a derivation in
// which the outermost cluster has as few clusters directly inside it as can be
// (see core.Plan). No two of these touch, or one could be nested in the other
// at no cost. So only gates connect them, and two of them are leaves of a tree
// of such connections. The cheaper leaf, recoloured, is the piece, and the rest
// is the main set, which costs at least as much. The layers hold supersets of
// both. These can add only regions of the outermost colour: any other would
// belong to two clusters, neither inside the other, and a move could be saved.
func (b *builder) unite(mains, pieces *group, small int) {
	for i := 0; i < len(mains.origins) && len(pieces.pieces) > 0 && b.going(); i++ {
		main, barred := mains.sets.At(i), mains.barred.At(i)
		if !b.worthUniting(main, barred, small) {
			continue
		}
		b.gates = b.gates[:0]
		for w := range main {
			for rest := b.own[w] & main[w]; rest != 0; rest &= rest - 1 {
				v := int32(w<<6 | bits.TrailingZeros64(rest))
				if b.around(v).CountOutside(barred) > 1 {
					b.gates = append(b.gates, v)
				}
			}
		}
		b.barred = barred.AppendTo(b.barred[:0])
		b.matches = pieces.pieceIndex.appendMatches(b.matches[:0], b.barred, b.gates)
		for _, match := range b.matches {
			piece := pieces.pieces[match]
			for w, word := range pieces.sets.At(int(piece)) {
				b.set[w] = main[w] | word
			}
			b.consider(origin{int32(i), piece, int32(b.cost - small)})
		}
	}
}

// worthUniting reports whether a piece of the given cost might bring the
// colours outside a main set down to the moves left. It can finish one colour
// for each move, and none that has a target where pieces are barred.
func (b *builder) worthUniting(main, barred bitset.Set, small int) bool {
	if b.left >= b.task.Colours-1 {
		return true
	}
	stay, finishable := 0, 0
	for d := range b.task.Colours {
		var outside, blocked uint64
		for w, wanted := range b.wanted.At(d) {
			outside |= wanted &^ main[w]
			blocked |= wanted &^ main[w] & barred[w]
		}
		if blocked != 0 {
			stay++
		} else if outside != 0 && int32(d) != b.colour {
			finishable++
		}
	}
	return stay+max(finishable-small, 0) <= b.left
}
