package ui

import (
	"context"
	"errors"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/layout"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// document is the open puzzle, if there is one.
type document struct {
	*shell
	current *draft
	// drafts keeps the puzzles that were edited, for their undo and in case they could not be saved.
	drafts  map[*draft]bool
	loading *work.Slot
	wanted  int64
	waiting []func()

	// opened is for another puzzle or none, changed for that and every edit, and stored for saving.
	opened, changed, stored signal
}

func newDocument(s *shell) *document {
	return &document{shell: s, drafts: map[*draft]bool{}, loading: s.loop.NewSlot()}
}

func (d *document) isOpen() bool  { return d.current != nil }
func (d *document) isBoard() bool { return d.isOpen() && d.puzzle().Board != nil }
func (d *document) isGraph() bool { return d.isOpen() && d.puzzle().Board == nil }

// puzzle returns the open puzzle, or nil. Its name, notes and tags may be old: see described.
func (d *document) puzzle() *model.Puzzle {
	if d.current == nil {
		return nil
	}
	return d.current.history.Puzzle()
}

// described returns the open puzzle with its present name, notes and tags.
func (d *document) described() *model.Puzzle { return describedAs(d.puzzle(), d.current.entry.Puzzle) }

// open shows a library puzzle as soon as it is loaded, and then calls the given functions.
func (d *document) open(id int64, then ...func()) {
	d.flush()
	d.wanted, d.waiting = id, then
	d.loading.Drop()
	kept := d.keptDraft(id)
	d.loop.InOrder(func(context.Context) func() {
		entry, err := d.library.Load(id)
		unchanged := kept != nil && err == nil && kept.row.Revision == entry.Revision
		if unchanged {
			kept.row = entry
		}
		return func() {
			switch {
			case d.wanted != id:
			case kept != nil && kept.unsaved():
				d.show(kept)
			case errors.Is(err, app.ErrNotFound) || entry.Trashed:
				d.close()
			case d.failed("The puzzle could not be opened", err):
				d.close()
			case unchanged:
				kept.entry = entry
				d.show(kept)
			default:
				d.adopt(entry)
			}
		}
	})
}

// recheck picks up what has been done to the open puzzle in the library.
func (d *document) recheck() {
	if d.isOpen() && d.wanted == d.current.entry.ID {
		d.open(d.wanted, d.waiting...)
	}
}

func (d *document) keptDraft(id int64) *draft {
	if d.isOpen() && d.current.entry.ID == id {
		return d.current
	}
	for kept := range d.drafts {
		if kept.entry.ID == id {
			return kept
		}
	}
	return nil
}

// adopt starts a draft of a stored puzzle, and lays out a graph that has no positions.
func (d *document) adopt(entry app.Entry) {
	d.loading.Start(func(*work.Job) func() {
		p := entry.Puzzle
		if p.Board == nil && len(p.Positions) == 0 {
			p = p.Clone()
			p.Positions = layout.Force(p)
		}
		return func() {
			old := d.keptDraft(entry.ID)
			if d.wanted != entry.ID || old != nil && old.unsaved() {
				return // edited meanwhile: saving will keep both versions
			}
			if old != nil && old == d.current {
				d.toast.say(quoted(p.Name) + " was changed elsewhere; this is the new version.")
			}
			delete(d.drafts, old)
			d.show(&draft{entry: entry, row: entry, history: edit.NewHistory(p), saved: p, sent: p})
		}
	})
}

func (d *document) close() {
	d.wanted, d.waiting = 0, nil
	d.loading.Drop()
	d.show(nil)
}

func (d *document) show(next *draft) {
	if next != d.current {
		d.flush()
		d.current = next
		d.opened.emit()
		d.changed.emit()
	}
	d.stored.emit()
	waiting := d.waiting
	d.waiting = nil
	for _, then := range waiting {
		then()
	}
}

// do makes an edit as one step, or says why it cannot be made.
func (d *document) do(e edit.Edit) bool { return !d.toast.refuse(d.try(e)) }

func (d *document) try(e edit.Edit) (err error) {
	err = app.ErrNotFound // unless a puzzle is open
	d.change(func(h *edit.History) { err = h.Do(e) })
	return err
}

// whileOpen returns a dialog's way to submit, which refuses once the puzzle that the dialog
// was opened on has given way, as to a finished import or to another program's version.
func (d *document) whileOpen(submit func(done func(error))) func(done func(error)) {
	asked := d.current
	return func(done func(error)) {
		if d.current != asked {
			done(errors.New("another puzzle, or another version, has been opened meanwhile: cancel, and try again"))
			return
		}
		submit(done)
	}
}

// drag makes an edit as part of a step that lasts until drop.
func (d *document) drag(e edit.Edit) (ok bool) {
	d.change(func(h *edit.History) { ok = !d.toast.refuse(h.Drag(e)) })
	return ok
}

func (d *document) drop() { d.change((*edit.History).Drop) }

func (d *document) change(alter func(*edit.History)) {
	if !d.isOpen() {
		return
	}
	before := d.puzzle()
	if alter(d.current.history); d.puzzle() != before {
		d.toast.withdrawUndo()
		d.drafts[d.current] = true
		d.saveSoon(d.current, saveDelay)
		d.changed.emit()
	}
}
