package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/layout"
	"github.com/floodlab/floodlab/ui/internal/work"
)

func (e *editor) editsGraph() bool { return e.doc.isGraph() && !e.lens.on }

func (e *editor) hasSelection() bool { return len(e.selection.Vertices)+len(e.selection.Edges) > 0 }

func (e *editor) hasEdges() bool { return len(e.selection.Edges) > 0 || len(e.selection.Vertices) > 1 }

// selectionCommands are shared by the Edit menu and the drawing's own.
func (e *editor) selectionCommands() []*command {
	return []*command{
		{label: "Rename vertex…", key: fyne.KeyF2, run: func() { e.askVertexName(e.selection.Vertices[0]) },
			enabled: func() bool { return len(e.selection.Vertices) == 1 }},
		{label: "Duplicate", key: fyne.KeyD, modifier: primary, run: e.duplicate, enabled: e.hasSelection},
		{label: "Delete", key: fyne.KeyDelete, run: e.deleteSelection, enabled: e.hasSelection},
		{label: "Subdivide edges", key: fyne.KeyU, modifier: primary, enabled: e.hasEdges,
			run: func() { e.restructure(edit.Subdivide(e.selection, e.palette.current)) }},
		{label: "Contract edges", key: fyne.KeyK, modifier: primary, enabled: e.hasEdges,
			run: func() { e.restructure(edit.Contract(e.selection)) }},
	}
}

// puzzleCommands act on the puzzle as a whole.
func (e *editor) puzzleCommands() []*command {
	arrange := func(label string, place func(*model.Puzzle) []model.Point) *command {
		return &command{label: label, enabled: e.editsGraph, run: func() { e.arrange(place) }}
	}
	snap := e.prefs.toggle("Snap to the grid", &e.prefs.Snap)
	snap.enabled = e.editsGraph
	return []*command{
		{label: "Arrange", enabled: e.editsGraph, items: []*command{
			arrange("Force-directed", layout.Force), arrange("Circle", layout.Circle), arrange("Tree", layout.Tree), nil,
			{label: "Align to the grid", enabled: e.editsGraph, run: e.align},
		}},
		snap,
		{label: "Contract all regions", enabled: e.doc.isOpen, run: func() { e.restructure(edit.ContractRegions()) }},
		{label: "Resize the board…", enabled: e.doc.isBoard, run: e.askSize},
		{label: "Convert to a graph", enabled: e.doc.isBoard, run: func() { e.restructure(edit.ToGraph()) }},
	}
}

func (e *editor) menu(on spot, at fyne.Position) {
	var commands []*command
	if on.vertex != none {
		commands = append(e.markCommands(on.vertex), nil)
	}
	if !e.editsGraph() || on.vertex == none && on.edge == none {
		e.popUp(at, e.whileUnchanged(append(commands, e.puzzleCommands()...))...)
		return
	}
	if e.take(selectTool); !slices.Contains(e.selection.Vertices, on.vertex) && !slices.Contains(e.selection.Edges, on.edge) {
		e.selectOnly(on.selection())
	}
	e.popUp(at, e.whileUnchanged(append(commands, e.selectionCommands()...))...)
}

func (e *editor) markCommands(v int) []*command {
	root := &command{label: "Make it the root", run: func() { e.setRoot(v) }}
	if samePointee(e.doc.puzzle().Root, &v) {
		root = &command{label: "Remove the root", run: func() { e.doc.do(edit.SetRoot(nil)) }}
	}
	link := &command{label: "Add to the vertices to link", run: func() { e.toggleLink(v) }}
	if slices.Contains(e.doc.puzzle().Link, v) {
		link.label = "Remove from the vertices to link"
	}
	return []*command{root, link}
}

// whileUnchanged voids the commands of a pop-up menu if another program replaces the puzzle while it is open.
func (e *editor) whileUnchanged(commands []*command) []*command {
	p := e.doc.puzzle()
	return when(func() bool { return e.doc.puzzle() == p }, commands...)
}

func (e *editor) deleteSelection() { e.restructure(edit.Delete(e.selection)) }

func (e *editor) selectAll() { e.selectFrom(0) }

// selectFrom selects a vertex and all later ones.
func (e *editor) selectFrom(first int) {
	e.window.Canvas().Unfocus() // Delete is now for the vertices, not for the library's list
	e.take(selectTool)
	e.selectOnly(edit.Selection{Vertices: numbers(first, len(e.doc.puzzle().Colours))})
}

func (e *editor) align() {
	vertices := e.selection.Vertices
	if len(vertices) == 0 {
		vertices = numbers(0, len(e.doc.puzzle().Colours))
	}
	e.doc.do(edit.Snap(vertices))
}

func (e *editor) arrange(place func(*model.Puzzle) []model.Point) {
	p := e.doc.puzzle()
	e.loop.NewSlot().Start(func(*work.Job) func() {
		positions := place(p)
		return func() {
			if e.doc.puzzle() == p && e.doc.do(edit.Place(positions)) {
				e.viewport.fit()
			}
		}
	})
}

func (e *editor) colourCommands(colour int) []*command {
	p := e.doc.puzzle()
	commands := []*command{{label: "Add a colour", run: func() {
		if e.doc.do(edit.AddColour()) {
			e.palette.mark(len(p.Palette))
		}
	}}}
	if colour >= len(p.Palette) {
		return commands
	}
	name := quoted(p.Palette[colour].Name)
	return e.whileUnchanged(append(commands,
		&command{label: "Rename or recolour " + name + "…", run: func() { e.askColour(colour) }},
		&command{label: "Remove " + name, enabled: func() bool { return len(p.Palette) > 1 }, run: func() {
			if e.doc.do(edit.RemoveColour(colour)) && slices.Contains(p.Colours, colour) {
				e.toast.say("What was " + name + " is now " + quoted(e.doc.puzzle().Palette[0].Name) + ".")
			}
		}}))
}
