package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

func showGuide(s *shell) {
	s.dialogs.Tell("Getting started",
		"A move gives a new colour to a whole region: a connected piece of one colour. Floodlab finds the fewest moves that make a puzzle one colour.",
		"Free lets moves be played anywhere. Fixed plays every move at a root. Link asks only that chosen vertices end in one region. "+
			"A figure marked optimal is proven; a range means that the time ran out first.",
		"Choose a sample on the left, press New, or drop a file on the window. Under Edit the figures follow as you draw, "+
			"under Play you try it yourself, and under Solution you watch the moves.",
		"Edits save themselves. Click a collection's name for its table, Solve all and Export.")
}

func showAbout(s *shell) {
	icon := canvas.NewImageFromResource(fyne.CurrentApp().Metadata().Icon)
	icon.FillMode = canvas.ImageFillContain
	text := dialogs.Prose("A workbench for flood-filling games on coloured graphs, after Meeks and Scott, “Spanning trees and the complexity of flood-filling games”.",
		"Your library is "+s.library.Path())
	s.dialogs.Show(&dialogs.Dialog{Title: "Floodlab " + app.Version, Body: widgets.Row(16, text, widgets.AtLeast(80, 80, icon), text)})
}

// binding is a line of the page of shortcuts; one without keys is a heading.
type binding struct{ does, keys string }

func showShortcuts(s *shell, menus []*command) {
	var fromMenus []binding
	for _, menu := range menus {
		fromMenus = append(fromMenus, binding{does: menu.label})
		walk(menu.items, func(c *command) {
			if c.key != "" {
				fromMenus = append(fromMenus, binding{strings.TrimSuffix(c.label, "…"), c.keys()})
			}
		})
	}
	others := []binding{
		{does: "Drawing"}, {"Zoom at the pointer", "Wheel"}, {"Pan", "Right or middle drag"}, {"Menu of a vertex or edge", "Right click"},
		{"Choose a colour", "1 to 9, 0"}, {"Nudge the selection, or pan", "Arrows"}, {"Select nothing", "Escape"}, {does: "Tools"},
	}
	for _, t := range tools[:sourceTool] {
		others = append(others, binding{t.name, strings.ToUpper(string(t.key))})
	}
	others = append(others, []binding{
		{does: "Play"}, {"Hint", "H"}, {"Take back a move", "Backspace"},
		{does: "Solution"}, {"Step", "Left, Right"}, {"Start, end", "Home, End"}, {"Animate or pause", "Space"},
		{does: "Library"}, {"Select several", "Ctrl or Shift click"}, {"Previous, next", "Up, Down"}, {"Rename", "F2"}, {"Move to the trash", "Delete"},
	}...)
	s.dialogs.Show(&dialogs.Dialog{Title: "Keys and mouse", Body: widgets.Row(20, nil, bindingTable(others), bindingTable(fromMenus))})
}

func bindingTable(bindings []binding) fyne.CanvasObject {
	table := widgets.NewTable(func(row, column int) widgets.Cell {
		if column == 1 {
			return widgets.Cell{Text: bindings[row].keys, Ink: look.Accent}
		}
		return widgets.Cell{Text: bindings[row].does, Bold: bindings[row].keys == ""}
	}, growing(field("", 100, fyne.TextAlignLeading)), field("", 140, fyne.TextAlignTrailing))
	table.Headless, table.Rows, table.RowHeight = true, len(bindings), 22
	return widgets.AtLeast(350, 440, widgets.On(look.Paper, table))
}
