package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// harness is a window without a screen. The test's goroutine stands in for the
// window's: Fyne's test driver would run posted functions on the workers'.
type harness struct {
	*workspace
	t     testing.TB
	queue chan func()
	path  string
}

func newHarness(t testing.TB) *harness {
	return newHarnessOn(t, filepath.Join(t.TempDir(), "library.db"))
}

func newHarnessOn(t testing.TB, path string) *harness {
	h := &harness{t: t, queue: make(chan func(), 10_000), path: path}
	host := &host{window: test.NewTempApp(t).NewWindow(""), do: func(f func()) { h.queue <- f }}
	o := openLibrary(path)
	require.NoError(t, o.err)
	host.enter(o, "")
	host.window.Resize(fyne.NewSize(1280, 720))
	h.workspace = host.workspace
	t.Cleanup(h.close)
	h.await("a puzzle is open", h.doc.isOpen)
	return h
}

func (h *harness) close() {
	h.host.release()
	h.host.closing.Wait()
}

// await runs what the workers post until a condition holds.
func (h *harness) await(what string, holds func() bool) {
	h.t.Helper()
	for deadline := time.After(time.Minute); !holds(); {
		select {
		case f := <-h.queue:
			f()
		case <-deadline:
			require.FailNow(h.t, "gave up waiting until "+what, h.text())
		}
	}
}

func (h *harness) awaitSolved() model.Answer {
	h.t.Helper()
	answers := h.results.answers
	h.await("it is solved", func() bool { return !answers.searching() })
	require.NotNil(h.t, answers.shown().fresh(), "%v", answers.shown().err)
	return answers.shown().solved.Answer
}

func (h *harness) awaitOpen(name string) {
	h.t.Helper()
	h.await(name+" is open", func() bool { return h.doc.isOpen() && h.doc.described().Name == name && !h.librarian.listing.Busy() })
}

func (h *harness) awaitSaved() {
	h.t.Helper()
	h.await("it is saved", func() bool { return !h.doc.current.unsaved() })
}

// awaitText waits for words to appear in the dialog in front, or else in the window.
func (h *harness) awaitText(words string) {
	h.t.Helper()
	h.await("the window says "+words, func() bool { return strings.Contains(h.text(), words) })
}

// front lists the visible objects of the dialog in front, or else of the window.
func (h *harness) front() (objects []fyne.CanvasObject) {
	var visit func(fyne.CanvasObject)
	visit = func(object fyne.CanvasObject) {
		if !object.Visible() {
			return
		}
		switch objects = append(objects, object); o := object.(type) {
		case *fyne.Container:
			for _, child := range o.Objects {
				visit(child)
			}
		case fyne.Widget:
			for _, child := range test.WidgetRenderer(o).Objects() {
				visit(child)
			}
		}
	}
	if top := h.window.Canvas().Overlays().Top(); top != nil {
		visit(top)
	} else {
		visit(h.content)
	}
	return objects
}

func inFront[T fyne.CanvasObject](h *harness) (all []T) {
	for _, object := range h.front() {
		if wanted, ok := object.(T); ok {
			all = append(all, wanted)
		}
	}
	return all
}

func (h *harness) text() string {
	return strings.Join(slices.Concat(
		mapped(inFront[*widgets.Text](h), func(t *widgets.Text) string { return t.Text }),
		mapped(inFront[*widget.Label](h), func(l *widget.Label) string { return l.Text })), "\n")
}

// tap presses the first visible button whose label starts with the given one.
func (h *harness) tap(label string) {
	h.t.Helper()
	buttons := inFront[*widgets.Button](h)
	at := slices.IndexFunc(buttons, func(b *widgets.Button) bool { return strings.HasPrefix(b.Label, label) })
	require.GreaterOrEqual(h.t, at, 0, "there is no button %q", label)
	test.Tap(buttons[at])
}

// fill sets the first fields of the dialog in front, but for those given as "", and confirms it.
func (h *harness) fill(texts ...string) {
	for i, entry := range inFront[*widgets.Entry](h)[:len(texts)] {
		if texts[i] != "" {
			entry.SetText(texts[i])
		}
	}
	h.press(fyne.KeyReturn)
}

func (h *harness) choose(label string) {
	h.t.Helper()
	var chosen *command
	for _, menu := range h.menuBar.menus {
		walk(menu.items, func(c *command) {
			if c.label == label {
				chosen = c
			}
		})
	}
	require.True(h.t, chosen != nil && chosen.isEnabled(), "%q is not on offer", label)
	h.menuBar.invoke(chosen)
}

func (h *harness) press(key fyne.KeyName) { h.key(&fyne.KeyEvent{Name: key}) }

// drag presses the main button at the first pixel, and releases it at the last.
func (h *harness) drag(modifier fyne.KeyModifier, pixels ...fyne.Position) {
	event := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary, Modifier: modifier}
	event.Position = pixels[0]
	h.stage.viewport.clicks = widgets.DoubleClick{}
	h.stage.viewport.MouseDown(event)
	for _, event.Position = range pixels[1:] {
		h.stage.viewport.Dragged(&fyne.DragEvent{PointEvent: event.PointEvent})
	}
	h.stage.viewport.MouseUp(event)
}

func (h *harness) pixel(vertex int) fyne.Position {
	at := h.stage.viewport.camera.ToPixel(h.stage.viewport.drawing.Position(vertex))
	return fyne.NewPos(float32(at.X), float32(at.Y))
}

func (h *harness) click(vertices ...int) {
	for _, v := range vertices {
		h.drag(0, h.pixel(v))
	}
}

// openBoard imports rows of letters, through the clipboard, as the puzzle "Board".
func (h *harness) openBoard(rows string) {
	fyne.CurrentApp().Clipboard().SetContent(rows)
	h.choose("Paste")
	h.fill("Board")
	h.awaitOpen("Board")
	h.press(fyne.KeyEscape) // any notes on how it was read
}

// other opens the library as another program would.
func (h *harness) other() *app.Library {
	library, err := app.Open(h.path)
	require.NoError(h.t, err)
	h.t.Cleanup(func() { require.NoError(h.t, library.Close()) })
	return library
}

func writeFile(t testing.TB, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}
