package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// sidebar is the left pane: the search field, and the collections with their puzzles.
type sidebar struct {
	*librarian
	thumbnails *thumbnails
	unfolded   map[shelf]bool
	rows       []sidebarRow
	// revealed is the puzzle that the list last scrolled to.
	revealed int64

	content fyne.CanvasObject
	entry   *widgets.Entry
	table   *widgets.Table
}

// sidebarRow is a puzzle of a shelf, or with index none the shelf's heading.
type sidebarRow struct {
	shelf shelf
	index int
}

func newSidebar(l *librarian, thumbnails *thumbnails, create func() []*command) *sidebar {
	b := &sidebar{librarian: l, thumbnails: thumbnails, unfolded: map[shelf]bool{}, entry: widgets.NewEntry("")}
	b.entry.PlaceHolder, b.entry.OnChanged, b.entry.OnSubmitted = "Search", l.setSearch, b.openFirst
	b.table = widgets.NewTable(b.cell, growing(field("", 100, fyne.TextAlignLeading)), field("", 62, fyne.TextAlignTrailing))
	b.table.Headless, b.table.RowHeight, b.table.Empty = true, 42, "No name, tag or note has these words."
	b.table.Chosen, b.table.OnClick, b.table.OnMenu, b.table.OnKey = b.chosen, b.click, b.menu, b.key
	b.table.Heading = func(row int) int { return row - 1 - b.rows[row].index }
	add := l.menuButton("add", "New", "", create).Styled(widgets.Primary)
	b.content = widgets.AtLeast(210, 0, widgets.Column(0, b.table, widgets.Pad(10, 10, widgets.Row(6, b.entry, b.entry, add)), b.table))
	listen(b.refresh, &l.listed, &l.moved)
	listen(func() { b.entry.SetText("") }, &l.arriving)
	listen(b.table.Refresh, &thumbnails.ready)
	return b
}

func (b *sidebar) isUnfolded(s shelf) bool { return !s.trash && (b.unfolded[s] || b.search != "") }

func (b *sidebar) refresh() {
	var reveal *sidebarRow
	if b.listedFor != "" {
		b.revealed = 0 // so that the list returns to the open puzzle after the search
	} else if b.doc.isOpen() && b.doc.current.entry.ID != b.revealed {
		if s, index := b.find(b.doc.current.entry.ID); index != none {
			b.revealed, b.unfolded[s], reveal = b.doc.current.entry.ID, true, &sidebarRow{s, index}
		}
	}
	b.rows = b.rows[:0]
	for _, s := range b.shelves {
		if b.search == "" || len(b.puzzles[s]) > 0 {
			b.rows = append(b.rows, sidebarRow{s, none})
		}
		for i := 0; b.isUnfolded(s) && i < len(b.puzzles[s]); i++ {
			b.rows = append(b.rows, sidebarRow{s, i})
		}
	}
	if b.table.SetRows(len(b.rows)); reveal != nil {
		b.table.Reveal(slices.Index(b.rows, *reveal))
	}
}

func (b *sidebar) cell(row, column int) widgets.Cell {
	r := b.rows[row]
	switch {
	case r.index != none && column == 0:
		p := b.puzzles[r.shelf][r.index]
		return widgets.Cell{Text: p.Name, Detail: count(p.Regions, "region"), Picture: b.thumbnails.of(p)}
	case r.index != none:
		return figureCell(b.puzzles[r.shelf][r.index].Free)
	case column > 0:
		return widgets.Cell{Text: grouped(len(b.puzzles[r.shelf])), Ink: look.Muted}
	case r.shelf.trash:
		return widgets.Cell{Text: r.shelf.name, Icon: "trash", Ink: look.Muted}
	case b.isUnfolded(r.shelf):
		return widgets.Cell{Text: r.shelf.name, Icon: "down", Bold: true}
	}
	return widgets.Cell{Text: r.shelf.name, Icon: "next", Bold: true}
}

func (b *sidebar) chosen(row int) bool {
	r := b.rows[row]
	if r.index == none {
		return b.shown != nil && *b.shown == r.shelf
	}
	return b.picked[b.puzzles[r.shelf][r.index].ID]
}

// click on a heading's arrow folds it; on its name, it shows the collection's table.
func (b *sidebar) click(c widgets.Click) {
	const arrowWidth = 28
	switch r := b.rows[c.Row]; {
	case r.index != none:
		if b.pick(b.puzzles[r.shelf], r.index, c.Modifier) {
			b.doc.open(b.anchor)
		}
	case !r.shelf.trash && (c.X < arrowWidth || b.chosen(c.Row)):
		b.unfolded[r.shelf] = !b.unfolded[r.shelf]
		b.refresh()
		b.table.Reveal(c.Row)
	default:
		b.showShelf(r.shelf)
	}
}

func (b *sidebar) menu(row int, at fyne.Position) {
	r := b.rows[row]
	if r.index == none {
		b.popUp(at, b.shelfCommands(r.shelf)...)
		return
	}
	if !b.chosen(row) {
		b.click(widgets.Click{Row: row})
	}
	b.popUp(at, b.puzzleCommands()...)
}

func (b *sidebar) key(key fyne.KeyName) bool {
	s, _ := b.find(b.anchor)
	row, handled := b.listKey(b.puzzles[s], key)
	if row != none && !s.trash {
		b.doc.open(b.anchor)
	}
	return handled
}

func (b *sidebar) openFirst(string) {
	b.reload(func() {
		if row := slices.IndexFunc(b.rows, func(r sidebarRow) bool { return r.index != none }); row >= 0 {
			b.window.Canvas().Unfocus()
			b.click(widgets.Click{Row: row})
		}
	})
}
