package ui

import (
	"cmp"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/container"

	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

func (e *editor) askVertexName(v int) {
	name := widgets.NewEntry(e.doc.puzzle().Names[v])
	e.dialogs.Show(&dialogs.Dialog{
		Title: "Rename the vertex", Confirm: "Rename", Focus: name, Body: name,
		Submit: e.doc.whileOpen(func(done func(error)) { done(e.doc.try(edit.Rename(v, name.Text))) }),
	})
}

// sizeFields asks for the columns and rows of a board.
type sizeFields struct{ cols, rows *widgets.Entry }

func newSizeFields(cols, rows int) sizeFields {
	return sizeFields{widgets.NewEntry(strconv.Itoa(cols)), widgets.NewEntry(strconv.Itoa(rows))}
}

func (f sizeFields) row() dialogs.Row {
	word := func(text string) *widgets.Text {
		t := widgets.NewText(text, look.Muted)
		t.Rigid = true
		return t
	}
	return dialogs.Row{Label: "Size", Field: widgets.Row(8, nil,
		widgets.AtLeast(64, 0, f.cols), word("wide"), widgets.AtLeast(64, 0, f.rows), word("high"))}
}

func (f sizeFields) read() (cols, rows int, err error) {
	cols, colsErr := number("the width", f.cols.Text, 1, model.MaxVertices)
	rows, rowsErr := number("the height", f.rows.Text, 1, model.MaxVertices)
	return cols, rows, cmp.Or(colsErr, rowsErr)
}

func (e *editor) askSize() {
	board := e.doc.puzzle().Board
	size := newSizeFields(board.Cols, board.Rows)
	e.dialogs.Show(&dialogs.Dialog{
		Title: "Resize the board", Confirm: "Resize", Focus: size.cols,
		Body: widgets.Column(10, nil, dialogs.Form(size.row()), widgets.NewNote("New cells get the current colour.", 1)),
		Submit: e.doc.whileOpen(func(done func(error)) {
			cols, rows, err := size.read()
			if err == nil {
				err = e.doc.try(edit.Resize(rows, cols, e.palette.current))
			}
			done(err)
		}),
	})
}

func (e *editor) askColour(index int) {
	colours := e.doc.puzzle().Palette
	name, fill := widgets.NewEntry(colours[index].Name), widgets.NewEntry(hex(model.Fills(colours)[index]))
	sample := e.tips.Button("", "", "", func() {})
	chosen := func() model.Colour { return model.Colour{Name: name.Text, Fill: strings.TrimSpace(fill.Text)} }
	fill.OnChanged = func(string) {
		sample.Swatch = model.Fills([]model.Colour{chosen()})[0]
		sample.Refresh()
	}
	fill.OnChanged("")
	presets := container.NewGridWithColumns(10)
	for _, preset := range model.Fills(make([]model.Colour, 20)) {
		swatch := e.tips.Button("", "", "", func() { fill.SetText(hex(preset)) })
		swatch.Swatch = preset
		presets.Add(swatch)
	}
	e.dialogs.Show(&dialogs.Dialog{
		Title: "Change the colour", Confirm: "Change", Focus: name,
		Body: dialogs.Form(dialogs.Row{Label: "Name", Field: name},
			dialogs.Row{Label: "Drawn as", Field: widgets.Row(8, fill, fill, sample)}, dialogs.Row{Field: presets}),
		Submit: e.doc.whileOpen(func(done func(error)) { done(e.doc.try(edit.SetColour(index, chosen()))) }),
	})
}

// askDetails asks for the open puzzle's name, tags and notes.
func (d *document) askDetails() {
	p := d.described()
	name, tags, notes := widgets.NewEntry(p.Name), widgets.NewEntry(strings.Join(p.Tags, ", ")), widgets.NewNotes(p.Notes)
	tags.PlaceHolder = "separated by commas"
	d.dialogs.Show(&dialogs.Dialog{
		Title: "Name, tags and notes", Confirm: "Save", Focus: name, Width: 500,
		Body: dialogs.Form(dialogs.Row{Label: "Name", Field: name}, dialogs.Row{Label: "Tags", Field: tags}, dialogs.Row{Label: "Notes", Field: notes}),
		Submit: d.whileOpen(func(done func(error)) {
			d.describe(edit.Describe(name.Text, notes.Text, strings.Split(tags.Text, ",")), done)
		}),
	})
}
