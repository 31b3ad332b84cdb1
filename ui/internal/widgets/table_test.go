package widgets

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"

	"github.com/floodlab/floodlab/ui/internal/look"
)

func TestALongTableAsksOnlyForRowsInView(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(look.Theme(look.Light))
	asked := map[int]bool{}
	table := NewTable(func(row, _ int) Cell {
		asked[row] = true
		return Cell{Text: fmt.Sprint(row)}
	}, Field{Width: 100}, Field{Width: 100})
	var clicked Click
	table.OnClick, table.OnSort = func(c Click) { clicked = c }, func() {}
	test.NewTempWindow(t, table).Resize(fyne.NewSize(300, 300))
	table.SetRows(100_000)
	table.Reveal(50_000)
	assert.True(t, asked[50_000])
	assert.Less(t, len(asked), 40)

	test.TapAt(table.body, fyne.NewPos(150, table.Height(50_000)+5))
	assert.Equal(t, Click{Row: 50_000, Column: 1, X: 150}, clicked)
	test.TapAt(table.body, table.scroll.Offset.AddXY(150, 5))
	assert.Equal(t, 1, table.SortBy)
}

func TestCopiedTextStaysText(t *testing.T) {
	test.NewTempApp(t)
	texts := []string{"=1+1", "a\tb\nc"}
	table := NewTable(func(row, _ int) Cell { return Cell{Text: texts[row]} }, Field{Title: Cell{Text: "Name"}})
	table.Rows = len(texts)
	assert.Equal(t, "Name\n'=1+1\na b c\n", table.Text())
}
