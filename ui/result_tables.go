package ui

import (
	"image/color"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

func field(title string, width float32, align fyne.TextAlign) widgets.Field {
	return widgets.Field{Title: widgets.Cell{Text: title}, Width: width, Align: align}
}

func growing(f widgets.Field) widgets.Field {
	f.Grow = true
	return f
}

// swatches makes cells of a palette's colours.
type swatches struct {
	palette []model.Colour
	fills   []color.RGBA
	labels  []string
}

func newSwatches(palette []model.Colour, prefs *preferences) swatches {
	s := swatches{palette: palette, fills: model.Fills(palette), labels: make([]string, len(palette))}
	if prefs.ColourLabels {
		s.labels = drawing.ColourLabels(palette)
	}
	return s
}

func (s swatches) cell(colour int) widgets.Cell {
	return widgets.Cell{Text: s.palette[colour].Name, Swatch: s.fills[colour], Mark: s.labels[colour]}
}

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
	c.table.Wanted = min(c.table.Height(rows), max(share, c.table.Height(3)))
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

// moveList shows the moves of the chosen row, or while playing the player's own.
type moveList struct {
	stage    *stage
	content  fyne.CanvasObject
	table    *widgets.Table
	caption  *widgets.Text
	puzzle   *model.Puzzle
	moves    []model.Move
	swatches swatches
	step     int
}

func newMoveList(s *shell, stage *stage) *moveList {
	m := &moveList{stage: stage, caption: widgets.NewText("", look.Muted)}
	m.table = widgets.NewTable(m.cell,
		field("Move", 52, fyne.TextAlignLeading), growing(field("Vertex", 80, fyne.TextAlignLeading)), growing(field("Colour", 100, fyne.TextAlignLeading)))
	m.table.Chosen = func(row int) bool { return row == m.step }
	m.table.OnClick = func(click widgets.Click) {
		if stage.mode != playMode {
			stage.setMode(solutionMode)
			stage.playback.seek(click.Row)
		}
	}
	m.content = widgets.Column(0, m.table, m.table, widgets.Pad(12, 2, widgets.Row(2, m.caption, m.caption, s.copyButton(m.table))))
	return m
}

func (m *moveList) refresh() {
	m.puzzle, m.moves, m.table.Empty = m.stage.doc.puzzle(), m.stage.playback.moves, ""
	m.swatches = newSwatches(m.puzzle.Palette, m.stage.prefs)
	step, caption := none, ""
	if _, known := m.stage.answers.result(); known && len(m.moves) == 0 {
		m.table.Empty = "No moves are needed."
	} else if known {
		caption = "Click a move to see it played."
	}
	switch m.stage.mode {
	case playMode:
		m.moves, m.table.Empty, caption = m.stage.player.moves(), "Your moves will be listed here. The solution stays hidden while you play.", "Your moves"
	case solutionMode:
		step = m.stage.playback.step
	}
	moved := step != m.step
	m.step = step
	m.caption.Set(caption, look.Muted)
	if m.table.SetRows(len(m.moves)); moved && step != none {
		m.table.Reveal(min(step, len(m.moves)-1))
	}
}

func (m *moveList) cell(row, column int) widgets.Cell {
	switch column {
	case 0:
		return widgets.Cell{Text: strconv.Itoa(row + 1), Ink: look.Muted}
	case 1:
		return widgets.Cell{Text: m.puzzle.VertexName(m.moves[row].Vertex)}
	}
	return m.swatches.cell(m.moves[row].Colour)
}
