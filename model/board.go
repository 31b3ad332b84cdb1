package model

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Shape is the tiling of a board.
type Shape string

// The tilings.
const (
	// Square cells touch along their four sides.
	Square Shape = "square"
	// Hexagon cells stand on a corner; every second row is shifted right.
	Hexagon Shape = "hexagon"
	// Triangle cells fill a rectangle; r1c1 is at the top and points up.
	Triangle Shape = "triangle"
	// SkewTriangle is the tiling of KAMI 2. Every row starts with a triangle
	// that points up, and lies above the row before, half a triangle further right.
	SkewTriangle Shape = "skew-triangle"
)

// Board is a tiling of Rows × Cols cells, numbered row by row. In its
// geometry a cell is one unit wide.
type Board struct {
	Shape      Shape
	Rows, Cols int
}

const (
	rowHeight = 0.8660254037844386 // of unit triangles and hexagons: √3/2
	hexRadius = rowHeight * 2 / 3
)

// Outline appends the corners of a cell to buf, clockwise.
func (b Board) Outline(cell int, buf []Point) []Point {
	c := b.Centre(cell)
	x, y := c.X, c.Y
	switch {
	case b.Shape == Square:
		return append(buf, Point{x - .5, y - .5}, Point{x + .5, y - .5}, Point{x + .5, y + .5}, Point{x - .5, y + .5})
	case b.Shape == Hexagon:
		const r = hexRadius
		return append(buf, Point{x, y - r}, Point{x + .5, y - r/2}, Point{x + .5, y + r/2},
			Point{x, y + r}, Point{x - .5, y + r/2}, Point{x - .5, y - r/2})
	case b.pointsUp(cell):
		return append(buf, Point{x, y - rowHeight*2/3}, Point{x + .5, y + rowHeight/3}, Point{x - .5, y + rowHeight/3})
	default:
		return append(buf, Point{x - .5, y - rowHeight/3}, Point{x + .5, y - rowHeight/3}, Point{x, y + rowHeight*2/3})
	}
}

// Centre returns the centre of a cell.
func (b Board) Centre(cell int) Point {
	row := cell / b.Cols
	r, c := float64(row), float64(cell%b.Cols)
	switch b.Shape {
	case Square:
		return Point{c + .5, r + .5}
	case Hexagon:
		return Point{c + .5 + float64(row%2)/2, r*rowHeight + hexRadius}
	case SkewTriangle:
		c, r = c+r, float64(b.Rows-1)-r
	}
	if b.pointsUp(cell) {
		return Point{c/2 + .5, (r + 2.0/3) * rowHeight}
	}
	return Point{c/2 + .5, (r + 1.0/3) * rowHeight}
}

func (b Board) pointsUp(cell int) bool {
	if b.Shape == SkewTriangle {
		return cell%b.Cols%2 == 0
	}
	return (cell/b.Cols+cell%b.Cols)%2 == 0
}

func (b Board) eachEdge(visit func(a, b int)) {
	for r := range b.Rows {
		for c := range b.Cols {
			cell := r*b.Cols + c
			if c+1 < b.Cols {
				visit(cell, cell+1)
			}
			if r+1 == b.Rows {
				continue
			}
			first, last := b.touchedInNextRow(r, c)
			for next := max(first, 0); next <= min(last, b.Cols-1); next++ {
				visit(cell, (r+1)*b.Cols+next)
			}
		}
	}
}

// touchedInNextRow returns the columns of row r+1 that touch cell (r, c).
func (b Board) touchedInNextRow(r, c int) (first, last int) {
	switch {
	case b.Shape == Square, b.Shape == Triangle && (r+c)%2 == 0:
		return c, c
	case b.Shape == Hexagon:
		return c - 1 + r%2, c + r%2
	case b.Shape == SkewTriangle && c%2 == 1:
		return c - 1, c - 1
	}
	return 0, -1
}

func (b Board) cellName(cell int) string {
	return "r" + strconv.Itoa(cell/b.Cols+1) + "c" + strconv.Itoa(cell%b.Cols+1)
}

func (p *Puzzle) findCell(name string) (int, error) {
	b, lower := p.Board, strings.ToLower(name)
	switch lower {
	case "top-left":
		return p.nearestCell(0)
	case "centre", "center":
		if middle := b.Rows/2*b.Cols + b.Cols/2; p.Has(middle) {
			return middle, nil
		}
		return p.nearestCell(.5)
	}
	rest, isCell := strings.CutPrefix(lower, "r")
	rowText, colText, _ := strings.Cut(rest, "c")
	r, rowErr := strconv.Atoi(rowText)
	c, colErr := strconv.Atoi(colText)
	if !isCell || rowErr != nil || colErr != nil || r < 1 || r > b.Rows || c < 1 || c > b.Cols {
		return 0, fmt.Errorf("unknown vertex %q (the cells are r1c1 to r%dc%d, top-left and centre)", name, b.Rows, b.Cols)
	}
	cell := (r-1)*b.Cols + c - 1
	if !p.Has(cell) {
		return 0, fmt.Errorf("cell %q is a hole", name)
	}
	return cell, nil
}

// nearestCell returns the cell nearest to the point that lies the given share
// of the way from the top left to the bottom right of the drawn cells.
func (p *Puzzle) nearestCell(share float64) (int, error) {
	low, high := Point{math.Inf(1), math.Inf(1)}, Point{}
	for v := range p.Colours {
		if p.Has(v) {
			at := p.Board.Centre(v)
			low, high = Point{min(low.X, at.X), min(low.Y, at.Y)}, Point{max(high.X, at.X), max(high.Y, at.Y)}
		}
	}
	best, least := -1, math.Inf(1)
	for v := range p.Colours {
		at := p.Board.Centre(v)
		if d := math.Hypot(low.X+share*(high.X-low.X)-at.X, low.Y+share*(high.Y-low.Y)-at.Y); p.Has(v) && d < least {
			best, least = v, d
		}
	}
	if best < 0 {
		return 0, errEmpty
	}
	return best, nil
}
