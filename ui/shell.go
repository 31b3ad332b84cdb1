package ui

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// shell is what every panel needs: the window, the library, and the ways to
// work in the background and to speak to the user.
type shell struct {
	window  fyne.Window
	loop    *work.Loop
	tips    *widgets.Tips
	dialogs *dialogs.Stack
	toast   *toast
	jobs    *jobs
	// library may wait on the disk, so only background jobs call it.
	library *app.Library
	prefs   *preferences
}

func newShell(window fyne.Window, loop *work.Loop, library *app.Library, prefs *preferences) *shell {
	tips := widgets.NewTips(loop)
	return &shell{
		window: window, loop: loop, tips: tips, library: library, prefs: prefs,
		dialogs: dialogs.NewStack(window.Canvas(), loop, tips), toast: newToast(loop, tips), jobs: &jobs{loop: loop},
	}
}

// withLibrary does something brief with the library, after all that was asked
// before, and then tells the window how it went.
func (s *shell) withLibrary(job func() error, then func(error)) {
	s.loop.InOrder(func(context.Context) func() {
		err := job()
		return func() { then(err) }
	})
}

// failed shows an error under a title, if there is one, and reports whether there was.
func (s *shell) failed(title string, err error) bool {
	if err != nil {
		s.dialogs.Tell(title, dialogs.Sentence(err))
	}
	return err != nil
}

func (s *shell) solver() app.Solver {
	solver := app.Solver{Library: s.library, Module: s.prefs.Module}
	solver.TimeLimit, solver.MemoryLimit, solver.Threads = s.prefs.TimeLimit, s.prefs.MemoryLimit, s.prefs.Threads
	return solver
}

func (s *shell) popUp(at fyne.Position, commands ...*command) {
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", menuItems(commands, (*command).try)...), s.window.Canvas(), at)
}

// menuButton returns a button that drops a menu.
func (s *shell) menuButton(icon, label, tip string, commands func() []*command) *widgets.Button {
	button := s.tips.Button(icon, label, tip, nil)
	button.OnTap = func() { s.popUp(button.Below(), commands()...) }
	return button
}

func (s *shell) copyTable(table *widgets.Table) {
	const mostCells = 2_000_000
	switch cells := table.Rows * len(table.Fields); {
	case cells == 0:
		s.toast.say("There is nothing to copy yet.")
	case cells > mostCells:
		s.toast.say("This table is too large for the clipboard. Export a CSV report instead.")
	default:
		fyne.CurrentApp().Clipboard().SetContent(table.Text())
		s.toast.say("Copied " + count(table.Rows, "row") + " as tab-separated text.")
	}
}

func (s *shell) copyButton(table *widgets.Table) *widgets.Button {
	return s.tips.Button("copy", "", "Copy the table as tab-separated text", func() { s.copyTable(table) })
}
