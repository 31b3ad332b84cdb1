package layers

import (
	"slices"

	"github.com/floodlab/floodlab/algo/internal/bitset"
	"github.com/floodlab/floodlab/algo/internal/core"
)

type origin struct {
	main  int32 // index; -1 shadow
	piece int32 // -1: recolour
	from  int32 // recolour: colour; union: cost of main
}

type group struct {
	sets    bitset.Table
	origins []origin
	piece   []bool
	pieces  *index
	pieceAt []int32
}

func (g *group) add(s bitset.Set, o origin) {
	g.sets.Words = append(g.sets.Words, s...)
	g.origins = append(g.origins, o)
}

type pass struct {
	*geometry
	cutoff, width int
	layers        [][]*group
	cut           bool
	a, b, c       bitset.Set
}

func newPass(g *geometry, cutoff, width int) *pass {
	return &pass{geometry: g, cutoff: cutoff, width: width, a: bitset.New(g.n), b: bitset.New(g.n), c: bitset.New(g.n)}
}

func (p *pass) newGroup() *group { return &group{sets: bitset.Table{Width: p.words}} }

func (p *pass) run() bool {
	t := p.task
	first := make([]*group, t.Colours)
	for d := range first {
		first[d] = p.newGroup()
		for v := range p.ofColour.At(d).All() {
			s := bitset.New(p.n)
			s.Add(v)
			first[d].add(s, origin{v, -1, 0})
		}
	}
	p.layers = [][]*group{first}
	found := false
	for cost := 1; cost <= p.cutoff && !found; cost++ {
		layer := make([]*group, t.Colours)
		p.layers = append(p.layers, layer)
		for d := range int32(t.Colours) {
			cands := p.candidates(cost, d)
			layer[d] = p.maximal(cands, cost)
			if t.Stopped() {
				return false
			}
			for i := range layer[d].origins {
				if layer[d].sets.At(i).Covers(p.targets) {
					plan := core.NewPlan(t.Graph)
					plan.Begin(d)
					p.derive(plan, core.Outermost, cost, d, int32(i))
					t.Offer(plan.Moves())
					found = true
					break
				}
			}
		}
	}
	if !p.cut {
		if _, upper := t.Bounds(); found || upper == p.cutoff {
			t.Settle()
		} else {
			t.Raise(p.cutoff + 1)
		}
	}
	return true
}

func (p *pass) derive(plan *core.Plan, into core.Cluster, cost int, d, i int32) {
	g := p.layers[cost][d]
	o := g.origins[i]
	switch {
	case cost == 0:
		plan.Hold(into, o.main)
	case o.piece < 0:
		for v := range g.sets.At(int(i)).All() {
			if p.task.Colour[v] == d {
				plan.Hold(into, v)
			}
		}
		p.derive(plan, plan.Nest(into, o.from), cost-1, o.from, o.main)
	default:
		p.derive(plan, into, int(o.from), d, o.main)
		p.derive(plan, into, cost-int(o.from), d, o.piece)
	}
}

func (p *pass) hope(s bitset.Set, d int32, left int) bool {
	colours := 0
	for c := range p.task.Colours {
		own := p.ofColour.At(c)
		for i := range s {
			if int32(c) != d && own[i]&p.targets[i]&^s[i] != 0 {
				colours++
				break
			}
		}
	}
	if colours > left {
		return false
	}
	return true
}

func (p *pass) far(s bitset.Set) (steps, sum int) {
	ball, rim, next := p.a, p.b, p.c
	copy(ball, s)
	copy(rim, s)
	for ; !ball.Covers(p.targets); steps++ {
		clear(next)
		p.spread(next, rim)
		for i := range rim {
			rim[i] = next[i] &^ ball[i]
			ball[i] |= next[i]
			next[i] = rim[i] & p.targets[i]
		}
		sum += (steps + 1) * next.Count()
	}
	return
}

