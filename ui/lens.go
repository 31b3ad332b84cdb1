package ui

import (
	"slices"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/layout"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// lens shows a puzzle as its graph of regions.
type lens struct {
	on      bool
	slot    *work.Slot
	source  *model.Puzzle
	regions *model.Regions
	// graph is nil while it is being made.
	graph   *model.Puzzle
	changed signal
}

func (l *lens) toggle() {
	l.on = !l.on
	l.changed.emit()
}

// apply returns the graph of p's regions with a view carried over to it, or nil if that is not ready yet.
func (l *lens) apply(p *model.Puzzle, view drawing.View) (*model.Puzzle, drawing.View) {
	if !sameQuestion(model.Question{Puzzle: p}, model.Question{Puzzle: l.source}) ||
		!slices.Equal(p.Palette, l.source.Palette) || !slices.Equal(p.Names, l.source.Names) {
		l.source, l.graph = p, nil
		l.slot.Start(func(*work.Job) func() {
			graph, err := edit.ContractRegions().Apply(p)
			if err != nil {
				return l.toggle
			}
			graph.Positions = layout.Force(graph)
			regions := p.Regions()
			return func() {
				l.graph, l.regions = graph, regions
				l.changed.emit()
			}
		})
	}
	if l.graph == nil {
		return nil, view
	}
	return l.graph, l.carry(view)
}

func (l *lens) vertexOf(v int) int {
	if !l.on || l.graph == nil {
		return v
	}
	return l.regions.First[v]
}

func (l *lens) carry(view drawing.View) drawing.View {
	region := func(v int) int { return l.regions.Of[v] }
	move := func(m model.Move) model.Move { return model.Move{Vertex: region(m.Vertex), Colour: m.Colour} }
	carried := drawing.View{
		Link: mapped(view.Link, region), Selected: mapped(view.Selected, region), Moves: mapped(view.Moves, move),
		ColourLabels: view.ColourLabels, Names: view.Names,
	}
	if view.Root != nil {
		carried.Root = new(region(*view.Root))
	}
	if view.Next != nil {
		carried.Next = new(move(*view.Next))
	}
	if view.Colours != nil {
		carried.Colours = mapped(l.regions.First, func(v int) int { return view.Colours[v] })
	}
	if view.Heat != nil {
		carried.Heat = mapped(l.regions.First, func(v int) drawing.Heat { return view.Heat[v] })
	}
	for _, e := range view.Tree {
		if a, b := region(e.A), region(e.B); a != b {
			carried.Tree = append(carried.Tree, model.Edge{A: a, B: b})
		}
	}
	return carried
}
