package format

import (
	"slices"

	"github.com/floodlab/floodlab/model"
)

// writeGrid keeps the names of the colours if it can. Nothing in a grid says
// how it is to be read, so each way of writing it is tried on the reader.
func writeGrid(out *output) error {
	if err := out.needSquares(true); err != nil {
		return err
	}
	for _, way := range []struct {
		rename    bool
		separator string
	}{{false, ""}, {false, "\t"}, {true, "\t"}, {true, ""}} {
		*out = output{puzzles: out.puzzles}
		if err := out.writeRows(way.rename, way.separator); err != nil {
			return err
		}
		if out.readsBack(way.rename) {
			break
		}
	}
	out.drops(puzzleName, puzzleNote, tags, root, linkSet, shades, unusedColours)
	return nil
}

func (out *output) writeRows(rename bool, separator string) (err error) {
	// Titles keep boards apart where empty lines alone would not.
	first := *out.puzzles[0].Board
	titled := len(out.puzzles) > 1 && slices.ContainsFunc(out.puzzles, func(p *model.Puzzle) bool {
		return *p.Board != first || first.Rows == 1
	})
	for i, p := range out.puzzles {
		var names []string
		for _, colour := range p.Palette {
			names = append(names, spreadsheetCell(oneLine(colour.Name)))
		}
		if rename {
			if names, err = out.symbols(p); err != nil {
				return err
			}
		}
		if i > 0 {
			out.WriteByte('\n')
		}
		if titled {
			out.printf("# Board %d\n", i+1)
		}
		for row := range slices.Chunk(p.Colours, p.Board.Cols) {
			out.writeCells(row, names, separator)
			out.WriteByte('\n')
		}
	}
	return nil
}

// readsBack reports whether the text is detected as a grid and read as the
// same boards, with the same colour names unless they were renamed.
func (out *output) readsBack(renamed bool) bool {
	in := input{text: out.String(), guessed: true}
	if _, marked := in.detect(); marked || readGrid(&in) != nil {
		return false
	}
	return slices.EqualFunc(out.puzzles, in.puzzles, func(p, back *model.Puzzle) bool {
		return *p.Board == *back.Board && slices.EqualFunc(p.Colours, back.Colours, func(c, d int) bool {
			if c == model.Hole || d == model.Hole {
				return c == d
			}
			return renamed || p.Palette[c].Name == back.Palette[d].Name
		})
	})
}
