package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/look"
)

const primaryShift = primary | fyne.KeyModifierShift

func (w *workspace) menus() []*command {
	return []*command{
		{label: "File", items: w.fileMenu()},
		{label: "Edit", items: w.editMenu()},
		{label: "View", items: w.viewMenu()},
		{label: "Solve", items: w.solveMenu()},
		{label: "Help", items: []*command{
			{label: "Getting started", key: fyne.KeyF1, run: func() { showGuide(w.shell) }},
			{label: "Keys and mouse", key: fyne.KeySlash, modifier: primary, run: func() { showShortcuts(w.shell, w.menuBar.menus) }},
			{label: "About Floodlab", run: func() { showAbout(w.shell) }},
		}},
	}
}

func (w *workspace) newCommands() []*command {
	c := w.librarian
	return []*command{
		{label: "New graph", key: fyne.KeyN, modifier: primary, run: c.newGraph},
		{label: "New board…", key: fyne.KeyB, modifier: primary, run: c.askNewBoard},
		{label: "Generate puzzles…", key: fyne.KeyG, modifier: primary, run: c.askGenerate},
		{label: "New collection…", key: fyne.KeyN, modifier: primaryShift, run: c.askNewCollection},
		nil,
		{label: "Open or import files…", key: fyne.KeyO, modifier: primary, run: c.askImport},
		{label: "Import text…", run: func() { c.askText("") }},
	}
}

func (w *workspace) fileMenu() []*command {
	l := w.librarian
	picked := func() bool { return len(l.picked) > 0 && !l.pickedInTrash() }
	return slices.Concat(w.newCommands(), []*command{
		{label: "Export…", key: fyne.KeyE, modifier: primary, run: l.exporter.exportShown, enabled: func() bool { return l.here() != "" }},
		nil,
		{label: "Name, tags and notes…", key: fyne.KeyI, modifier: primary, run: w.doc.askDetails, enabled: w.doc.isOpen},
		{label: "Duplicate the puzzle", key: fyne.KeyD, modifier: primaryShift, run: l.duplicate, enabled: picked},
		{label: "Move to the trash", run: l.trashPicked, enabled: picked},
		nil,
		{label: "Open another library…", run: func() { w.leave(w.host.askLibrary) }},
		{label: "Recent libraries", enabled: func() bool { return len(w.prefs.Libraries) > 0 }, items: mapped(w.prefs.Libraries, func(path string) *command {
			return &command{label: path, run: func() { w.leave(func() { w.host.switchTo(path, false) }) }}
		})},
		{label: "Back up the library…", run: l.exporter.askBackup},
		nil,
		{label: "Quit", key: fyne.KeyQ, modifier: primary, run: w.quit},
	})
}

// undoer is a mode with steps to take back.
type undoer interface {
	canUndo() bool
	canRedo() bool
	undo()
	redo()
}

func (w *workspace) undoer() undoer {
	if w.stage.mode == playMode {
		return w.stage.player
	}
	return w.stage.editor
}

func (w *workspace) undo() {
	if w.toast.undo != nil {
		w.toast.undo()
	} else {
		w.undoer().undo()
	}
}

func (w *workspace) editMenu() []*command {
	e := w.stage.editor
	canStep := func() bool { return w.doc.isOpen() && w.stage.mode != solutionMode }
	redo := &command{label: "Redo", key: fyne.KeyY, modifier: primary,
		run: func() { w.undoer().redo() }, enabled: func() bool { return canStep() && w.undoer().canRedo() }}
	w.window.Canvas().AddShortcut((&command{key: fyne.KeyZ, modifier: primaryShift}).shortcut(), func(fyne.Shortcut) { w.menuBar.invoke(redo) })
	return slices.Concat([]*command{
		{label: "Undo", key: fyne.KeyZ, modifier: primary, run: w.undo,
			enabled: func() bool { return w.toast.undo != nil || canStep() && w.undoer().canUndo() }},
		redo, nil,
		{label: "Cut", key: fyne.KeyX, modifier: primary, run: e.cut, enabled: e.hasSelection},
		{label: "Copy", key: fyne.KeyC, modifier: primary, run: w.copy},
		{label: "Paste", key: fyne.KeyV, modifier: primary, run: w.paste},
		{label: "Select all", key: fyne.KeyA, modifier: primary, run: w.selectAll,
			enabled: func() bool { return !w.doc.isOpen() || w.stage.editing() && e.editsGraph() }},
		nil,
	}, when(w.stage.editing, e.selectionCommands()...), []*command{nil}, when(w.stage.editing, e.puzzleCommands()...))
}

