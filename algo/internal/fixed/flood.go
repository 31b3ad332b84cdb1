package fixed

import "github.com/floodlab/floodlab/algo/internal/core"

// flood plays one game move by move, in linear time in all.
type flood struct {
	core.Problem
	target, seen []bool
	// rim lists, by colour, the regions that are seen and not flooded.
	rim [][]int32
	// unseen counts the targets of each colour that are not seen, and left all that are not flooded.
	unseen []int
	left   int
	// ready queues the colours whose last move is free now.
	ready []int32
	moves []core.Move
}

func newFlood(p core.Problem) *flood {
	f := &flood{
		Problem: p, target: make([]bool, p.Len()), seen: make([]bool, p.Len()),
		rim: make([][]int32, p.Colours), unseen: make([]int, p.Colours),
	}
	for _, v := range p.Targets() {
		f.target[v] = v != p.Root
	}
	return f
}

func (f *flood) restart() {
	clear(f.seen)
	clear(f.unseen)
	for c := range f.rim {
		f.rim[c] = f.rim[c][:0]
	}
	f.left, f.ready, f.moves = 0, f.ready[:0], f.moves[:0]
	for v, target := range f.target {
		if target {
			f.unseen[f.Colour[v]]++
			f.left++
		}
	}
	f.seen[f.Root] = true
	f.take(f.Root)
}

func (f *flood) take(v int32) {
	if f.target[v] {
		f.left--
	}
	for _, w := range f.Adj[v] {
		if f.seen[w] {
			continue
		}
		c := f.Colour[w]
		f.seen[w], f.rim[c] = true, append(f.rim[c], w)
		if f.target[w] {
			if f.unseen[c]--; f.unseen[c] == 0 && f.Link == nil {
				f.ready = append(f.ready, c)
			}
		}
	}
}

// play makes a move, unless it would flood nothing or the job is done.
func (f *flood) play(c int32) {
	if len(f.rim[c]) == 0 || f.left == 0 {
		return
	}
	for _, v := range f.rim[c] { // none of their neighbours has colour c
		f.take(v)
	}
	f.rim[c], f.moves = f.rim[c][:0], append(f.moves, core.Move{Region: f.Root, Colour: c})
}

// playFree makes the free moves of the game that ends in last.
func (f *flood) playFree(last int32) {
	for i := 0; i < len(f.ready); i++ {
		if f.ready[i] != last {
			f.play(f.ready[i])
		}
	}
	f.ready = f.ready[:0]
}

// replay fills in the unpaid moves between the paid ones of the game that ends
// in last. It returns nil if they do not do the job. The next call reuses the result.
func (f *flood) replay(paid []int32, last int32) []core.Move {
	f.restart()
	f.playFree(last)
	for _, c := range paid {
		f.play(c)
		f.playFree(last)
	}
	if last != anyColour {
		f.play(last)
	}
	if f.left > 0 {
		return nil
	}
	return f.moves
}

// bound returns the length of the relaxed game of lookAhead, played from the
// start, for a problem that is not about linking. If stopped it returns the length so far.
func (f *flood) bound(stopped func() bool) int {
	f.restart()
	var rim []int32
	for paid := 0; ; paid++ {
		if f.playFree(anyColour); f.left == 0 || stopped() {
			return paid + len(f.moves)
		}
		rim = rim[:0]
		for c := range f.rim {
			rim, f.rim[c] = append(rim, f.rim[c]...), f.rim[c][:0]
		}
		for _, v := range rim {
			f.take(v)
		}
	}
}
