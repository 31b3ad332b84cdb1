package model

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// fill is a move by the definition.
func fill(g Graph, colours []int, v, colour int) {
	old := colours[v]
	if old == colour {
		return
	}
	colours[v] = colour
	for _, w := range g.Neighbours(v) {
		if colours[w] == old {
			fill(g, colours, int(w), colour)
		}
	}
}

func TestGameAgreesWithAPlainFill(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		p := board([]Shape{Square, Hexagon, Triangle}[r.IntN(3)], slices.Repeat([]string{"000000"}, 6)...)
		for v := 1; v < len(p.Colours); v++ {
			p.Colours[v] = r.IntN(10)/3 - 1 + r.IntN(2)
			p.Colours[v] = min(p.Colours[v], 2)
		}
		game := NewGame(p)
		for range 3 {
			game.Reset()
			want := slices.Clone(p.Colours)
			for range 15 {
				if m := (Move{r.IntN(len(want)), r.IntN(3)}); p.Has(m.Vertex) {
					game.Play(m)
					fill(p.Graph(), want, m.Vertex, m.Colour)
					require.Equal(t, want, game.Colours())
				}
			}
		}
	}
}

func TestReplay(t *testing.T) {
	p := board(Square, "0102")
	for _, c := range []struct {
		q       Question
		moves   []Move
		message string
	}{
		{Question{Puzzle: p}, []Move{{1, 0}, {0, 2}}, ""},
		{Question{Puzzle: p, Link: []int{0, 2}}, []Move{{1, 0}, {1, 2}}, ""},
		{Question{Puzzle: p, Root: new(1)}, []Move{{1, 0}, {0, 2}}, ""},
		{Question{Puzzle: p}, []Move{{1, 0}}, `"r1c1" ends 0 but "r1c4" ends 2`},
		{Question{Puzzle: p, Link: []int{0, 2}}, nil, "in different regions"},
		{Question{Puzzle: p, Root: new(0)}, []Move{{1, 0}, {0, 2}}, `move 1 is at "r1c2", outside the region of root "r1c1"`},
		{Question{Puzzle: p}, []Move{{4, 0}}, "move 1 is not at a vertex"},
		{Question{Puzzle: p}, []Move{{0, 3}}, "not in the palette"},
	} {
		colour, err := Replay(c.q, c.moves)
		if c.message != "" {
			assert.ErrorContains(t, err, c.message)
		} else if assert.NoError(t, err) {
			assert.Equal(t, 2, colour)
		}
	}
}

func TestCheckCatchesEachWrongList(t *testing.T) {
	good := func() Answer {
		best := []Move{{1, 0}}
		return Answer{Overall: Result{1, best}, Colours: []Result{
			{1, best}, {2, []Move{{0, 1}, {3, 1}}}, {3, []Move{{1, 0}, {0, 2}, {3, 2}}},
		}}
	}
	q := Question{Puzzle: board(Square, "01.0")}
	require.NoError(t, NewGame(q.Puzzle).Check(q, good()))
	for name, spoil := range map[string]func(*Answer){
		"overall moves":      func(a *Answer) { a.Overall.Moves = []Move{{0, 1}} },
		"wrong ending":       func(a *Answer) { a.Colours[1] = a.Colours[0] },
		"an island left out": func(a *Answer) { a.Colours[2] = Result{2, []Move{{1, 0}, {0, 2}}} },
		"lower above upper":  func(a *Answer) { a.Colours[0].Lower = 2 },
		"a colour missing":   func(a *Answer) { a.Colours = a.Colours[:2] },
	} {
		a := good()
		spoil(&a)
		assert.Error(t, NewGame(q.Puzzle).Check(q, a), name)
	}
}
