package play

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

// strip is the board "a b a c".
func strip() *model.Puzzle {
	return &model.Puzzle{
		Palette: []model.Colour{{Name: "a"}, {Name: "b"}, {Name: "c"}},
		Board:   &model.Board{Shape: model.Square, Rows: 1, Cols: 4},
		Colours: []int{0, 1, 0, 2},
	}
}

func move(vertex, colour int) model.Move { return model.Move{Vertex: vertex, Colour: colour} }

func TestEachVariantIsWonByItsLastMove(t *testing.T) {
	for _, c := range []struct {
		question model.Question
		moves    []model.Move
	}{
		{model.Question{}, []model.Move{move(1, 0), move(3, 0)}},
		{model.Question{Root: new(0)}, []model.Move{move(3, 1), move(3, 0), move(3, 2)}},
		{model.Question{Link: []int{0, 2}}, []model.Move{move(1, 0)}},
		{model.Question{Root: new(0), Link: []int{0, 2}}, []model.Move{move(0, 1), move(0, 0)}},
	} {
		t.Run(string(c.question.Variant()), func(t *testing.T) {
			c.question.Puzzle = strip()
			g, err := NewGame(c.question)
			require.NoError(t, err)
			for _, m := range c.moves {
				require.False(t, g.Won())
				require.True(t, g.Play(m))
			}
			assert.True(t, g.Won())
			assert.False(t, g.Play(move(0, 1)))
			assert.Equal(t, strip(), c.question.Puzzle)

			assert.False(t, g.CanRedo())
			g.Undo()
			assert.True(t, g.CanRedo())
			assert.False(t, g.Won())
			g.Redo()
			_, err = model.Replay(c.question, g.Moves())
			assert.NoError(t, err)
		})
	}
}

func TestIdleAndImpossibleMovesDoNotCount(t *testing.T) {
	g, err := NewGame(model.Question{Puzzle: strip()})
	require.NoError(t, err)
	for _, m := range []model.Move{move(0, 0), move(4, 1), move(-1, 1), move(0, 3)} {
		assert.False(t, g.Play(m))
	}
	g.Undo()
	assert.Empty(t, g.Moves())
}

func TestReachClaimsOnlyWhatIsProven(t *testing.T) {
	g, err := NewGame(model.Question{Puzzle: strip()})
	require.NoError(t, err)
	g.Play(move(1, 0))
	result := func(lower, upper int) model.Result {
		return model.Result{Lower: lower, Moves: make([]model.Move, upper)}
	}
	for _, c := range []struct {
		whole, rest model.Result
		want        Reach
	}{
		{result(2, 2), result(1, 1), Within},
		{result(2, 2), result(2, 2), Beyond},
		{result(2, 2), result(1, 2), Unknown},
		{result(1, 2), result(1, 1), Unknown},
	} {
		assert.Equal(t, c.want, g.Reach(c.whole, c.rest))
	}
}

func TestPlayback(t *testing.T) {
	position := Position(strip(), []model.Move{move(1, 0)})
	assert.Equal(t, []int{0, 0, 0, 2}, position.Colours)
}
