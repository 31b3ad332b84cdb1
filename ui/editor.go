package ui

import (
	"strings"
	"unicode"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// editor is the Edit mode: tools, the palette and the selection.
type editor struct {
	*shell
	doc      *document
	answers  *answers
	viewport *viewport
	lens     *lens

	tool       int
	selection  edit.Selection
	band, wire *drawing.Span
	// clip is what was last copied, and clipText what the system's clipboard was given for it.
	clip     *model.Puzzle
	clipText string
	onSource func(v int)

	toolbar                fyne.CanvasObject
	palette                *palette
	buttons                []*widgets.Button
	undoButton, redoButton *widgets.Button
	changed                signal
}

func newEditor(s *shell, doc *document, answers *answers, viewport *viewport, lens *lens) *editor {
	e := &editor{shell: s, doc: doc, answers: answers, viewport: viewport, lens: lens}
	row := widgets.Row(1, nil)
	for i, t := range tools[:sourceTool] {
		tip := t.name + " (" + strings.ToUpper(string(t.key)) + ")"
		e.buttons = append(e.buttons, s.tips.Button(t.icon, "", tip, func() { e.take(i) }))
		row.Add(e.buttons[i])
	}
	e.palette = newPalette(s, e.pickColour,
		s.menuButton("more", "", "Add, change or remove colours", func() []*command { return e.colourCommands(e.palette.current) }))
	e.palette.onMenu = func(colour int, at fyne.Position) { s.popUp(at, e.colourCommands(colour)...) }
	e.undoButton, e.redoButton = s.tips.Button("undo", "", "Undo", e.undo), s.tips.Button("redo", "", "Redo", e.redo)
	e.toolbar = widgets.Row(8, e.palette.content, row, widgets.Pad(0, 5, widgets.Rule()), e.palette.content, widgets.Row(1, nil, e.undoButton, e.redoButton))
	listen(e.reset, &doc.opened)
	return e
}

func (e *editor) reset() {
	e.selection, e.band, e.wire, e.tool = edit.Selection{}, nil, nil, e.usualTool()
	e.palette.current = 0
	if e.doc.isBoard() {
		// The first stroke on a blank board should show.
		e.palette.current = 1
	}
}

func (e *editor) surface() surface {
	switch {
	case e.lens.on:
		return onRegions
	case e.doc.isBoard():
		return onBoard
	}
	return onGraph
}

func (e *editor) usualTool() int {
	switch {
	case e.lens.on || !e.doc.isOpen():
		return panTool
	case e.doc.isBoard():
		return brushTool
	case len(e.doc.puzzle().Colours) == 0:
		return drawTool
	}
	return selectTool
}

// take picks up a tool.
func (e *editor) take(tool int) {
	e.viewport.DragEnd()
	if e.tool = tool; tool != selectTool {
		e.selection = edit.Selection{}
	}
	e.changed.emit()
}

func (e *editor) selectOnly(s edit.Selection) {
	e.selection = s
	e.changed.emit()
}

// pickColour paints the selection, or else makes sure of a tool that paints.
func (e *editor) pickColour(colour int) {
	switch {
	case len(e.selection.Vertices) > 0:
		e.doc.do(edit.Paint(e.selection.Vertices, colour))
	case e.lens.on:
		e.take(bucketTool)
	case !tools[e.tool].paints:
		e.take(brushTool)
	}
}

func (e *editor) bar() fyne.CanvasObject { return e.toolbar }

func (e *editor) present(view *drawing.View) (string, fyne.ThemeColorName) {
	p := e.doc.puzzle()
	if tools[e.tool].surfaces&e.surface() == 0 {
		e.selection, e.tool = edit.Selection{}, e.usualTool()
	}
	for i, button := range e.buttons {
		widgets.Show(button, tools[i].surfaces&e.surface() != 0)
		button.SetOn(i == e.tool)
	}
	e.undoButton.SetEnabled(e.canUndo())
	e.redoButton.SetEnabled(e.canRedo())
	e.palette.show(p.Palette)

	view.Holes, view.Band, view.Wire = true, e.band, e.wire
	view.Selected = append(view.Selected, e.selection.Vertices...)
	if e.tool == rootTool && view.Root == nil {
		view.Root = p.Root
	}
	if e.tool == linkTool {
		view.Link = p.Link
	}
	if tools[e.tool].paints {
		view.Heat = nil // it would hide what is being painted
	}
	view.SelectedEdges = mapped(e.selection.Edges, func(i int) model.Edge { return p.Edges[i] })
	if e.prefs.Snap && e.editsGraph() {
		view.Grid = edit.Grid
	}
	return tools[e.tool].name + ": " + tools[e.tool].hint, look.Muted
}

func (e *editor) press(p press) *gesture {
	if use := tools[e.tool].press; use != nil {
		return use(e, p)
	}
	return nil
}

func (e *editor) typed(r rune) {
	for i, t := range tools {
		if t.key == unicode.ToLower(r) && t.surfaces&e.surface() != 0 {
			e.take(i)
		}
	}
	e.palette.key(r)
}

var arrows = map[fyne.KeyName]model.Point{fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1}}

func (e *editor) key(key fyne.KeyName) {
	step := edit.Grid / 8.0
	if e.prefs.Snap {
		step = edit.Grid
	}
	switch way, arrow := arrows[key]; {
	case key == fyne.KeyEscape:
		e.selectOnly(edit.Selection{})
	case key == fyne.KeyBackspace && e.hasSelection():
		e.deleteSelection()
	case arrow && len(e.selection.Vertices) > 0:
		e.doc.do(edit.Move(e.selection.Vertices, model.Point{X: way.X * step, Y: way.Y * step}))
	case arrow:
		e.viewport.look(e.viewport.camera.Pan(-60*way.X, -60*way.Y))
	}
}

func (e *editor) canUndo() bool { return e.doc.isOpen() && e.doc.current.history.CanUndo() }
func (e *editor) canRedo() bool { return e.doc.isOpen() && e.doc.current.history.CanRedo() }
func (e *editor) undo()         { e.travel((*edit.History).Undo) }
func (e *editor) redo()         { e.travel((*edit.History).Redo) }

func (e *editor) travel(step func(*edit.History)) {
	e.selection = edit.Selection{}
	e.doc.change(step)
	e.changed.emit()
}

// restructure makes an edit that renumbers vertices or edges, which ends the selection.
func (e *editor) restructure(change edit.Edit) {
	e.viewport.DragEnd()
	kept := e.selection
	if e.selection = (edit.Selection{}); !e.doc.do(change) {
		e.selection = kept
	}
	e.changed.emit()
}
