package format

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/floodlab/floodlab/model"
)

const linesExtension = ".lines"

var linesFormat = Format{
	Name:        "lines",
	Description: "One square board per line, row by row",
	Extensions:  []string{linesExtension},
	Several:     true,
	detect:      detectLines,
	read:        readLines,
	write:       writeLines,
}

// shortestLine is the length from which a line is more likely a board than a row.
const shortestLine = 100

// side returns the side of a square of n cells, or 0 if there is none.
func side(n int) int {
	if s := int(math.Sqrt(float64(n))); s*s == n {
		return s
	}
	return 0
}

// detectLines goes by most lines, so that a faulty one is reported as such.
func detectLines(in *input) bool {
	hinted := in.extension == linesExtension
	boards, others, run, length := 0, 0, 0, 0
	for l := range in.lines() {
		text := l.bare()
		if len(text) > utf8.UTFMax*mostCells {
			return false // for the reader of grids to refuse, or to split
		}
		n := utf8.RuneCountInString(text)
		if side(n) == 0 || (n < shortestLine && !hinted) || strings.ContainsAny(text, " \t,;") {
			if others++; others > boards+headLines {
				return false
			}
			continue
		}
		if l.gap && run == n && !hinted {
			return false // the first of several square grids
		}
		if l.gap {
			run = 0
		}
		boards, run, length = boards+1, run+1, n
	}
	return boards > 0 && boards >= others && (hinted || boards != length)
}

func readLines(in *input) error {
	style, byLength := &rowStyle{}, in.guessed && in.extension != linesExtension
	_, rows := in.sample()
	body := bodyOf(rows, style)
	for l := range in.lines() {
		// Where boards may be small, a short line that can be one is one.
		text := l.bare()
		isBoard := !byLength && side(utf8.RuneCountInString(text)) > 0 && !strings.ContainsFunc(text, isFiller)
		if isComment(l) || (len(in.puzzles) == 0 && !isBoard && body.isTitle(l)) {
			in.noteTitle(l)
		} else if err := in.readLine(l, style); err != nil {
			return atLine(l.number, err)
		}
	}
	if byLength && len(in.puzzles) > 1 {
		in.note("read as %d boards, one per line; if the lines are the rows of one board, use --format grid", len(in.puzzles))
	}
	return nil
}

func (in *input) readLine(l line, style *rowStyle) error {
	cells, _ := style.split(l) // characters always split
	if len(cells) == mostCells {
		return fmt.Errorf("the board has %w", errVertices)
	}
	if err := checkCharacters(l); err != nil {
		return err
	}
	n := side(len(cells))
	if n == 0 {
		return fmt.Errorf("%d cells do not make a square board; if the lines are the rows of one board, use --format grid", len(cells))
	}
	board := in.newCells(len(cells))
	if err := board.add(cells...); err != nil {
		return err
	}
	_, err := in.addBoard(board, model.Square, n)
	return err
}

func writeLines(out *output) error {
	if err := out.needSquares(true); err != nil {
		return err
	}
	for _, p := range out.puzzles {
		if b := p.Board; b.Rows != b.Cols {
			return fmt.Errorf("holds boards as wide as they are high, and %s is %d×%d", quote(p.Name), b.Cols, b.Rows)
		}
		names, err := out.symbols(p)
		if err != nil {
			return err
		}
		out.writeCells(p.Colours, names, "")
		out.WriteByte('\n')
		if n := len(p.Colours); n < shortestLine || n == len(out.puzzles) {
			out.note("this file could pass for a grid: name it *%s, or read it with --format lines", linesExtension)
		}
	}
	out.drops(puzzleName, puzzleNote, tags, root, linkSet, shades, unusedColours)
	return nil
}
