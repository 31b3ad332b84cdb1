package edit

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

func cycle(n int) *model.Puzzle {
	p := &model.Puzzle{Name: "cycle", Palette: []model.Colour{{Name: "red"}, {Name: "teal"}}}
	for v := range n {
		p.Names, p.Colours = append(p.Names, strconv.Itoa(v+1)), append(p.Colours, v%2)
		p.Positions = append(p.Positions, model.Point{X: float64(100 * v)})
		p.Edges = append(p.Edges, model.Edge{A: v, B: (v + 1) % n})
	}
	return p
}

func board(t require.TestingT, shape model.Shape, rows, cols int) *model.Puzzle {
	p, err := Blank("board", &model.Board{Shape: shape, Rows: rows, Cols: cols})
	require.NoError(t, err)
	return p
}

func after(t *testing.T, p *model.Puzzle, edits ...Edit) *model.Puzzle {
	t.Helper()
	for _, e := range edits {
		var err error
		p, err = e.Apply(p)
		require.NoError(t, err)
	}
	return p
}

func TestDeleteRenumbersEdgesRootAndLink(t *testing.T) {
	p := after(t, cycle(4), SetRoot(new(3)), SetLink([]int{1, 2}), Delete(Selection{Vertices: []int{1}, Edges: []int{3}}))
	assert.Equal(t, []string{"1", "3", "4"}, p.Names)
	assert.Equal(t, []model.Edge{{A: 1, B: 2}}, p.Edges)
	assert.Equal(t, 2, *p.Root)
	assert.Equal(t, []int{1}, p.Link)
	assert.Equal(t, "2", after(t, p, AddVertex(model.Point{}, 0)).Names[3])
}

func TestSubdivideAndContract(t *testing.T) {
	p := after(t, cycle(3), Subdivide(Selection{Edges: []int{0}}, 1))
	assert.Equal(t, model.Point{X: 50}, p.Positions[3])
	assert.Equal(t, []model.Edge{{A: 0, B: 3}, {A: 1, B: 2}, {A: 2, B: 0}, {A: 3, B: 1}}, p.Edges)

	p = after(t, cycle(3), Contract(Selection{Vertices: []int{0, 1}}))
	assert.Equal(t, []string{"1", "3"}, p.Names)
	assert.Equal(t, []model.Edge{{A: 0, B: 1}}, p.Edges)
	assert.Equal(t, model.Point{X: 50}, p.Positions[0])
}

func TestRegionsThatSurroundEachOtherLieApart(t *testing.T) {
	p := after(t, board(t, model.Square, 3, 3), Paint([]int{4}, 1), SetRoot(new(8)), ContractRegions())
	assert.Equal(t, []string{"r1c1", "r2c2"}, p.Names)
	assert.Equal(t, []model.Edge{{A: 0, B: 1}}, p.Edges)
	assert.Equal(t, 0, *p.Root)
	assert.InDelta(t, model.Spacing, distance(p.Positions[0], p.Positions[1]), 1e-9)
}

func TestBoardTools(t *testing.T) {
	p := after(t, board(t, model.Square, 2, 3), SetRoot(new(1)), SetLink([]int{2, 3}), Paint([]int{1, 4}, model.Hole), Fill(0, 2))
	assert.Equal(t, []int{2, -1, 0, 2, -1, 0}, p.Colours)
	assert.Nil(t, p.Root)
	assert.Equal(t, []int{2, 3, 0, 2, 3, 0}, after(t, p, Fill(1, 3)).Colours)

	p = after(t, p, Resize(3, 2, 1))
	assert.Equal(t, []int{2, -1, 2, -1, 1, 1}, p.Colours)
	assert.Equal(t, []int{2}, p.Link)
}

func TestPasteMatchesColoursAndKeepsFreeNames(t *testing.T) {
	clip := after(t, cycle(4), Crop(Selection{Edges: []int{2}}))
	empty, err := Blank("empty", nil)
	require.NoError(t, err)
	p := after(t, empty, Paste(clip, model.Point{}), Paste(clip, model.Point{Y: 40}))
	assert.Equal(t, []string{"3", "4", "1", "2"}, p.Names)
	assert.Equal(t, []int{3, 4, 3, 4}, p.Colours)
	assert.Equal(t, "teal", p.Palette[4].Name)
	assert.Equal(t, []model.Edge{{A: 0, B: 1}, {A: 2, B: 3}}, p.Edges)
	assert.Equal(t, model.Point{X: 300, Y: 40}, p.Positions[3])
}

func TestPaletteEditsLeaveOtherColoursAlone(t *testing.T) {
	p := cycle(3)
	p.Palette, p.Colours = []model.Colour{{Name: "1"}, {Name: "2"}, {Name: "3"}}, []int{0, 1, 2}
	fills := model.Fills(p.Palette)
	removed := after(t, p, RemoveColour(0))
	assert.Equal(t, fills[1:], model.Fills(removed.Palette))
	assert.Equal(t, []int{0, 0, 1}, removed.Colours)
	assert.Equal(t, fills[1:], model.Fills(after(t, p, SetColour(0, model.Colour{Name: "black"})).Palette)[1:])
	for range 12 {
		p = after(t, p, AddColour())
	}
	assert.Equal(t, fills, model.Fills(p.Palette)[:3])
	assert.Equal(t, "red", p.Palette[3].Name)
}

func TestSelecting(t *testing.T) {
	s := Selection{Vertices: []int{1, 2}}
	assert.Equal(t, Selection{[]int{0, 1}, []int{3}}, s.Toggle(Selection{[]int{2, 0}, []int{3}}))
}

func TestRefusalsSayWhy(t *testing.T) {
	for message, e := range map[string]Edit{
		`two vertices are named "2"`:  Rename(0, " 2"),
		"edge to itself":              Connect(1, 1),
		"select an edge first":        Contract(Selection{Vertices: []int{0}}),
		"only a board":                Resize(2, 2, 0),
		`two colours are named "Red"`: SetColour(1, model.Colour{Name: "Red"}),
		"needs a name":                Describe(" ", "", nil),
	} {
		_, err := e.Apply(cycle(3))
		assert.ErrorContains(t, err, message)
	}
	_, err := Blank("huge", &model.Board{Shape: model.Square, Rows: math.MaxInt, Cols: 2})
	assert.ErrorContains(t, err, "the limit is 250000 cells")
}
