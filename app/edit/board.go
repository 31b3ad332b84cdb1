package edit

import (
	"errors"
	"fmt"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Blank returns an empty graph if board is nil, or else a board of one colour.
func Blank(name string, board *model.Board) (*model.Puzzle, error) {
	p := &model.Puzzle{Name: name}
	for _, name := range colourNames[:4] {
		p.Palette = append(p.Palette, model.Colour{Name: name})
	}
	if board == nil {
		return p, nil
	}
	p.Board = &model.Board{Shape: board.Shape}
	return Resize(board.Rows, board.Cols, 0).Apply(p)
}

// Resize changes a board's size. Cells keep their row and column, and new
// ones get the given colour.
func Resize(rows, cols, colour int) Edit {
	return Edit{func(p *model.Puzzle) error {
		switch {
		case p.Board == nil:
			return errors.New("only a board can be resized")
		case rows < 1 || cols < 1:
			return errors.New("a board needs at least one row and one column")
		case rows > model.MaxVertices/cols:
			return fmt.Errorf("a board of %d by %d is too large: the limit is %d cells", cols, rows, model.MaxVertices)
		}
		old, colours := *p.Board, slices.Repeat([]int{colour}, rows*cols)
		for r := range min(rows, old.Rows) {
			copy(colours[r*cols:(r+1)*cols], p.Colours[r*old.Cols:(r+1)*old.Cols])
		}
		p.Board, p.Colours = &model.Board{Shape: old.Shape, Rows: rows, Cols: cols}, colours
		renumberChosen(p, func(v int) int {
			if v%old.Cols >= cols {
				return gone
			}
			return v/old.Cols*cols + v%old.Cols
		})
		return nil
	}}
}

// ToGraph turns a board into a graph with a vertex for each cell.
func ToGraph() Edit {
	return Edit{func(p *model.Puzzle) error {
		*p = *p.AsGraph()
		return nil
	}}
}
