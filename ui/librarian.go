package ui

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/model"
)

// librarian carries out what the user asks of collections and of the picked puzzles.
type librarian struct {
	*catalogue
	exporter *exporter
}

func (l *librarian) pickedInTrash() bool {
	s, _ := l.find(l.anchor)
	return s.trash
}

// describePicked names the picked puzzle, or counts several.
func (l *librarian) describePicked() string {
	if ids := l.pickedIDs(); len(ids) == 1 {
		if s, index := l.find(ids[0]); index != none {
			return quoted(l.puzzles[s][index].Name)
		}
	}
	return count(len(l.picked), "puzzle")
}

func (l *librarian) puzzleCommands() []*command {
	move := &command{label: "Move to", items: l.moveCommands()}
	if l.pickedInTrash() {
		return []*command{{label: "Restore", run: l.restorePicked}, move}
	}
	return []*command{
		{label: "Name, tags and notes…", run: l.askDetails, enabled: func() bool { return len(l.picked) == 1 }},
		{label: "Duplicate", run: l.duplicate}, move, {label: "Export…", run: l.exporter.exportPicked}, nil,
		{label: "Move to the trash", run: l.trashPicked},
	}
}

func (l *librarian) moveCommands() []*command {
	commands := mapped(l.collections(), func(name string) *command {
		return &command{label: name, run: func() { l.move(name, func(err error) { l.failed("Nothing was moved", err) }) }}
	})
	return append(commands, nil, &command{label: "A new collection…", run: func() { l.dialogs.AskName("Move to a new collection", "Move", "", l.move) }})
}

func (l *librarian) shelfCommands(s shelf) []*command {
	if s.trash {
		return []*command{{label: "Empty the trash…", run: l.askEmptyTrash}}
	}
	return []*command{
		{label: "Solve all", run: func() { l.solveAll(s.name) }}, {label: "Export…", run: func() { l.exporter.exportCollection(s.name) }}, nil,
		{label: "Rename the collection…", run: func() { l.askRename(s.name) }},
		{label: "Delete the collection…", run: func() { l.askDelete(s.name) }},
	}
}

func (l *librarian) askDetails() { l.doc.open(l.pickedIDs()[0], l.doc.askDetails) }

func (l *librarian) duplicate() {
	ids, what := l.pickedIDs(), l.describePicked()
	var copies []int64
	l.change(func() (err error) {
		copies, err = l.library.Duplicate(ids...)
		return err
	}, func(err error) {
		if !l.failed("Nothing was duplicated", err) {
			if l.toast.say("Duplicated " + what + "."); l.doc.isOpen() && len(copies) == 1 {
				l.doc.open(copies[0])
			}
		}
	})
}

func (l *librarian) move(collection string, done func(error)) {
	ids, what := l.pickedIDs(), l.describePicked()
	l.change(func() error { return l.library.Move(collection, ids...) }, func(err error) {
		if done(err); err == nil {
			l.unpick()
			l.toast.say("Moved " + what + " to " + quoted(collection) + ".")
		}
	})
}

func (l *librarian) unpick() {
	if l.shown != nil {
		l.pickOnly(nil)
	}
}

func (l *librarian) trashPicked() {
	if len(l.picked) == 0 || l.pickedInTrash() {
		return
	}
	ids, what, next := l.pickedIDs(), l.describePicked(), l.successor()
	l.change(func() error { return l.library.Trash(ids...) }, func(err error) {
		if l.failed("Nothing was deleted", err) {
			return
		}
		l.toast.offerUndo("Moved "+what+" to the trash.", func() { l.restore(ids, what) })
		next()
	})
}

// successor returns the way to what should be on show once the picked puzzles are gone.
func (l *librarian) successor() func() {
	if !l.doc.isOpen() || !l.picked[l.doc.current.entry.ID] {
		return l.unpick
	}
	home := shelf{name: l.here()}
	list := l.puzzles[home]
	at := indexOf(list, l.doc.current.entry.ID)
	for distance := 1; distance < len(list); distance++ {
		for _, i := range []int{at + distance, at - distance} {
			if i >= 0 && i < len(list) && !l.picked[list[i].ID] {
				return func() { l.doc.open(list[i].ID) }
			}
		}
	}
	return func() { l.showShelf(home) }
}

