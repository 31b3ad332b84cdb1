package ui

import (
	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// colourTable has a row for ending in any colour, and one for each colour.
type colourTable struct {
	answers  *answers
	table    *widgets.Table
	swatches swatches
}

func newColourTable(answers *answers) *colourTable {
	c := &colourTable{answers: answers}
	c.table = widgets.NewTable(c.cell,
		growing(field("Ending in d", 90, fyne.TextAlignLeading)), field("Moves", 90, fyne.TextAlignCenter), field("Status", 90, fyne.TextAlignTrailing))
	c.table.Chosen = func(row int) bool { return row-1 == answers.colour }
	c.table.OnClick = func(click widgets.Click) { answers.chooseColour(click.Row - 1) }
	return c
}

// refresh leaves the table a share of the pane's height, and a smaller one beside a study.
func (c *colourTable) refresh(height float32, studying bool) {
	rows := 0
	if solved := c.answers.shown().solved; solved != nil {
		c.swatches = newSwatches(solved.Question.Puzzle.Palette, c.answers.prefs)
		rows = 1 + len(solved.Answer.Colours)
	}
	c.table.Fields[0].Title.Text, c.table.Fields[1].Title.Text = "Final colour", "Moves"
	if c.answers.tab == freeTab {
		c.table.Fields[0].Title.Text, c.table.Fields[1].Title.Text = "Final colour d", "m(G, ω, d)"
	}
	share := height * .36
	if studying {
		share = height * .24
	}
	// A table that all but fits is not worth scrolling.
	if c.table.Wanted = max(share, c.table.Height(3)); c.table.Height(rows-1) <= c.table.Wanted {
		c.table.Wanted = c.table.Height(rows)
	}
	widgets.Show(c.table, rows > 0)
	c.table.SetRows(rows)
}

func (c *colourTable) cell(row, column int) widgets.Cell {
	shown := c.answers.shown()
	if shown.solved == nil || row > len(c.swatches.palette) {
		return widgets.Cell{}
	}
	lower, upper := shown.bounds(row - 1)
	var cell widgets.Cell
	switch {
	case column == 0 && row == 0:
		cell.Text = "any colour"
	case column == 0:
		cell = c.swatches.cell(row - 1)
	case column == 1:
		cell.Text, cell.Bold = span(lower, upper), upper <= shown.solved.Answer.Overall.Upper()
	case shown.stale:
		cell.Text = "stale"
	case lower == upper:
		cell = widgets.Cell{Text: "optimal", Icon: "check", Ink: look.Good}
	case c.answers.searching():
		cell = widgets.Cell{Text: "solving", Ink: look.Muted}
	default:
		cell = widgets.Cell{Text: "not proven", Ink: look.Caution}
	}
	if shown.stale {
		cell.Ink = look.Faint
	}
	return cell
}