func (p *pass) candidates(cost int, d int32) *group {
	out := p.newGroup()
	left := p.cutoff - cost
	own := p.ofColour.At(int(d))
	s, near := bitset.New(p.n), bitset.New(p.n)
	table := make([]int32, 1024)
	hash := func(s bitset.Set) int {
		var h uint64
		for _, w := range s {
			h = (h ^ w ^ h>>29) * 0x9e3779b97f4a7c15
		}
		return int(h >> 32)
	}
	offer := func(o origin) {
		if !p.hope(s, d, left) {
			return
		}
		at := hash(s) & (len(table) - 1)
		for ; table[at] != 0; at = (at + 1) & (len(table) - 1) {
			if slices.Equal(out.sets.At(int(table[at]-1)), s) {
				if o.main < 0 {
					out.origins[table[at]-1] = o
				}
				return
			}
		}
		if steps, _ := p.far(s); steps > 2*left {
			return
		}
		out.add(s, o)
		table[at] = int32(len(out.origins))
		if 2*len(out.origins) > len(table) {
			table = make([]int32, 4*len(table))
			for i := range out.origins {
				at := hash(out.sets.At(i)) & (len(table) - 1)
				for ; table[at] != 0; at = (at + 1) & (len(table) - 1) {
				}
				table[at] = int32(i + 1)
			}
		}
	}
	for e, g := range p.layers[cost-1] {
		for i := range g.origins {
			set := g.sets.At(i)
			clear(near)
			p.spread(near, set)
			for w := range s {
				s[w] = set[w] | near[w]&own[w]
			}
			if int32(e) == d || set.Covers(s) {
				copy(s, set)
				offer(origin{-1, -1, 0})
			} else {
				offer(origin{int32(i), -1, int32(e)})
			}
		}
	}
	var gates, barred []int32
	for small := 1; 2*small <= cost; small++ {
		mains, pieces := p.layers[cost-small][d], p.layers[small][d]
		if pieces.pieces == nil {
			pieces.pieces = &index{n: p.n}
			for i, is := range pieces.piece {
				if is {
					pieces.pieces.add(pieces.sets.At(i))
					pieces.pieceAt = append(pieces.pieceAt, int32(i))
				}
			}
		}
		for i := range mains.origins {
			if p.task.Stopped() {
				return out
			}
			set := mains.sets.At(i)
			for w := range s {
				s[w] = set[w] &^ own[w]
			}
			copy(near, s)
			p.spread(near, s)
			gates, barred = gates[:0], barred[:0]
			for w := range near {
				near[w] &^= own[w]
			}
			for v := range near.All() {
				barred = append(barred, v)
			}
			if p.width > 0 {
				barred = barred[:0]
				for v := range s.All() {
					barred = append(barred, v)
				}
				copy(near, s)
			}
			for v := range set.All() {
				if own.Has(v) && !near.Covers(p.adjacent.At(int(v))) {
					gates = append(gates, v)
				}
			}
			pieces.pieces.each(gates, barred, func(j int) {
				copy(s, set)
				s.Or(pieces.sets.At(int(pieces.pieceAt[j])))
				offer(origin{int32(i), pieces.pieceAt[j], int32(cost - small)})
			})
		}
	}
	return out
}

func (p *pass) maximal(c *group, cost int) *group {
	order := make([]int32, len(c.origins))
	key := make([]int32, len(order))
	freq := make([]int, p.n)
	for i := range order {
		order[i] = int32(i)
		key[i] = -int32(c.sets.At(i).Count())
		if p.width > 0 {
			_, sum := p.far(c.sets.At(i))
			key[i] += int32(sum * (p.n + 1))
		}
		for v := range c.sets.At(i).All() {
			freq[v]++
		}
	}
	slices.SortFunc(order, func(a, b int32) int { return int(key[a] - key[b]) })
	rare := make([]int32, p.n)
	for v := range rare {
		rare[v] = int32(v)
	}
	slices.SortFunc(rare, func(a, b int32) int { return freq[a] - freq[b] })
	out, x := p.newGroup(), &index{n: p.n}
	var at []int
	var members []int32
	for _, i := range order {
		if p.task.Stopped() {
			break
		}
		s, o := c.sets.At(int(i)), c.origins[i]
		members = members[:0]
		for _, v := range rare {
			if s.Has(v) {
				members = append(members, v)
			}
		}
		if h := x.holder(members); h >= 0 {
			if o.main >= 0 && o.piece < 0 && at[h] >= 0 {
				out.piece[at[h]] = true
			}
			continue
		}
		if p.width > 0 && cost > 1 && len(out.origins) >= p.width {
			p.cut = true
			break
		}
		x.add(s)
		if o.main < 0 {
			at = append(at, -1)
			continue
		}
		at = append(at, len(out.origins))
		out.add(s, o)
		out.piece = append(out.piece, o.piece < 0)
	}
	return out
}
