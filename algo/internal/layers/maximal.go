package layers

import (
	"cmp"
	"slices"

	"github.com/floodlab/floodlab/algo/internal/bitset"
)

// group holds the maximal sets of one cost and colour.
type group struct {
	sets    bitset.Table
	origins []origin
	// barred holds, for each set, where the piece of a union may not be.
	barred bitset.Table
	// pieces numbers the sets that a recolouring made, or that hold such a set.
	pieces     []int32
	pieceIndex index
}

func (g *geometry) newGroup() *group {
	return &group{sets: bitset.Table{Width: g.words}, barred: bitset.Table{Width: g.words}, pieceIndex: index{n: g.n}}
}

// keepMaximal makes a group of the candidates that no other contains. A narrow
// pass keeps only the most central of them.
func (b *builder) keepMaximal() *group {
	g := b.newGroup()
	b.index.rows, b.index.count = b.index.rows[:0], 0
	var keptAs []int32 // for each indexed set, its number in g, or -1
	var isPiece []bool
	rarest := b.byRarity()
	for _, i := range b.ranking() {
		if !b.going() {
			return g
		}
		s, o := b.pool.sets.At(int(i)), b.pool.origins[i]
		if holder := b.index.first(members(s, rarest, b.matches[:b.n+1])); holder >= 0 {
			if kept := keptAs[holder]; kept >= 0 && o.piece == noPiece && o != shadow {
				isPiece[kept] = true
			}
			continue
		}
		if b.width > 0 && b.cost > 1 && len(g.origins) == b.width {
			break
		}
		b.index.addComplement(s)
		if o == shadow || !b.promising(s) {
			keptAs = append(keptAs, -1)
			continue
		}
		keptAs, isPiece = append(keptAs, int32(len(g.origins))), append(isPiece, o.piece == noPiece)
		b.keep(g, s, o)
	}
	if 2*b.cost <= b.cutoff {
		b.indexPieces(g, isPiece)
	}
	return g
}

// promising applies the bounds that are too dear for every candidate.
func (b *builder) promising(s bitset.Set) bool {
	spare := b.bounds.spare(s, b.colour, b.left)
	return (spare <= 1 || b.bounds.vanishes(s, b.colour, spare)) && b.bounds.centred(s, b.left)
}

func (b *builder) keep(g *group, s bitset.Set, o origin) {
	for w := range s {
		b.set[w] = s[w] &^ b.own[w]
	}
	g.sets.Words, g.origins = append(g.sets.Words, s...), append(g.origins, o)
	g.barred.Words = append(g.barred.Words, b.set...)
	// A narrow pass may have dropped the set that nests two touching ones, so
	// it lets them touch.
	if b.width == 0 {
		barred := g.barred.At(len(g.origins) - 1)
		b.spread(barred, b.set)
		for w := range barred {
			barred[w] &^= b.own[w]
		}
	}
	b.bytes.Add(int64(16*b.words + 20))
}

func (b *builder) indexPieces(g *group, isPiece []bool) {
	for i := 0; i < len(isPiece) && b.going(); i++ {
		if isPiece[i] {
			b.set.Complement(g.sets.At(i), b.n)
			g.pieces = append(g.pieces, int32(i))
			g.pieceIndex.addComplement(b.set)
		}
	}
	b.bytes.Add(int64(cap(g.pieceIndex.rows)) * 64)
}

// ranking orders the candidates so that each comes after its supersets: by
// size, and in a narrow pass first by how near they are to the targets.
func (b *builder) ranking() []int32 {
	count := len(b.pool.origins)
	b.order, b.keys = slices.Grow(b.order[:0], count)[:count], slices.Grow(b.keys[:0], count)[:count]
	b.starts = slices.Grow(b.starts[:0], b.n+2)[:b.n+2]
	clear(b.starts)
	for i := range count {
		b.keys[i] = int32(b.n - b.pool.sets.At(i).Count())
		b.starts[b.keys[i]+1]++
	}
	for key := range b.n {
		b.starts[key+1] += b.starts[key]
	}
	for i, key := range b.keys {
		b.order[b.starts[key]] = int32(i)
		b.starts[key]++
	}
	if b.width == 0 {
		return b.order
	}
	ranked := make([]uint64, count)
	for place, i := range b.order {
		if !b.going() {
			return nil
		}
		b.bounds.reset(b.pool.sets.At(int(i)))
		ranked[place] = uint64(b.bounds.remoteness())<<32 | uint64(place)
	}
	slices.Sort(ranked)
	for i, r := range ranked {
		b.keys[i] = b.order[uint32(r)]
	}
	return b.keys
}

// byRarity orders the regions by how few of a sample of candidates hold them.
// Rare regions end a search of the index soonest.
func (b *builder) byRarity() []int32 {
	held, regions := make([]int, b.n), make([]int32, b.n)
	for i := 0; i < len(b.pool.origins); i += 1 + len(b.pool.origins)/256 {
		for v := range b.pool.sets.At(i).All() {
			held[v]++
		}
	}
	for v := range regions {
		regions[v] = int32(v)
	}
	if len(b.pool.origins) > blockSets {
		slices.SortFunc(regions, func(v, w int32) int { return cmp.Compare(held[v], held[w]) })
	}
	b.matches = slices.Grow(b.matches[:0], b.n+1)
	return regions
}

// members lists a set in the given order of all regions, without branching.
func members(s bitset.Set, order, buf []int32) []int32 {
	count := 0
	for _, v := range order {
		buf[count] = v
		count += int(s[v>>6] >> (v & 63) & 1)
	}
	return buf[:count]
}
