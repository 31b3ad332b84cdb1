package ui

import (
	"image"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/generate"
)

func (h *harness) drawTriangle() {
	h.choose("New graph")
	h.awaitOpen("Untitled graph")
	a, b, c := fyne.NewPos(100, 100), fyne.NewPos(400, 100), fyne.NewPos(250, 350)
	h.drag(0, a, b)
	h.typed('2')
	h.drag(0, b, c)
	h.drag(0, c, a)
}

func TestDrawingAGraph(t *testing.T) {
	h := newHarness(t)
	h.drawTriangle()
	assert.Equal(t, []int{0, 0, 1}, h.doc.puzzle().Colours)
	assert.Len(t, h.doc.puzzle().Edges, 3)
	assert.Equal(t, 1, h.awaitSolved().Overall.Upper())

	h.typed('3')
	h.drag(0, fyne.NewPos(200, 100))
	assert.Len(t, h.doc.puzzle().Edges, 4, "a click splits an edge")
	assert.Contains(t, h.results.colours.table.Text(), "any colour\t1\tstale")
	assert.Empty(t, h.results.moves.moves)
	assert.Equal(t, 2, h.awaitSolved().Overall.Upper())

	h.choose("Undo")
	h.awaitSolved()
	assert.True(t, h.results.answers.shown().solved.Cached, "undo finds the earlier result")

	h.typed('v')
	before := h.doc.puzzle().Positions
	h.drag(0, h.pixel(0), fyne.NewPos(120, 120), fyne.NewPos(140, 160))
	assert.Equal(t, fyne.NewPos(140, 160), h.pixel(0))
	assert.False(t, h.results.answers.searching(), "moving keeps the result")
	h.choose("Undo")
	assert.Equal(t, before, h.doc.puzzle().Positions, "a drag is one step")
}

func TestSelectionCommands(t *testing.T) {
	h := newHarness(t)
	h.drawTriangle()
	h.typed('v')
	h.drag(0, fyne.NewPos(50, 50), fyne.NewPos(450, 150))
	h.drag(fyne.KeyModifierShift, h.pixel(0))
	h.drag(fyne.KeyModifierShift, h.pixel(2))
	assert.Equal(t, []int{1, 2}, h.stage.editor.selection.Vertices)

	h.choose("Copy")
	h.choose("Paste")
	assert.Equal(t, []int{0, 0, 1, 0, 1}, h.doc.puzzle().Colours)
	h.choose("Contract edges")
	h.click(3)
	h.press(fyne.KeyF2)
	h.fill("1")
	h.awaitText(`Two vertices are named "1".`)
	h.fill("ω")
	assert.Equal(t, []string{"1", "2", "3", "ω"}, h.doc.puzzle().Names)
	h.press(fyne.KeyDelete)
	assert.Len(t, h.doc.puzzle().Names, 3)
}

func TestShiftSelectsSeveralEdges(t *testing.T) {
	h := newHarness(t)
	h.drawTriangle()
	h.typed('v')
	h.drag(0, fyne.NewPos(250, 100))
	h.drag(fyne.KeyModifierShift, fyne.NewPos(325, 225))
	assert.Equal(t, h.doc.puzzle().Edges[:2], h.stage.viewport.view.SelectedEdges)
	h.choose("Subdivide edges")
	assert.Len(t, h.doc.puzzle().Edges, 5)
}

func TestACommandInMidDragEndsTheDrag(t *testing.T) {
	h := newHarness(t)
	h.drawTriangle()
	h.typed('v')
	viewport := h.stage.viewport
	viewport.gesture = h.stage.press(press{spot: viewport.spotAt(point(h.pixel(2)))})
	h.press(fyne.KeyDelete)
	viewport.Dragged(&fyne.DragEvent{})
	assert.Len(t, h.doc.puzzle().Names, 2)
}

func TestPaintingABoard(t *testing.T) {
	h := newHarness(t)
	h.choose("New board…")
	h.fill("Strip", "5", "2")
	h.awaitOpen("Strip")
	h.drag(0, h.pixel(0), h.pixel(4))
	h.typed('e')
	h.click(7)
	h.typed('f')
	h.typed('3')
	h.click(5)
	assert.Equal(t, []int{1, 1, 1, 1, 1, 2, 2, model.Hole, 0, 0}, h.doc.puzzle().Colours)

	h.choose("Graph of regions")
	h.await("the regions are drawn", func() bool { return h.stage.viewport.puzzle.Board == nil })
	h.typed('r')
	h.click(2)
	assert.Equal(t, 8, *h.doc.puzzle().Root)
	assert.Equal(t, 2, h.awaitSolved().Overall.Upper())
}

func TestNumberKeysFollowColoursNamedByDigits(t *testing.T) {
	assert.Equal(t, "206", colourKeys([]model.Colour{{Name: "2"}, {Name: "0"}, {Name: "6"}}))
	assert.Equal(t, "12", colourKeys([]model.Colour{{Name: "2"}, {Name: "red"}}))
}

