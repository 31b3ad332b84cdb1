package edit

import "github.com/floodlab/floodlab/model"

// History is a puzzle with unlimited undo and redo. A step costs memory in
// proportion to what it changed. A History is for one goroutine, but the
// puzzles that it hands out never change and may be shared.
type History struct {
	settled    *model.Puzzle // before the drag in progress, if there is one
	present    *model.Puzzle
	undo, redo []patch
}

// NewHistory starts at a valid puzzle.
func NewHistory(p *model.Puzzle) *History { return &History{settled: p, present: p} }

// Puzzle returns the present state. The pointer changes only with the content.
func (h *History) Puzzle() *model.Puzzle { return h.present }

// Do applies an edit as a step of its own. An edit that fails or changes
// nothing leaves no step.
func (h *History) Do(e Edit) error {
	h.Drop()
	defer h.Drop()
	return h.Drag(e)
}

// Drag applies an edit as part of a step that lasts until Drop.
func (h *History) Drag(e Edit) error {
	next, err := e.Apply(h.present)
	if err == nil && !same(next, h.present) {
		h.present = next
	}
	return err
}

// Drop ends the step that Drag began.
func (h *History) Drop() {
	if !same(h.present, h.settled) {
		h.undo, h.redo = append(h.undo, diff(h.present, h.settled)), nil
	}
	h.settled = h.present
}

// CanUndo reports whether there is a step to take back.
func (h *History) CanUndo() bool { return len(h.undo) > 0 || !same(h.present, h.settled) }

// CanRedo reports whether there is a step to make again.
func (h *History) CanRedo() bool { return len(h.redo) > 0 && same(h.present, h.settled) }

// Undo takes back the last step, if there is one.
func (h *History) Undo() { h.travel(&h.undo, &h.redo) }

// Redo makes again the step that was last taken back, if there is one.
func (h *History) Redo() { h.travel(&h.redo, &h.undo) }

func (h *History) travel(from, to *[]patch) {
	h.Drop()
	last := len(*from) - 1
	if last < 0 {
		return
	}
	next := (*from)[last].apply(h.present)
	*from, *to = (*from)[:last], append(*to, diff(next, h.present))
	h.settled, h.present = next, next
}
