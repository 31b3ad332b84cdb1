package widgets

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/floodlab/floodlab/ui/internal/look"
)

const (
	headerHeight = 26
	cellMargin   = 6
)

// tableBody is as large as the whole table, and draws the part in view.
type tableBody struct {
	widget.BaseWidget
	table    *Table
	hovered  int
	modifier fyne.KeyModifier
	clicks   DoubleClick
}

// edges returns where each column starts, and where the last one ends.
func (b *tableBody) edges(width float32) []float32 {
	spare, growing := width-2*cellMargin, float32(0)
	for _, f := range b.table.Fields {
		if spare -= f.Width; f.Grow {
			growing++
		}
	}
	edges := []float32{cellMargin}
	for i, f := range b.table.Fields {
		if f.Grow {
			f.Width += max(spare, 0) / growing
		}
		edges = append(edges, edges[i]+f.Width)
	}
	return edges
}

// locate returns the cell at a position: row -1 is the header, and -2 is nothing.
func (b *tableBody) locate(at fyne.Position) (row, column int) {
	t, edges := b.table, b.edges(b.Size().Width)
	for column+2 < len(edges) && at.X >= edges[column+1] && at.X-t.scroll.Offset.X >= edges[1] {
		column++
	}
	if at.Y-t.scroll.Offset.Y < t.Height(0) {
		return -1, column
	}
	if heading, pinned := b.pinned(); pinned && at.Y-t.scroll.Offset.Y < t.RowHeight {
		return heading, column
	}
	if row = int((at.Y - t.Height(0)) / t.RowHeight); row >= t.Rows {
		return -2, column
	}
	return row, column
}

// pinned returns the heading that has scrolled away from the rows at the top, if one has.
func (b *tableBody) pinned() (heading int, ok bool) {
	t := b.table
	top := int(t.scroll.Offset.Y / t.RowHeight)
	if t.Heading == nil || t.scroll.Offset.Y <= 0 || top+1 >= t.Rows {
		return 0, false
	}
	return t.Heading(top), t.Heading(top) == t.Heading(top+1)
}

func (b *tableBody) MouseDown(e *desktop.MouseEvent) { b.modifier = e.Modifier }
func (b *tableBody) MouseUp(*desktop.MouseEvent)     {}
func (b *tableBody) MouseIn(e *desktop.MouseEvent)   { b.MouseMoved(e) }
func (b *tableBody) MouseOut()                       { update(b, &b.hovered, -1) }

func (b *tableBody) MouseMoved(e *desktop.MouseEvent) {
	if row, _ := b.locate(e.Position); b.table.OnClick != nil {
		update(b, &b.hovered, row)
	}
}

func (b *tableBody) Tapped(e *fyne.PointEvent) {
	t := b.table
	if c := fyne.CurrentApp().Driver().CanvasForObject(t); c != nil && t.OnKey != nil {
		c.Focus(b)
	} else if c != nil {
		c.Unfocus()
	}
	switch row, column := b.locate(e.Position); {
	case row == -1 && t.OnSort != nil:
		t.SortBy, t.Descending = column, t.SortBy == column && !t.Descending
		t.OnSort()
	case row >= 0 && t.OnClick != nil:
		t.OnClick(Click{row, column, e.Position.X, b.modifier, b.clicks.Press(e.Position)})
	}
}

func (b *tableBody) TappedSecondary(e *fyne.PointEvent) {
	if row, _ := b.locate(e.Position); row >= 0 && b.table.OnMenu != nil {
		b.table.OnMenu(row, e.AbsolutePosition)
	}
}

func (b *tableBody) FocusGained() {}
func (b *tableBody) FocusLost()   {}

func (b *tableBody) TypedRune(r rune) {
	if typed := fyne.CurrentApp().Driver().CanvasForObject(b.table).OnTypedRune(); typed != nil {
		typed(r)
	}
}

func (b *tableBody) TypedKey(e *fyne.KeyEvent) {
	if b.table.OnKey == nil || !b.table.OnKey(e.Name) {
		passKey(b.table, e)
	}
}

// passKey hands a key that a focused widget does not want to its window.
func passKey(from fyne.CanvasObject, e *fyne.KeyEvent) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(from); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(e)
	}
}

func (b *tableBody) CreateRenderer() fyne.WidgetRenderer {
	return &sketch{widget: b, draw: b.draw, minSize: func() fyne.Size {
		edges := b.edges(0)
		return fyne.NewSize(edges[len(edges)-1]+cellMargin, b.table.Height(b.table.Rows))
	}}
}