func TestPlayingWithAHint(t *testing.T) {
	h := newHarness(t)
	h.openBoard("ABAC\nABAC")
	h.awaitSolved()
	puzzle := h.doc.puzzle()
	h.tap("Play")
	h.tap("Hint")
	h.awaitText("The optimum of 2 is still within reach.")
	h.typed('3')
	h.click(0)
	h.tap("Hint")
	h.awaitText("out of reach, but you can finish in 3.")
	h.choose("Undo")
	h.typed('1')
	h.click(1, 3)
	h.awaitText("Flooded in 2 moves, which is optimal. A personal best!")
	assert.Same(t, puzzle, h.doc.puzzle())

	h.tap("Fixed")
	h.click(1, 2)
	assert.Equal(t, []model.Move{{Colour: 1}, {Colour: 0}}, h.stage.player.moves())
	h.tap("Free")
	h.awaitText("0 moves  ·  optimum 2  ·  your best 2")
}

func TestPlaybackAndTree(t *testing.T) {
	h := newHarness(t)
	h.openBoard("ABAC\nABAC")
	moves := h.awaitSolved().Overall.Moves
	h.tap("Solution")
	h.press(fyne.KeyRight)
	assert.Equal(t, moves[1], *h.stage.viewport.view.Next)
	assert.True(t, h.results.moves.table.Chosen(1))
	h.press(fyne.KeySpace)
	h.awaitText("Done in 2 moves.")
	assert.True(t, isBlank(&model.Puzzle{Colours: h.stage.viewport.view.Colours}))

	h.choose("Spanning tree")
	h.await("the tree is drawn", func() bool { return len(h.stage.viewport.view.Tree) == 7 })
	h.choose("Save the spanning tree as a puzzle")
	h.await("the tree is open", h.doc.isGraph)
	assert.Len(t, h.doc.puzzle().Edges, 7)
}

func TestStudies(t *testing.T) {
	h := newHarness(t)
	h.openBoard("ABAC\nABAC")
	h.choose("Spanning trees")
	h.awaitText("The graph has 56 spanning trees.")
	h.awaitText("The least is 2; the graph needs 2.")
	h.await("the tree is drawn", func() bool { return len(h.stage.viewport.view.Tree) == 7 })

	h.choose("Every root")
	assert.Empty(t, h.stage.viewport.view.Tree)
	h.awaitText("A row for each region.")
	roots := h.results.studies[fixedTab].findings.(*rootStudy)
	assert.Equal(t, "Root\tAny\tA\tB\tC\nr1c2\t2\t3\t3\t2\nr1c1\t3\t4\t4\t3\nr1c3\t3\t3\t4\t3\nr1c4\t3\t3\t4\t4\n", roots.table.Text())
	assert.Equal(t, 2, h.stage.viewport.view.Heat[5].Upper)
	h.doc.do(edit.Resize(1, 2, 0))
	assert.Nil(t, h.stage.viewport.view.Heat, "an old heat map never shows")
	h.choose("Undo")

	h.choose("Every pair")
	h.awaitText("The moves that link two regions")
	h.click(3)
	assert.Equal(t, "2", h.stage.viewport.view.Heat[0].String())
	assert.Equal(t, "0", h.stage.viewport.view.Heat[7].String())
	h.tap("Solution")
	assert.True(t, h.results.moves.content.Visible())
}

func TestAnImpossibleQuestionSaysWhy(t *testing.T) {
	h := newHarness(t)
	h.openBoard("RG.B\nRG.B")
	h.tap("Link")
	h.click(0, 3)
	h.awaitText("they are on different islands")
}

func (h *harness) openGenerated(kind string, options generate.Options) {
	p, err := generate.New(kind, options)
	require.NoError(h.t, err)
	h.librarian.addHere(p)
	h.awaitOpen(p.Name)
}

func TestCancellingAHardSolveKeepsItsBounds(t *testing.T) {
	h := newHarness(t)
	h.openGenerated("square", generate.Options{Width: 30, Colours: 8})
	h.awaitText("Solving: between")
	h.tap("Cancel")
	assert.False(t, h.awaitSolved().Overall.Optimal())
	assert.Contains(t, h.text(), "not proven")
}

// BenchmarkFrame is the work of the window's goroutine for one event on a
// 500×500 board at 1280×720, painting included.
func BenchmarkFrame(b *testing.B) {
	h := newHarness(b)
	h.openGenerated("square", generate.Options{Width: 500})
	h.awaitText("Solving: between")
	h.tap("Cancel")
	h.awaitSolved()
	viewport := h.stage.viewport
	paint := func() image.Image { return viewport.paint(int(viewport.camera.Width), int(viewport.camera.Height)) }
	b.Run("pan", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			viewport.pan(fyne.NewPos(float32(i%20), 0))
			paint()
		}
	})
	b.Run("brush", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			h.doc.drag(edit.Paint([]int{125_250}, i%2))
			paint()
		}
	})
}
