package format

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/model"
)

var tathamFormat = Format{
	Name:        "tatham",
	Description: "Game IDs of Simon Tatham's Flood",
	Extensions:  []string{".tatham"},
	Several:     true,
	detect:      func(in *input) bool { return in.hasRecord(tathamMark) },
	read:        func(in *input) error { return in.eachRecord(tathamMark, in.readTatham) },
	write:       writeTatham,
}

var (
	tathamMark = regexp.MustCompile(`^(?i)\d+x\d+(?:[cm]\d+)*\s*[:#](?:\d|\s*\d{4})`)
	tathamID   = regexp.MustCompile(`^(?i)(\d+)x(\d+)(?:[cm]\d+)*\s*([:#])\s*`)
)

// moveLimit starts the notes of a puzzle that came with a limit.
const moveLimit = "Move limit "

func (in *input) readTatham(record string) error {
	m := tathamID.FindStringSubmatch(record)
	switch {
	case m == nil:
		return errors.New("this is not a game ID of the form WxH:CELLS,LIMIT")
	case m[3] == "#":
		return errors.New(`this is a random seed and not a game ID; in Flood, copy the text of Game > Specific`)
	}
	size, err := wholeNumbers(m[1:], "width", "height")
	if err != nil {
		return err
	}
	cells, limit := record[len(m[0]):], ""
	if i := strings.IndexFunc(cells, isFiller); i >= 0 {
		cells, limit = cells[:i], strings.TrimFunc(cells[i:], isFiller)
	}
	p, err := in.addCells(size[1], size[0], cells)
	if err != nil {
		return err
	}
	if p.Root = new(0); limit != "" {
		p.Notes = moveLimit + limit
		_, err = wholeNumbers([]string{limit}, "move limit")
	}
	return err
}

func limitOf(p *model.Puzzle) (string, bool) {
	limit, ok := strings.CutPrefix(p.Notes, moveLimit)
	return limit, ok && isDigits(limit)
}

func writeTatham(out *output) error {
	if err := out.needSquares(false); err != nil {
		return err
	}
	for _, p := range out.puzzles {
		names, err := out.numbered(p, "0123456789")
		if err != nil {
			return err
		}
		limit, ok := limitOf(p)
		if !ok {
			limit = strconv.Itoa(p.Regions().Len() - 1)
			out.note("the move limit is one less than the number of regions: always enough, but not the optimum")
		}
		out.printf("%dx%d:", p.Board.Cols, p.Board.Rows)
		out.writeCells(p.Colours, names, "")
		out.printf(",%s\n", limit)
	}
	out.drops(puzzleName, feature{puzzleNote.name, func(p *model.Puzzle) bool {
		_, isLimit := limitOf(p)
		return p.Notes != "" && !isLimit
	}}, tags, feature{"a root other than the top left", func(p *model.Puzzle) bool {
		return p.Root != nil && *p.Root != 0
	}}, linkSet, shades, unusedColours)
	return nil
}
