package ui

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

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

// shelfColumn is a column of the table, and the number by which it sorts.
type shelfColumn struct {
	title string
	width float32
	cell  func(app.Summary) widgets.Cell
	key   func(app.Summary) int
}

func countColumn(title string, of func(app.Summary) int) shelfColumn {
	return shelfColumn{title, 82, func(p app.Summary) widgets.Cell { return widgets.Cell{Text: grouped(of(p))} }, of}
}

func figureColumn(title string, of func(app.Summary) app.Figure) shelfColumn {
	return shelfColumn{title, 84, func(p app.Summary) widgets.Cell { return figureCell(of(p)) }, func(p app.Summary) int {
		if f := of(p); f.Known {
			return f.Upper*math.MaxInt16 + f.Lower
		}
		return none
	}}
}

// shelfColumns follow the name.
var shelfColumns = []shelfColumn{
	countColumn("Vertices", func(p app.Summary) int { return p.Vertices }),
	countColumn("Regions", func(p app.Summary) int { return p.Regions }),
	countColumn("Colours", func(p app.Summary) int { return p.Colours }),
	figureColumn("Free", func(p app.Summary) app.Figure { return p.Free }),
	figureColumn("Fixed", func(p app.Summary) app.Figure { return p.Fixed }),
	{"Status", 96, func(p app.Summary) widgets.Cell { return statusCells[statusRank(p)] }, statusRank},
	{"Time", 80, timeCell, func(p app.Summary) int { return int((p.Free.Elapsed + p.Fixed.Elapsed).Microseconds()) }},
}

var statusCells = []widgets.Cell{
	{Text: "optimal", Ink: look.Good},
	{Text: "not proven", Ink: look.Caution},
	{Text: "partly solved", Ink: look.Muted},
	{Text: "unsolved", Ink: look.Muted},
}

func statusRank(p app.Summary) int {
	switch {
	case p.Status() == "optimal":
		return 0
	case p.Free.Known:
		return 1
	case p.Fixed.Known:
		return 2
	}
	return 3
}

func timeCell(p app.Summary) widgets.Cell {
	if !p.Free.Known && !p.Fixed.Known {
		return widgets.Cell{}
	}
	return widgets.Cell{Text: duration(p.Free.Elapsed + p.Fixed.Elapsed), Ink: look.Muted}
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

// ordering is a column to sort by, or none for the order in which puzzles were added.
type ordering struct {
	column     int
	descending bool
}

func (o ordering) sort(rows []app.Summary) {
	if o.column == 0 {
		sortByName(rows)
	} else if o.column != none {
		key := shelfColumns[o.column-1].key
		slices.SortStableFunc(rows, func(a, b app.Summary) int { return cmp.Compare(key(a), key(b)) })
	}
	if o.descending {
		slices.Reverse(rows)
	}
}

// sortByName puts "board 9" before "Board 10".
func sortByName(rows []app.Summary) {
	order, keys := collate.New(language.Und, collate.Numeric, collate.IgnoreCase), make(map[int64][]byte, len(rows))
	var buffer collate.Buffer
	for _, row := range rows {
		keys[row.ID] = order.KeyFromString(&buffer, row.Name)
	}
	slices.SortFunc(rows, func(a, b app.Summary) int { return bytes.Compare(keys[a.ID], keys[b.ID]) })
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
