package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// shelfPage shows a collection, or the trash, as a sortable table.
type shelfPage struct {
	*librarian
	thumbnails *thumbnails
	rows       []app.Summary
	// sorted is the shelf that rows were made from.
	sorted *shelf

	content                       *fyne.Container
	table                         *widgets.Table
	title, subtitle, footnote     *widgets.Text
	solve, restore, trash         *widgets.Button
	forShelf, forTrash, forPicked fyne.CanvasObject
	duplicates                    *widgets.Button
}

func newShelfPage(l *librarian, thumbnails *thumbnails, generate func()) *shelfPage {
	p := &shelfPage{librarian: l, thumbnails: thumbnails}
	p.table = widgets.NewTable(p.cell, growing(field("Name", 280, fyne.TextAlignLeading)))
	for _, column := range shelfColumns {
		p.table.Fields = append(p.table.Fields, growing(field(column.title, column.width, fyne.TextAlignTrailing)))
	}
	p.table.RowHeight, p.table.Ground, p.table.SortBy = 36, look.Paper, none
	p.table.Chosen = func(row int) bool { return l.picked[p.rows[row].ID] }
	p.table.OnClick, p.table.OnMenu, p.table.OnKey, p.table.OnSort = p.click, p.menu, p.key, p.list
	p.build(generate)
	listen(p.list, &l.listed)
	listen(p.refresh, &l.moved, &l.jobs.changed)
	listen(p.table.Refresh, &thumbnails.ready)
	return p
}

func (p *shelfPage) build(generate func()) {
	button := func(icon, label string, tapped func()) *widgets.Button {
		return p.tips.Button(icon, label, "", tapped).Styled(widgets.Filled)
	}
	p.title, p.subtitle, p.footnote = widgets.NewHeading(""), widgets.NewText("", look.Muted), widgets.NewText("", look.Muted)
	p.solve = button("play", "Solve all", p.toggleSolving).Styled(widgets.Primary)
	p.forShelf = widgets.Row(6, nil, p.solve, button("add", "Generate…", generate),
		button("", "Export…", func() { p.exporter.exportCollection(p.here()) }),
		p.menuButton("more", "", "Rename or delete the collection", func() []*command { return p.shelfCommands(*p.shown) }))
	p.forTrash = button("trash", "Empty the trash…", p.askEmptyTrash)
	p.restore, p.trash, p.duplicates = button("undo", "Restore", p.restorePicked), button("trash", "Delete", p.trashPicked), button("", "Duplicate", p.duplicate)
	p.forPicked = widgets.Row(6, nil, p.restore, p.duplicates, p.menuButton("", "Move to…", "", p.moveCommands).Styled(widgets.Filled), p.trash)
	names, table := widgets.Column(0, nil, p.title, p.subtitle), widgets.Pad(4, 0, p.table)
	p.content = widgets.On(look.Paper, widgets.Column(0, table,
		widgets.Pad(14, 7, widgets.Row(10, names, names, p.forShelf, p.forTrash)), widgets.Rule(), table, widgets.Rule(),
		widgets.Pad(14, 5, widgets.Row(6, p.footnote, p.footnote, p.forPicked, p.copyButton(p.table)))))
}

func (p *shelfPage) toggleSolving() {
	if running := p.jobs.find(solveAllTitle(p.here())); running != nil {
		running.cancel()
	} else {
		p.solveAll(p.here())
	}
}

// list sorts the shelf's puzzles into rows.
func (p *shelfPage) list() {
	if p.sorted, p.rows = p.shown, nil; p.shown != nil {
		p.rows = slices.Clone(p.puzzles[*p.shown])
	}
	p.order = ordering{p.table.SortBy, p.table.Descending}
	p.order.sort(p.rows)
	p.refresh()
}

func (p *shelfPage) refresh() {
	if p.sorted != p.shown {
		p.list()
		p.table.Reveal(0)
		return
	}
	if p.shown != nil {
		p.showHeader(*p.shown)
	}
	p.table.SetRows(len(p.rows))
	widgets.Arrange(p.content)
}

func (p *shelfPage) showHeader(s shelf) {
	subtitle, footnote := tally(p.rows), "Double-click a puzzle to open it. Click a heading to sort; Free and Fixed are the fewest moves."
	p.table.Empty = "This collection is empty. Generate some puzzles, or drop files on the window."
	if s.trash {
		subtitle, footnote, p.table.Empty = count(len(p.rows), "puzzle"), "Select puzzles to restore them.", "The trash is empty."
	}
	if p.search != "" {
		subtitle, p.table.Empty = subtitle+"  ·  matching "+quoted(p.search), "Nothing here matches the search."
	}
	if len(p.picked) > 0 {
		footnote = p.describePicked() + " selected"
	}
	p.title.Set(s.name, look.Ink)
	p.subtitle.Set(subtitle, look.Muted)
	p.footnote.Set(footnote, look.Muted)
	if p.solve.SetFace("play", "Solve all"); p.jobs.find(solveAllTitle(s.name)) != nil {
		p.solve.SetFace("pause", "Stop solving")
	}
	p.solve.SetEnabled(len(p.rows) > 0)
	widgets.Show(p.forShelf, !s.trash)
	widgets.Show(p.forTrash, s.trash && len(p.rows) > 0)
	widgets.Show(p.forPicked, len(p.picked) > 0)
	widgets.Show(p.restore, s.trash)
	widgets.Show(p.trash, !s.trash)
	widgets.Show(p.duplicates, !s.trash)
}

func (p *shelfPage) cell(row, column int) widgets.Cell {
	if column > 0 {
		return shelfColumns[column-1].cell(p.rows[row])
	}
	cell := widgets.Cell{Text: p.rows[row].Name}
	if p.table.InView(row) {
		cell.Picture = p.thumbnails.of(p.rows[row])
	}
	return cell
}

func (p *shelfPage) click(c widgets.Click) {
	if p.pick(p.rows, c.Row, c.Modifier) && c.Double {
		p.openPicked()
	}
}

func (p *shelfPage) openPicked() {
	if p.shown.trash {
		p.toast.offer("A puzzle in the trash must be restored to be opened.", "Restore", p.restorePicked)
		return
	}
	p.window.Canvas().Unfocus()
	p.doc.open(p.anchor)
}

func (p *shelfPage) menu(row int, at fyne.Position) {
	if !p.picked[p.rows[row].ID] {
		p.pick(p.rows, row, 0)
	}
	p.popUp(at, p.puzzleCommands()...)
}

func (p *shelfPage) key(key fyne.KeyName) bool {
	if p.shown == nil {
		return false
	}
	if widgets.IsReturn(key) && len(p.picked) > 0 {
		p.openPicked()
		return true
	}
	row, handled := p.listKey(p.rows, key)
	if row != none {
		p.table.Reveal(row)
	}
	return handled
}