func (l *librarian) restorePicked() { l.restore(l.pickedIDs(), l.describePicked()) }

func (l *librarian) restore(ids []int64, what string) {
	l.change(func() error { return l.library.Restore(ids...) }, func(err error) {
		if l.failed("Nothing was restored", err) {
			return
		}
		l.unpick()
		if l.toast.say("Restored " + what + "."); l.doc.isOpen() {
			l.doc.open(ids[0])
		}
	})
}

func (l *librarian) askEmptyTrash() {
	l.dialogs.Confirm("Empty the trash?", "Every puzzle in the trash will be deleted for good.", "Delete for good", func() {
		l.change(l.library.EmptyTrash, func(err error) {
			l.failed("The trash was not emptied", err)
			l.unpick()
		})
	})
}

func (l *librarian) askNewCollection() {
	l.dialogs.AskName("New collection", "Create", "", func(name string, done func(error)) {
		l.change(func() error { return l.library.CreateCollection(name) }, l.thenShow(name, done))
	})
}

func (l *librarian) askRename(old string) {
	l.dialogs.AskName("Rename the collection", "Rename", old, func(name string, done func(error)) {
		l.change(func() error { return l.library.RenameCollection(old, name) }, l.thenShow(name, done))
	})
}

func (l *librarian) thenShow(collection string, done func(error)) func(error) {
	return func(err error) {
		if done(err); err == nil {
			l.showShelf(shelf{name: collection})
		}
	}
}

func (l *librarian) askDelete(name string) {
	l.dialogs.Confirm("Delete "+quoted(name)+"?", "Its puzzles go to the trash, from which they can be restored.", "Delete", func() {
		l.change(func() error { return l.library.DeleteCollection(name) }, func(err error) { l.failed("The collection was not deleted", err) })
	})
}

func solveAllTitle(collection string) string { return "Solving " + quoted(collection) }

// solveAll finds the free and fixed figures of a collection's puzzles.
func (l *librarian) solveAll(collection string) {
	if l.jobs.find(solveAllTitle(collection)) != nil {
		return
	}
	solver := l.solver()
	solver.Goal = model.Goal{Any: true}
	l.change(func() error { return nil }, func(error) {
		l.jobs.start(solveAllTitle(collection), "figure", func(ctx context.Context, progress func(done, total int)) func() {
			puzzles, err := l.library.List(app.Filter{Collection: collection})
			if err == nil {
				err = solver.SolveAll(ctx, puzzles, progress)
			}
			return func() {
				l.failed("Not every puzzle could be solved", err)
				l.reload(func() { l.toast.say(quoted(collection) + ": " + tally(l.puzzles[shelf{name: collection}]) + ".") })
			}
		})
	})
}

func tally(puzzles []app.Summary) string {
	proven := 0
	for _, p := range puzzles {
		if p.Status() == "optimal" {
			proven++
		}
	}
	return fmt.Sprintf("%s, %s proven optimal", count(len(puzzles), "puzzle"), grouped(proven))
}

// listKey handles the keys that both lists of puzzles know, and returns the row that is now picked, or none.
func (l *librarian) listKey(list []app.Summary, key fyne.KeyName) (row int, handled bool) {
	step, moves := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -10, fyne.KeyPageDown: 10}[key]
	switch {
	case key == fyne.KeyDelete:
		l.trashPicked()
		return none, true
	case key == fyne.KeyF2 && len(l.picked) == 1 && !l.pickedInTrash():
		l.askDetails()
		return none, true
	case !moves || len(list) == 0:
		return none, false
	}
	row = min(max(indexOf(list, l.anchor)+step, 0), len(list)-1)
	l.pick(list, row, 0)
	return row, true
}
