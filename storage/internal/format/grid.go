package format

import (
	"fmt"
	"math"
	"slices"

	"github.com/floodlab/floodlab/model"
)

var gridFormat = Format{
	Name:        "grid",
	Description: "A row of the board per line, as typed or saved from a spreadsheet",
	Extensions:  []string{".txt", ".grid", ".tsv"},
	Several:     true,
	read:        readGrid,
	write:       writeGrid,
}

// block is a run of rows between empty lines.
type block struct {
	rows []line
	// width does not count empty cells at the end of every row.
	width  int
	titled bool
}

func readGrid(in *input) error {
	all, rows := in.sample()
	style := styleOf(all, rows)
	blocks, err := in.blocks(bodyOf(rows, style))
	if err != nil {
		return err
	}
	for _, b := range in.boardsOf(blocks) {
		if err := in.readBlock(b, style); err != nil {
			return err
		}
	}
	if in.guessed && len(in.puzzles) > 0 {
		return in.checkGuess(style)
	}
	return nil
}

// blocks splits the file at its empty lines, and leaves out titles.
func (in *input) blocks(body body) ([]block, error) {
	var blocks []block
	// A file that has comments for titles has no other kind.
	titled, starting, commented := false, true, false
	for l := range in.lines() {
		comment := isComment(l)
		starting, commented = starting || l.gap || comment, commented || comment
		if comment || (starting && !commented && body.isTitle(l) && !body.startsRows(in.text, l)) {
			in.noteTitle(l)
			titled = true
			continue
		}
		if starting {
			blocks = append(blocks, block{titled: titled})
			titled, starting = false, false
		}
		cells, err := body.style.split(l)
		if err != nil {
			return nil, atLine(l.number, err)
		}
		b := &blocks[len(blocks)-1]
		b.rows, b.width = append(b.rows, l), max(b.width, len(filled(cells)))
		if len(b.rows)*b.width > model.MaxVertices || len(cells) == mostCells || onlyRows(blocks) {
			return nil, atLine(l.number, fmt.Errorf("the board has %w", errVertices))
		}
	}
	return blocks, nil
}

// onlyRows reports whether a file with an empty line after every row has just
// grown past the limit. It is true for one length of blocks at most.
func onlyRows(blocks []block) bool {
	return len(blocks) == model.MaxVertices/max(blocks[0].width, 1)+2 && len(blocks[len(blocks)-1].rows) == 1 &&
		!slices.ContainsFunc(blocks, func(b block) bool { return len(b.rows) > 1 || (b.titled && b.rows[0] != blocks[0].rows[0]) })
}

// closeUp joins the rows of a file that has empty lines after every row. Wider
// gaps and titles still part blocks.
func closeUp(blocks []block) []block {
	gap, least := func(i int) int { return blocks[i].rows[0].number - blocks[i-1].rows[0].number }, math.MaxInt
	for i, b := range blocks {
		if len(b.rows) > 1 {
			return blocks
		}
		if i > 0 {
			least = min(least, gap(i))
		}
	}
	var joined []block
	for i, b := range blocks {
		if i == 0 || b.titled || gap(i) > least {
			joined = append(joined, b)
		} else {
			last := &joined[len(joined)-1]
			last.rows, last.width = append(last.rows, b.rows...), max(last.width, b.width)
		}
	}
	return joined
}

// boardsOf decides whether empty lines part boards, or are strays within one.
func (in *input) boardsOf(blocks []block) []block {
	if blocks = closeUp(blocks); len(blocks) < 2 {
		return blocks
	}
	var whole block
	sameHeight, sameWidth, titled, lowest := true, true, true, len(blocks[0].rows)
	for _, b := range blocks {
		sameHeight, sameWidth = sameHeight && len(b.rows) == len(blocks[0].rows), sameWidth && b.width == blocks[0].width
		titled, lowest = titled && b.titled, min(lowest, len(b.rows))
		whole.rows, whole.width = append(whole.rows, b.rows...), max(whole.width, b.width)
	}
	switch {
	case titled, lowest > 1 && (sameHeight || !sameWidth):
		in.note("empty lines part the file into %d boards; if it is one board, delete them, or write %q in each cell of a row of holes",
			len(blocks), holeMark)
		return blocks
	case !sameHeight:
		in.note("the empty line above line %d was ignored, as the blocks of rows differ in height; "+
			"for separate boards put a title above each, and for a row of holes write %q in each cell", blocks[1].rows[0].number, holeMark)
	}
	return []block{whole}
}

func (in *input) readBlock(b block, style *rowStyle) error {
	if err := checkBoard(len(b.rows), b.width); err != nil {
		return atLine(b.rows[0].number, err)
	}
	board := in.newCells(len(b.rows) * b.width)
	for _, l := range b.rows {
		cells, err := style.split(l)
		if err == nil && style.separator == 0 {
			err = checkCharacters(l)
		}
		if err == nil && len(cells) < b.width {
			return b.ragged(style)
		}
		if err == nil {
			err = board.add(cells[:b.width]...)
		}
		if err != nil {
			return atLine(l.number, err)
		}
	}
	if _, err := in.addBoard(board, model.Square, b.width); err != nil {
		return atLine(b.rows[0].number, err)
	}
	return nil
}

// ragged blames the first row that differs from most.
func (b block) ragged(style *rowStyle) error {
	widths, votes, usual := make([]int, len(b.rows)), map[int]int{}, 0
	for i, l := range b.rows {
		cells, _ := style.split(l) // blocks has split every row
		widths[i] = min(len(cells), b.width)
		if votes[widths[i]]++; votes[widths[i]] > votes[usual] {
			usual = widths[i]
		}
	}
	odd := slices.IndexFunc(widths, func(w int) bool { return w != usual })
	advice := fmt.Sprintf("a hole is written %q", holeMark)
	if style.separator == 0 && !slices.ContainsFunc(widths, func(w int) bool { return side(w) < 2 }) {
		advice = "if each line is a board, use --format lines"
	}
	return atLine(b.rows[odd].number, fmt.Errorf("the grid is ragged: this row has %s but line %d has %d; %s",
		count(widths[odd], "cell"), b.rows[slices.Index(widths, usual)].number, usual, advice))
}