func (w *workspace) copy() {
	if w.doc.isOpen() {
		w.stage.editor.copySelection()
	} else {
		w.copyTable(w.page.table)
	}
}

func (w *workspace) paste() {
	if text := fyne.CurrentApp().Clipboard().Content(); !w.stage.editing() || !w.stage.editor.paste(text) {
		w.librarian.askText(text)
	}
}

func (w *workspace) selectAll() {
	if w.doc.isOpen() {
		w.stage.editor.selectAll()
	} else if len(w.page.rows) > 0 {
		w.librarian.anchor = w.page.rows[0].ID
		w.librarian.pickOnly(w.page.rows)
	}
}

func (w *workspace) viewMenu() []*command {
	s, p := w.stage, w.prefs
	mode := func(label string, key fyne.KeyName, mode int) *command {
		return &command{label: label, key: key, modifier: primary, run: func() { s.setMode(mode) }, checked: func() bool { return s.mode == mode }}
	}
	theme := func(label, name string) *command {
		return &command{label: label, checked: func() bool { return p.Theme == name }, run: func() {
			p.Theme = name
			fyne.CurrentApp().Settings().SetTheme(look.Theme(name))
			p.changed.emit()
		}}
	}
	return append(when(w.doc.isOpen,
		mode("Edit", fyne.Key1, editMode), mode("Play", fyne.Key2, playMode), mode("Solution", fyne.Key3, solutionMode), nil,
		&command{label: "Zoom in", key: fyne.KeyEqual, modifier: primary, run: func() { s.viewport.zoom(1.3) }},
		&command{label: "Zoom out", key: fyne.KeyMinus, modifier: primary, run: func() { s.viewport.zoom(1 / 1.3) }},
		&command{label: "Fit to the window", key: fyne.Key0, modifier: primary, run: s.viewport.fit}, nil,
		&command{label: "Graph of regions", key: fyne.KeyR, modifier: primary, run: s.lens.toggle, checked: func() bool { return s.lens.on }},
		&command{label: "Spanning tree", key: fyne.KeyT, modifier: primary, run: s.tree.toggle, checked: func() bool { return s.tree.on }},
	),
		p.toggle("Names of vertices", &p.Names), p.toggle("Labels on colours", &p.ColourLabels), p.toggle("Numbers on a solution's moves", &p.Numbers), nil,
		theme("Light theme", look.Light), theme("Dark theme", look.Dark), theme("The desktop's theme", ""), nil,
		&command{label: "Search the library", key: fyne.KeyF, modifier: primary, run: func() { w.window.Canvas().Focus(w.sidebar.entry) }},
		&command{label: "Show the trash", run: func() { w.librarian.showShelf(trashShelf) }},
	)
}

func (w *workspace) solveMenu() []*command {
	r, l := w.results, w.librarian
	tab := func(tab int, key fyne.KeyName) *command {
		return &command{label: tabNames[tab], key: key, run: func() { r.chooseTab(tab) }, checked: func() bool { return r.answers.tab == tab }}
	}
	study := func(tab int) *command {
		return &command{label: studyNames[tab], run: func() {
			r.answers.chooseTab(tab)
			r.study(true)
		}}
	}
	return append(when(w.doc.isOpen,
		tab(freeTab, fyne.KeyF6), tab(fixedTab, fyne.KeyF7), tab(linkTab, fyne.KeyF8), nil,
		study(fixedTab), study(linkTab), study(freeTab),
		&command{label: "Save the spanning tree as a puzzle", run: w.saveTree}, nil,
		&command{label: "Search again", key: fyne.KeyF5, run: r.again},
		&command{label: "Cancel the search", key: fyne.KeyPeriod, modifier: primary, run: r.cancel},
	),
		&command{label: "Solve all in the collection", run: func() { l.solveAll(l.here()) }, enabled: func() bool { return l.here() != "" }}, nil,
		&command{label: "Module and limits…", key: fyne.KeyComma, modifier: primary, run: func() { askLimits(w.shell, r.again) }},
	)
}

func (w *workspace) saveTree() {
	w.stage.tree.find(w.loop.NewSlot(), func(tree app.Tree) { w.librarian.addHere(tree.Puzzle) })
}
