package ui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// destination returns the collection for new puzzles, which are kept apart from the samples.
func (c *catalogue) destination() string {
	if here := c.here(); here != app.SamplesCollection {
		return cmp.Or(here, app.DefaultCollection)
	}
	return app.DefaultCollection
}

// add stores a new puzzle and opens it.
func (c *catalogue) add(collection string, p *model.Puzzle, done func(error)) {
	var entry app.Entry
	c.change(func() (err error) {
		entry, err = c.library.Add(collection, p)
		return err
	}, func(err error) {
		if done(err); err == nil {
			c.arriving.emit()
			c.window.Canvas().Unfocus()
			c.doc.open(entry.ID)
		}
	})
}

func (c *catalogue) addHere(p *model.Puzzle) {
	c.add(c.destination(), p, func(err error) { c.failed("The puzzle could not be created", err) })
}

func (c *catalogue) newGraph() {
	if p, err := edit.Blank("Untitled graph", nil); !c.toast.refuse(err) {
		c.addHere(p)
	}
}

func (c *catalogue) askNewBoard() {
	shapes := []model.Shape{model.Square, model.Hexagon, model.Triangle}
	name, size, shape := widgets.NewEntry("Untitled board"), newSizeFields(12, 9), 0
	var tabs *widgets.Segments
	tabs = c.tips.Segments(func(i int) {
		// Triangles are half as wide, so twice as many fill the same room.
		if widths := []string{"12", "12", "23"}; size.cols.Text == widths[shape] {
			size.cols.SetText(widths[i])
		}
		shape = i
		tabs.Choose(i)
	}, "Squares", "Hexagons", "Triangles")
	tabs.Choose(shape)
	c.dialogs.Show(&dialogs.Dialog{
		Title: "New board", Confirm: "Create", Focus: name,
		Body: dialogs.Form(dialogs.Row{Label: "Name", Field: name}, dialogs.Row{Label: "Cells", Field: tabs.Container}, size.row()),
		Submit: func(done func(error)) {
			cols, rows, err := size.read()
			var p *model.Puzzle
			if err == nil {
				p, err = edit.Blank(name.Text, &model.Board{Shape: shapes[shape], Rows: rows, Cols: cols})
			}
			if err != nil {
				done(err)
				return
			}
			c.add(c.destination(), p, done)
		},
	})
}

// collectionField asks for a collection: any name, or one from the list beside it.
func (c *catalogue) collectionField(name string) (*widgets.Entry, fyne.CanvasObject) {
	entry := widgets.NewEntry(name)
	list := c.menuButton("down", "", "", func() []*command {
		names := c.collections()
		if !slices.Contains(names, app.DefaultCollection) {
			names = append(names, app.DefaultCollection)
		}
		return mapped(names, func(name string) *command { return &command{label: name, run: func() { entry.SetText(name) }} })
	})
	return entry, widgets.Row(4, entry, entry, list.Styled(widgets.Filled))
}
