package ui

import (
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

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
