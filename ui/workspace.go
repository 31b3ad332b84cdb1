package ui

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// pollEvery is how often the window looks for others' changes and stores its preferences.
const pollEvery = time.Second

// workspace puts the panels of one open library together.
type workspace struct {
	*shell
	host      *host
	doc       *document
	librarian *librarian
	stage     *stage
	results   *results
	sidebar   *sidebar
	page      *shelfPage
	menuBar   *menuBar

	content, banner *fyne.Container
	warning         *widgets.Text
}

func newWorkspace(s *shell, host *host) *workspace {
	w := &workspace{shell: s, host: host, doc: newDocument(s)}
	answers, catalogue, thumbnails := newAnswers(s, w.doc), newCatalogue(s, w.doc), newThumbnails(s)
	w.stage = newStage(s, w.doc, answers)
	w.results = newResults(s, w.doc, answers, w.stage)
	w.librarian = &librarian{catalogue, &exporter{catalogue: catalogue, results: w.results}}
	w.sidebar, w.page = newSidebar(w.librarian, thumbnails, w.newCommands), newShelfPage(w.librarian, thumbnails, catalogue.askGenerate)
	w.menuBar = &menuBar{shell: s, menus: w.menus(), before: w.stage.viewport.DragEnd}
	w.build(newStatusBar(s, w.doc, answers, w.stage.viewport))

	listen(w.refresh, &w.doc.stored, &catalogue.moved)
	listen(w.menuBar.refresh, &w.stage.changed, &catalogue.listed)
	listen(func() { catalogue.reload() }, &w.doc.stored, &answers.finished)
	w.window.Canvas().SetOnTypedKey(w.key)
	w.window.Canvas().SetOnTypedRune(w.typed)
	w.window.SetOnDropped(w.dropped)
	w.refresh()
	return w
}

func (w *workspace) build(status *statusBar) {
	w.warning = widgets.NewNote("", 2)
	w.warning.Middle = true
	w.banner = widgets.On(look.Paper, widgets.Column(0, nil, widgets.Pad(12, 4, widgets.Row(10, w.warning, w.warning,
		w.tips.Button("", "Export the unsaved…", "", w.rescue).Styled(widgets.Primary))), widgets.Rule()))
	centre := container.NewStack(widgets.On(look.Paper, widgets.AtLeast(0, 0)), w.stage.content, w.page.content)
	panes := widgets.Panes(w.sidebar.content, centre, w.results.content, 264, 324)
	w.content = container.NewStack(widgets.Column(0, panes, widgets.Rule(), w.banner, panes, widgets.Rule(), status.content), w.toast.layer, w.tips)
}

// start opens a file, if one is named, or else the puzzle that was open last.
func (w *workspace) start(file string) {
	c := w.librarian
	c.reload(func() {
		if s, index := c.find(w.prefs.LastPuzzle); index != none && !s.trash {
			w.doc.open(w.prefs.LastPuzzle)
		} else if samples := c.puzzles[shelf{name: app.SamplesCollection}]; len(samples) > 0 {
			w.doc.open(samples[0].ID)
		}
		if file != "" {
			c.importFiles([]string{file}, c.usualImport())
		}
	})
	w.loop.After(pollEvery, w.poll)
}

func (w *workspace) refresh() {
	title := "Floodlab"
	if w.doc.isOpen() {
		title, w.prefs.LastPuzzle = w.doc.current.entry.Puzzle.Name+" – Floodlab", w.doc.current.entry.ID
	} else if s := w.librarian.shown; s != nil {
		title = s.name + " – Floodlab"
	}
	w.window.SetTitle(title)
	stranded, reason := w.doc.stranded()
	if reason != nil {
		w.warning.Set("Your edits to "+count(len(stranded), "puzzle")+" are not saved, but are kept until you quit. "+dialogs.Sentence(reason), look.Bad)
	}
	widgets.Show(w.banner, reason != nil)
	widgets.Show(w.stage.content, w.doc.isOpen())
	widgets.Show(w.results.content, w.doc.isOpen())
	widgets.Show(w.page.content, w.librarian.shown != nil)
	widgets.Arrange(w.content)
	w.menuBar.refresh()
}

func (w *workspace) dropped(_ fyne.Position, files []fyne.URI) {
	w.librarian.importFiles(mapped(files, fyne.URI.Path), w.librarian.usualImport())
}

func (w *workspace) rescue() {
	stranded, _ := w.doc.stranded()
	w.librarian.exporter.exportUnsaved(stranded)
}

// poll notices what other programs, and the window's own long jobs, have written.
func (w *workspace) poll() {
	w.remember()
	var changed bool
	w.withLibrary(func() (err error) {
		changed, err = w.library.Changed()
		return err
	}, func(error) {
		if changed {
			w.doc.recheck()
		}
		if (changed || len(w.jobs.running) > 0) && !w.librarian.listing.Busy() {
			w.librarian.reload()
		}
		w.loop.After(pollEvery, w.poll)
	})
}

// remember stores the preferences if they have changed. Failing to is not worth a message.
func (w *workspace) remember() {
	if size := w.window.Canvas().Size(); !size.IsZero() {
		w.prefs.Width, w.prefs.Height = size.Components()
	}
	w.prefs.Folder = w.dialogs.Folder
	if text := w.prefs.encode(); text != w.prefs.stored {
		w.prefs.stored = text
		w.withLibrary(func() error { return w.library.SetSettings(map[string]string{preferencesKey: text}) }, func(error) {})
	}
}

func (w *workspace) key(e *fyne.KeyEvent) {
	canvas := w.window.Canvas()
	switch _, typing := canvas.Focused().(*widgets.Entry); {
	case w.dialogs.Key(e.Name):
	case typing:
		w.sidebar.entry.SetText("")
		canvas.Unfocus()
	case w.menuBar.key(e.Name):
	case w.doc.isOpen():
		w.stage.active().key(e.Name)
	default:
		w.page.key(e.Name)
	}
}

func (w *workspace) typed(r rune) {
	if w.doc.isOpen() && w.window.Canvas().Overlays().Top() == nil {
		w.stage.active().typed(r)
	}
}

func (w *workspace) quit() { w.leave(w.host.quit) }

// leave saves, and goes on unless edits could not be saved or a job is running, and the user would rather stay.
func (w *workspace) leave(then func()) {
	w.doc.flush()
	w.withLibrary(func() error { return nil }, func(error) {
		stranded, reason := w.doc.stranded()
		switch running := w.jobs.running; {
		case reason != nil:
			w.dialogs.Confirm("Leave without saving?", "Your edits to "+count(len(stranded), "puzzle")+
				" will be lost, unless you cancel and export them. "+dialogs.Sentence(reason), "Lose the edits", then)
		case len(running) > 0:
			w.dialogs.Confirm("Leave before it is done?", running[len(running)-1].title+" is still under way, and will be stopped.", "Leave", then)
		default:
			then()
		}
	})
}
