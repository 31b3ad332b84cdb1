package ui

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// host owns the window, and fills it with the workspace of one library after another.
type host struct {
	window fyne.Window
	// do runs a function on the window's goroutine.
	do    func(func())
	shell *shell
	// workspace is nil while there is no library.
	workspace *workspace
	closing   sync.WaitGroup
}

// opened is a library and its preferences, or the reason why there is none.
type opened struct {
	library *app.Library
	prefs   *preferences
	err     error
}

func openLibrary(path string) opened {
	library, err := app.Open(path)
	return opened{library, loadPreferences(library), err}
}

// enter replaces the window's content. file, if not empty, is a puzzle file to open.
func (h *host) enter(o opened, file string) {
	h.release()
	h.shell = newShell(h.window, work.NewLoop(h.do), o.library, o.prefs)
	h.shell.dialogs.Folder = o.prefs.Folder
	fyne.CurrentApp().Settings().SetTheme(look.Theme(o.prefs.Theme))
	if o.err != nil {
		h.showFailure(o.err)
		return
	}
	h.workspace = newWorkspace(h.shell, h)
	h.window.SetContent(h.workspace.content)
	h.window.SetCloseIntercept(h.workspace.quit)
	h.workspace.start(file)
}

func (h *host) showFailure(err error) {
	s := h.shell
	buttons := widgets.Row(8, nil, s.tips.Button("", "Open another library…", "", h.askLibrary).Styled(widgets.Primary),
		s.tips.Button("", "Quit", "", h.quit).Styled(widgets.Filled))
	h.window.SetContent(container.NewCenter(widgets.Column(16, nil,
		widgets.NewHeading("The library could not be opened"), dialogs.Prose(dialogs.Sentence(err)), buttons)))
	h.window.SetCloseIntercept(h.quit)
	h.window.Canvas().SetOnTypedKey(func(e *fyne.KeyEvent) { s.dialogs.Key(e.Name) })
}

func (h *host) askLibrary() {
	s := h.shell
	s.dialogs.PickFile(dialogs.Pick{
		Title: "Open a library, or name a new one", Confirm: "Open", Purpose: dialogs.Use, Name: widgets.NewEntry(""),
		Then: func(path string) { h.switchTo(path, true) },
	})
}

// switchTo opens another library, which is created if need be and allowed. Each of the two remembers the other.
func (h *host) switchTo(path string, create bool) {
	s := h.shell
	s.loop.Go(func(context.Context) func() {
		var o opened
		if _, err := os.Stat(path); !create && errors.Is(err, fs.ErrNotExist) {
			o.err = fmt.Errorf("%s is no longer there", path)
		} else {
			o = openLibrary(path)
		}
		return func() {
			if s.failed("The library could not be opened", o.err) {
				return
			}
			o.prefs.Theme, o.prefs.Folder = s.prefs.Theme, s.dialogs.Folder
			if s.library != nil && s.library.Path() != o.library.Path() {
				s.prefs.noteLibrary(o.library.Path())
				o.prefs.noteLibrary(s.library.Path())
			}
			h.enter(o, "")
		}
	})
}

// release saves what is left to save, and closes the library in the background once its jobs have ended.
func (h *host) release() {
	s, w := h.shell, h.workspace
	if h.shell, h.workspace = nil, nil; s == nil {
		return
	}
	if w != nil {
		w.doc.flush()
		w.remember()
	}
	s.loop.Close()
	h.closing.Go(func() {
		if s.loop.Wait(); s.library != nil {
			_ = s.library.Close() // every write has been committed, or reported
		}
	})
}

func (h *host) quit() {
	h.release()
	fyne.CurrentApp().Quit()
}
