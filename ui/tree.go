package ui

import (
	"slices"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// treeOverlay keeps the spanning tree that the chosen moves flood, while it is on.
type treeOverlay struct {
	*shell
	answers  *answers
	on       bool
	slot     *work.Slot
	question model.Question
	moves    []model.Move
	edges    []model.Edge
	// counting is true while the spanning trees are being studied, and wasOn is what on was before.
	counting, wasOn bool
	changed         signal
}

func newTreeOverlay(s *shell, answers *answers) *treeOverlay {
	t := &treeOverlay{shell: s, answers: answers, slot: s.loop.NewSlot()}
	listen(t.follow, &answers.changed)
	return t
}

func (t *treeOverlay) toggle() {
	t.on = !t.on
	t.follow()
	t.changed.emit()
}

// accompany turns the overlay on for the study of spanning trees, and afterwards back. The caller redraws.
func (t *treeOverlay) accompany(counting bool) {
	if counting == t.counting {
		return
	}
	if t.counting = counting; counting {
		t.wasOn, t.on = t.on, true
	} else {
		t.on = t.on && t.wasOn
	}
	t.follow()
}

func (t *treeOverlay) follow() {
	result, known := t.answers.result()
	q := t.answers.shown().question
	if t.on && known && sameQuestion(q, t.question) && slices.Equal(result.Moves, t.moves) {
		return
	}
	t.slot.Drop()
	if t.question, t.edges = (model.Question{}), nil; t.on && known {
		t.question, t.moves = q, result.Moves
		t.find(t.slot, func(tree app.Tree) {
			t.edges = tree.Edges
			t.changed.emit()
		})
	}
}

// find hands over the tree of the moves on show.
func (t *treeOverlay) find(slot *work.Slot, then func(app.Tree)) {
	result, known := t.answers.result()
	if !known {
		t.toast.say("There is no solution yet, and so no tree.")
		return
	}
	q := t.answers.shown().question
	q.Puzzle = t.answers.doc.described()
	slot.Start(func(*work.Job) func() {
		tree, err := app.TreeOf(q, result.Moves)
		return func() {
			if !t.toast.refuse(err) {
				then(tree)
			}
		}
	})
}
