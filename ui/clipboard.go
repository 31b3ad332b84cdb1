package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
)

// copySelection puts the selection, or else the whole puzzle, on the clipboard as the text of a file.
func (e *editor) copySelection() {
	clip, err := e.doc.described(), error(nil)
	if e.hasSelection() {
		clip, err = edit.Crop(e.selection).Apply(clip)
	}
	var text strings.Builder
	if err == nil {
		_, err = app.Write(&text, app.Formats()[0].Name, app.Contents{Puzzles: []*model.Puzzle{clip}})
	}
	if e.toast.refuse(err) {
		return
	}
	fyne.CurrentApp().Clipboard().SetContent(text.String())
	if e.clip, e.clipText = clip, text.String(); !e.hasSelection() {
		e.clip = nil
		e.toast.say("Copied the whole puzzle.")
	}
}

func (e *editor) cut() {
	e.copySelection()
	e.deleteSelection()
}

// paste adds what was copied from a graph, and reports false if the clipboard's text is anything else.
func (e *editor) paste(text string) bool {
	if e.clip == nil || text != e.clipText || !e.editsGraph() {
		return false
	}
	e.insert(e.clip)
	return true
}

func (e *editor) duplicate() {
	if clip, err := edit.Crop(e.selection).Apply(e.doc.puzzle()); !e.toast.refuse(err) {
		e.insert(clip)
	}
}

// insert adds a graph where it can be seen and hides nothing, and selects it.
func (e *editor) insert(clip *model.Puzzle) {
	p, camera := e.doc.puzzle(), e.viewport.camera
	to := clip.Positions[0]
	if !e.viewport.sees(spot{pixel: camera.ToPixel(to)}) {
		to = e.snapped(camera.Centre)
	}
	for tries := 0; tries < 100 && slices.Contains(p.Positions, to); tries++ {
		to = model.Point{X: to.X + edit.Grid, Y: to.Y + edit.Grid}
	}
	if e.doc.do(edit.Paste(clip, minus(to, clip.Positions[0]))) {
		e.selectFrom(len(p.Colours))
	}
}
