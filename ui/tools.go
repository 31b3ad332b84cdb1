package ui

import (
	"slices"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
)

// surface is what the editor shows.
type surface int

const (
	onGraph surface = 1 << iota
	onBoard
	onRegions
	everywhere = onGraph | onBoard | onRegions
)

// tool is a use of the main mouse button.
type tool struct {
	name, icon string
	key        rune
	surfaces   surface
	// paints is true if the tool uses the current colour.
	paints bool
	hint   string
	press  func(e *editor, p press) *gesture
}

const (
	selectTool = iota
	drawTool
	brushTool
	bucketTool
	eraserTool
	rootTool
	linkTool
	panTool
	// sourceTool has no button: the table of every pair hands it out.
	sourceTool
)

var tools = []tool{
	selectTool: {"Select", "select", 'v', onGraph, false,
		"Click or drag a box to select, with Shift for more. Drag to move; double-click to rename.", (*editor).pressSelect},
	drawTool: {"Draw", "draw", 'd', onGraph, true,
		"Click to add a vertex, paint one, or split an edge. Drag from a vertex to connect it.", (*editor).pressDraw},
	brushTool:  {"Brush", "brush", 'b', onGraph | onBoard, true, "Click or drag to paint with the current colour.", (*editor).pressBrush},
	bucketTool: {"Bucket", "bucket", 'f', everywhere, true, "Click to fill a whole region with the current colour.", (*editor).pressBucket},
	eraserTool: {"Eraser", "eraser", 'e', onGraph | onBoard, false,
		"Click or drag to erase: vertices and edges go, and cells become holes.", (*editor).pressEraser},
	rootTool:   {"Root", "root", 'r', everywhere, false, "Click the vertex at which every move is to be played.", (*editor).pressRoot},
	linkTool:   {"Link", "link", 'l', everywhere, false, "Click the vertices to link. Click one again to leave it out.", (*editor).pressLink},
	panTool:    {"Pan", "pan", 'h', everywhere, false, "Drag to pan and scroll to zoom. The right or middle button pans with any tool.", nil},
	sourceTool: {"Source", "", 0, everywhere, false, "Click a vertex to see what it costs to link it with each other one.", (*editor).pressSource},
}

// selection returns the vertex at a spot, or else the edge, or else nothing.
func (s spot) selection() edit.Selection {
	switch {
	case s.vertex != none:
		return edit.Selection{Vertices: []int{s.vertex}}
	case s.edge != none:
		return edit.Selection{Edges: []int{s.edge}}
	}
	return edit.Selection{}
}

func (e *editor) pressSelect(p press) *gesture {
	switch hit := p.selection(); {
	case p.vertex == none && p.edge == none:
		return e.selectBox(p)
	case p.shift:
		e.selectOnly(e.selection.Toggle(hit))
		return &gesture{}
	case p.vertex == none:
		e.selectOnly(hit)
		return &gesture{}
	case p.double:
		e.selectOnly(hit)
		return &gesture{release: func(spot) { e.askVertexName(p.vertex) }}
	case !slices.Contains(e.selection.Vertices, p.vertex):
		e.selectOnly(hit)
	}
	return e.moveSelection(p)
}

func (e *editor) selectBox(p press) *gesture {
	var kept edit.Selection
	if p.shift {
		kept = e.selection
	}
	e.selectOnly(kept)
	return &gesture{
		drag: func(s spot) {
			e.band = &drawing.Span{From: p.at, To: s.at}
			e.selectOnly(kept.Toggle(edit.Selection{Vertices: e.viewport.drawing.VerticesIn(*e.band)}))
		},
		release: func(spot) {
			e.band = nil
			e.changed.emit()
		},
	}
}

func (e *editor) moveSelection(p press) *gesture {
	grip := minus(p.at, e.doc.puzzle().Positions[p.vertex])
	return &gesture{
		drag: func(s spot) {
			e.doc.drag(edit.Move(e.selection.Vertices, minus(e.snapped(minus(s.at, grip)), e.doc.puzzle().Positions[p.vertex])))
		},
		release: func(spot) { e.doc.drop() },
	}
}

