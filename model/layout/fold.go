package layout

import (
	"math"

	"github.com/floodlab/floodlab/model"
)

// Beyond these lengths a straight path or a round cycle is mostly empty space.
const (
	longestLine = 10
	longestRing = 48
)

// foldRow is the height of a row of a folded chain: enough to tell along from across.
const foldRow = 1.25

// foldedPath runs a path back and forth in rows.
func (s island) foldedPath() []model.Point {
	at := make([]model.Point, len(s.next))
	cols := len(at)
	if cols > longestLine {
		cols = int(math.Ceil(math.Sqrt(float64(len(at)) * aspect * foldRow)))
	}
	for i, v := range s.walk() {
		row, col := i/cols, i%cols
		if row%2 == 1 {
			col = cols - 1 - col
		}
		at[v] = model.Point{X: float64(col), Y: float64(row) * foldRow}
	}
	return at
}

// foldedCycle runs a cycle back and forth in an even number of rows, and home up their left side.
func (s island) foldedCycle() []model.Point {
	order := s.walk()
	rows := 2 * int(math.Round(math.Sqrt(float64(len(order))/(aspect*foldRow))/2))
	folded := len(order) - rows
	width := float64(folded)/float64(rows) - 1
	at := make([]model.Point, len(order))
	for row := range rows {
		y := float64(row) * foldRow
		vertices := order[row*folded/rows : (row+1)*folded/rows]
		for i, v := range vertices {
			x := width * float64(i) / float64(len(vertices)-1)
			if row%2 == 1 {
				x = width - x
			}
			at[v] = model.Point{X: x, Y: y}
		}
		at[order[len(order)-1-row]] = model.Point{X: -foldRow, Y: y}
	}
	return at
}