func (b *tableBody) draw(s *sketch, size fyne.Size) {
	t, edges := b.table, b.edges(size.Width)
	view := area{t.scroll.Offset.X, t.scroll.Offset.Y, t.Size().Width, t.Size().Height}
	if t.Rows == 0 {
		p := pen{ink: theme.Color(look.Muted), align: fyne.TextAlignCenter}
		for i, line := range p.wrap(t.Empty, view.w-32, 5) {
			s.text(area{view.x + 16, 16 + 19*float32(i), view.w - 32, 19}, line, p)
		}
		return
	}
	for row := max(int(view.y/t.RowHeight), 0); row < t.Rows && t.Height(row) < view.y+view.h; row++ {
		at := area{view.x, t.Height(row), view.w, t.RowHeight}
		switch {
		case t.Chosen != nil && t.Chosen(row):
			s.box(at.inset(cellMargin-2, 1), theme.Color(look.Chosen), corner)
		case row == b.hovered:
			s.box(at.inset(cellMargin-2, 1), theme.Color(look.Hover), corner)
		}
		b.drawRow(s, at, edges, func(column int) Cell { return t.Cell(row, column) })
	}
	if heading, pinned := b.pinned(); pinned {
		b.drawPinned(s, area{view.x, view.y, view.w, t.RowHeight}, edges, func(column int) Cell { return t.Cell(heading, column) })
	} else if !t.Headless {
		b.drawPinned(s, area{view.x, view.y, view.w, headerHeight}, edges, b.title)
	}
}

func (b *tableBody) drawPinned(s *sketch, at area, edges []float32, cell func(column int) Cell) {
	s.box(at, theme.Color(b.table.Ground), 0)
	s.box(area{at.x, at.y + at.h - 1, at.w, 1}, theme.Color(look.Rule), 0)
	b.drawRow(s, at, edges, cell)
}

func (b *tableBody) title(column int) Cell {
	t := b.table
	cell := t.Fields[column].Title
	cell.Ink = look.Muted
	if cell.Swatch != nil && t.Fields[column].Width < 60 {
		cell.Text = ""
	}
	if t.OnSort != nil && t.SortBy == column {
		cell.Ink, cell.Icon = look.Accent, "up"
		if t.Descending {
			cell.Icon = "down"
		}
	}
	return cell
}

func (b *tableBody) drawRow(s *sketch, row area, edges []float32, cell func(column int) Cell) {
	for column, field := range b.table.Fields {
		at := area{edges[column], row.y, edges[column+1] - edges[column], row.h}
		if column == 0 {
			at.x += row.x
		} else if at.x+at.w/4 < row.x+edges[1] || at.x > row.x+row.w {
			continue
		}
		drawCell(s, at.inset(4, 0), cell(column), field.Align)
	}
}

func drawCell(s *sketch, at area, c Cell, align fyne.TextAlign) {
	const iconSide, swatchSide = 14, 16
	ink := cmp.Or(c.Ink, look.Ink)
	p := pen{ink: theme.Color(ink), bold: c.Bold, keepEnd: c.Picture != nil}
	width := p.measure(c.Text).Width
	if c.Icon != "" {
		width += iconSide + 3
	}
	if c.Swatch != nil {
		width += swatchSide + min(6, float32(6*len(c.Text)))
	}
	if spare := max(at.w-width, 0); align == fyne.TextAlignCenter {
		at.x, at.w = at.x+spare/2, at.w-spare/2
	} else if align == fyne.TextAlignTrailing {
		at.x, at.w = at.x+spare, at.w-spare
	}
	if c.Icon != "" {
		s.icon(at.take(iconSide, 3), c.Icon, ink)
	}
	if c.Picture != nil {
		s.picture(at.take(at.h-6, 8), c.Picture)
	}
	if c.Swatch != nil {
		square := at.take(swatchSide, 6)
		s.swatch(square, c.Swatch)
		s.text(square.inset(-2, 0), c.Mark, markPen(c.Swatch))
	}
	if c.Detail != "" {
		at = at.inset(0, (at.h-32)/2)
		at.h = 17
		s.text(area{at.x, at.y + at.h, at.w, 15}, c.Detail, pen{ink: theme.Color(look.Muted), size: theme.SizeNameCaptionText})
	}
	s.text(at, c.Text, p)
}