func minus(a, b model.Point) model.Point { return model.Point{X: a.X - b.X, Y: a.Y - b.Y} }

func (e *editor) snapped(at model.Point) model.Point {
	if e.prefs.Snap {
		return edit.Snapped(at)
	}
	return at
}

// vertexAt returns the vertex at a spot, which it adds if need be, or none if it cannot.
func (e *editor) vertexAt(s spot) int {
	p, at := e.doc.puzzle(), e.snapped(s.at)
	added, steps := len(p.Colours), []edit.Edit{edit.AddVertex(at, e.palette.current)}
	switch there := slices.Index(p.Positions, at); {
	case s.vertex != none:
		return s.vertex
	case there >= 0:
		return there
	case s.edge != none:
		a, b := p.Positions[p.Edges[s.edge].A], p.Positions[p.Edges[s.edge].B]
		middle := model.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
		steps = []edit.Edit{edit.Subdivide(edit.Selection{Edges: []int{s.edge}}, e.palette.current), edit.Move([]int{added}, minus(at, middle))}
	}
	for _, step := range steps {
		if !e.doc.drag(step) {
			return none
		}
	}
	return added
}

func (e *editor) pressDraw(p press) *gesture {
	from := e.vertexAt(p.spot)
	if from == none {
		return nil
	}
	start := e.doc.puzzle().Positions[from]
	return &gesture{
		drag: func(s spot) {
			if e.wire = (&drawing.Span{From: start, To: e.snapped(s.at)}); s.vertex != none {
				e.wire.To = e.doc.puzzle().Positions[s.vertex]
			}
			e.changed.emit()
		},
		release: func(s spot) {
			to := from
			if e.wire != nil && e.viewport.sees(s) {
				to = e.vertexAt(s)
			}
			if to != from && to != none {
				e.doc.drag(edit.Connect(from, to))
			} else if s.vertex == from {
				e.doc.drag(edit.Paint([]int{from}, e.palette.current))
			}
			e.wire = nil
			e.doc.drop()
			e.changed.emit()
		},
	}
}

func (e *editor) pressBrush(p press) *gesture { return e.stroke(p, e.palette.current) }

func (e *editor) stroke(p press, colour int) *gesture {
	last := p.spot
	paint := func(s spot) {
		e.doc.drag(edit.Paint(e.viewport.along(last, s), colour))
		last = s
	}
	paint(p.spot)
	return &gesture{drag: paint, release: func(spot) { e.doc.drop() }}
}

func (e *editor) pressBucket(p press) *gesture {
	if p.cell == none {
		return nil
	}
	e.doc.do(edit.Fill(p.cell, e.palette.current))
	return &gesture{}
}

func (e *editor) pressEraser(p press) *gesture {
	if e.doc.isBoard() {
		return e.stroke(p, model.Hole)
	}
	erase := func(s spot) {
		if s.vertex != none || s.edge != none {
			e.doc.drag(edit.Delete(s.selection()))
		}
	}
	erase(p.spot)
	return &gesture{drag: erase, release: func(spot) { e.doc.drop() }}
}

// pressVertex acts on a press on a vertex, and lets any other pan.
func pressVertex(p press, act func(v int)) *gesture {
	if p.vertex == none {
		return nil
	}
	act(p.vertex)
	return &gesture{}
}

func (e *editor) pressRoot(p press) *gesture { return pressVertex(p, e.setRoot) }
func (e *editor) pressLink(p press) *gesture { return pressVertex(p, e.toggleLink) }

func (e *editor) pressSource(p press) *gesture { return pressVertex(p, e.onSource) }

func (e *editor) setRoot(v int) {
	e.doc.do(edit.SetRoot(&v))
	if e.answers.tab != linkTab || !e.answers.fromRoot {
		e.answers.chooseTab(fixedTab)
	}
}

func (e *editor) toggleLink(v int) {
	e.doc.do(edit.SetLink(edit.Selection{Vertices: e.doc.puzzle().Link}.Toggle(edit.Selection{Vertices: []int{v}}).Vertices))
	e.answers.chooseTab(linkTab)
}
