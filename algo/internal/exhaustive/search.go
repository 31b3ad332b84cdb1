package exhaustive

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// search is a breadth-first search over the colourings of a puzzle's vertices.
type search struct {
	q          model.Question
	neighbours [][]int
	seen       map[string]struct{}
	states     []state
	// found holds the first state to do the job in each colour, or -1.
	found []int
	// depth is how many moves have been tried in every possible way.
	depth int

	colours []int
	mark    []bool
}

type state struct {
	colouring string
	parent    int
	move      model.Move
}

// bytesPerState is the cost of a state beside its colouring: its entries in
// the list and the map, both while they are being grown.
const bytesPerState = 200

func newSearch(q model.Question) *search {
	p := q.Puzzle
	s := &search{
		q: q, neighbours: make([][]int, len(p.Colours)), seen: map[string]struct{}{},
		found:   slices.Repeat([]int{-1}, len(p.Palette)),
		colours: slices.Clone(p.Colours), mark: make([]bool, len(p.Colours)),
	}
	g := p.Graph()
	for v := range s.neighbours {
		for _, w := range g.Neighbours(v) {
			s.neighbours[v] = append(s.neighbours[v], int(w))
		}
	}
	s.visit(-1, model.Move{})
	return s
}

// run deepens the search until the goal is met, ctx is done or memory is used up.
func (s *search) run(ctx context.Context, goal model.Goal, memory int64) {
	most := int(memory / int64(bytesPerState+2*len(s.colours)))
	for next := 0; ; s.depth++ {
		for end := len(s.states); next < end; next++ {
			if s.met(goal) || !s.expand(ctx, next, most) {
				return
			}
		}
	}
}

func (s *search) met(goal model.Goal) bool {
	switch {
	case goal.Colour != nil:
		return s.found[*goal.Colour] >= 0
	case goal.Any:
		return slices.Max(s.found) >= 0
	}
	return slices.Min(s.found) >= 0
}

// expand tries every move from a state. It returns false if it had to give up.
func (s *search) expand(ctx context.Context, from, most int) bool {
	colouring := s.states[from].colouring
	for v := range s.colours {
		s.colours[v] = (int(colouring[2*v]) | int(colouring[2*v+1])<<8) - 1
	}
	tried := make([]bool, len(s.colours))
	for v, old := range s.colours {
		if old == model.Hole || tried[v] || s.q.Root != nil && v != *s.q.Root {
			continue
		}
		region := s.region(v)
		paint := func(colour int) {
			for _, w := range region {
				s.colours[w], tried[w] = colour, true
			}
		}
		for d := range s.found {
			if ctx.Err() != nil || len(s.states) >= most {
				return false
			}
			paint(d)
			s.visit(from, model.Move{Vertex: v, Colour: d})
		}
		paint(old)
	}
	return true
}

// visit records the present colouring, if it is new.
func (s *search) visit(parent int, move model.Move) {
	key := make([]byte, 0, 64)
	for _, c := range s.colours {
		key = binary.LittleEndian.AppendUint16(key, uint16(c+1))
	}
	if _, old := s.seen[string(key)]; old {
		return
	}
	colouring := string(key)
	s.seen[colouring] = struct{}{}
	s.states = append(s.states, state{colouring, parent, move})
	if d, done := s.finished(); done && s.found[d] < 0 {
		s.found[d] = len(s.states) - 1
	}
}

// finished reports whether the present colouring does the job, and in which colour.
func (s *search) finished() (colour int, done bool) {
	if link := s.q.Link; len(link) > 0 {
		colour = s.colours[link[0]]
		if slices.ContainsFunc(link, func(v int) bool { return s.colours[v] != colour }) {
			return 0, false
		}
		region := s.region(link[0])
		return colour, !slices.ContainsFunc(link, func(v int) bool { return !slices.Contains(region, v) })
	}
	colour = slices.Max(s.colours)
	return colour, !slices.ContainsFunc(s.colours, func(c int) bool { return c != colour && c != model.Hole })
}

func (s *search) region(v int) []int {
	region := []int{v}
	s.mark[v] = true
	for i := 0; i < len(region); i++ {
		for _, w := range s.neighbours[region[i]] {
			if !s.mark[w] && s.colours[w] == s.colours[v] {
				s.mark[w] = true
				region = append(region, w)
			}
		}
	}
	for _, w := range region {
		s.mark[w] = false
	}
	return region
}

func (s *search) movesTo(i int) []model.Move {
	moves := []model.Move{}
	for ; i > 0; i = s.states[i].parent {
		moves = append(moves, s.states[i].move)
	}
	slices.Reverse(moves)
	return moves
}
