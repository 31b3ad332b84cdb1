package format

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

func fixturePuzzles() []*model.Puzzle {
	return []*model.Puzzle{{
		Name: "Comb", Notes: "Two lines\nof notes", Tags: []string{"small", "holes"},
		Palette: []model.Colour{{Name: "sand", Fill: "#e0c080"}, {Name: "blue"}, {Name: "spare"}},
		Board:   &model.Board{Shape: model.Hexagon, Rows: 2, Cols: 3},
		Colours: []int{0, 1, 0, model.Hole, 1, 1},
		Root:    new(1), Link: []int{0, 5},
	}, {
		Name:      "Wedge <é>",
		Palette:   []model.Colour{{Name: "red"}, {Name: "green"}},
		Names:     []string{"a", "b b", "東"},
		Positions: []model.Point{{}, {X: 80.5, Y: -40}, {X: 1e-7, Y: 80}},
		Edges:     []model.Edge{{A: 0, B: 1}, {A: 2, B: 1}},
		Colours:   []int{0, 1, 0},
		Root:      new(0),
	}, {
		Name: "Blank",
	}}
}

func TestEveryFloodlabVersionIsRead(t *testing.T) {
	for version := 1; version <= floodlabVersion; version++ {
		got := mustReadFile(t, fmt.Sprintf("testdata/version%d.floodlab", version))
		assert.Equal(t, Contents{Format: "floodlab", Collection: "Fixtures", Puzzles: fixturePuzzles()}, got)
	}
}

func TestFloodlabWritesItsNewestFixture(t *testing.T) {
	want, err := os.ReadFile(fmt.Sprintf("testdata/version%d.floodlab", floodlabVersion))
	require.NoError(t, err)
	var got strings.Builder
	notes, err := Write(&got, "floodlab", Contents{Collection: "Fixtures", Puzzles: fixturePuzzles()})
	require.NoError(t, err)
	assert.Empty(t, notes)
	assert.Equal(t, string(want), got.String())
}
