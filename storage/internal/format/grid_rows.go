package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/floodlab/floodlab/model"
)

// rowStyle is how the lines of a grid split into cells.
type rowStyle struct {
	// separator is 0 if every character is a cell.
	separator byte
	buf       []string
}

const mostCells = model.MaxVertices + 1

// split returns the cells of a line, which last until the next call.
func (s *rowStyle) split(l line) ([]string, error) {
	var err error
	switch s.separator {
	case 0:
		s.buf = splitCharacters(s.buf[:0], l.bare(), mostCells)
	case ' ':
		s.buf, err = splitCells(s.buf[:0], unwrap(l.text), ' ', mostCells)
	default:
		s.buf, err = splitCells(s.buf[:0], l.text, s.separator, mostCells)
	}
	return s.buf, err
}

// unwrap undoes what a spreadsheet does to a whole row that was typed into one cell.
func unwrap(text string) string {
	text = strings.TrimFunc(text, func(r rune) bool { return r != '"' && isFiller(r) })
	if len(text) > 2 && text[0] == '"' && strings.IndexByte(text[1:], '"') == len(text)-2 {
		return text[1 : len(text)-1]
	}
	return text
}

// filled returns the cells up to the last that is not empty.
func filled(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// isComment reports whether a line starts with # and goes on in words.
func isComment(l line) bool {
	rest, ok := strings.CutPrefix(l.bare(), "# ")
	return ok && !strings.Contains(rest, "#") && strings.ContainsFunc(rest, unicode.IsLetter) && !isCharacter(strings.Fields(rest)[0])
}

// sample returns the first lines of a file but for comments, and those among
// them that are least likely to be titles: the later ones that start no block.
func (in *input) sample() (all, rows []line) {
	all = slices.DeleteFunc(in.head(2*headLines), isComment)
	if len(all) == 0 {
		return nil, nil
	}
	rows = slices.DeleteFunc(slices.Clone(all[1:]), func(l line) bool { return l.gap })
	if len(rows) == 0 {
		rows = all[min(1, len(all)-1):]
	}
	return all, rows[len(rows)/3:]
}

// styleOf finds the separator that splits most of a sample's rows.
func styleOf(all, rows []line) *rowStyle {
	for _, sample := range [][]line{rows, all} {
		for _, separator := range []byte(";,\t ") {
			if style := (&rowStyle{separator: separator}); style.splits(sample) {
				return style
			}
		}
	}
	// No line has two cells: these are rows of characters, or a column of colours.
	named := func(l line) bool { return isColourName(l.bare()) }
	if slices.ContainsFunc(rows, named) && !slices.ContainsFunc(rows, func(l line) bool { return l.bare() != holeMark && !named(l) }) {
		return &rowStyle{separator: ','}
	}
	return &rowStyle{}
}

// splits reports whether the separator is in most lines, and the cells that it
// leaves lie in more than one column.
func (s *rowStyle) splits(sample []line) bool {
	marked, first, last := 0, mostCells, 0
	for _, l := range sample {
		const telling = 1 << 14
		cells, err := s.split(line{text: l.text[:min(len(l.text), telling)]})
		if len(cells) > 1 || err != nil {
			marked++
		}
		if cells = filled(cells); len(cells) > 0 {
			first = min(first, slices.IndexFunc(cells, func(c string) bool { return c != "" }))
			last = max(last, len(cells)-1)
		}
	}
	if s.separator == '\t' && !slices.ContainsFunc(sample, s.hasInnerTab) {
		return false // uneven indentation
	}
	return 2*marked > len(sample) && first < last
}

// hasInnerTab reports whether tabs do more on a line than pad a row of characters.
func (s *rowStyle) hasInnerTab(l line) bool {
	bare := l.bare()
	return strings.Contains(bare, "\t") || isCharacter(bare) || isColourName(bare)
}

// checkCharacters refuses a row of characters that has gaps, or things that are not colours.
func checkCharacters(l line) error {
	text := l.bare()
	if i := strings.IndexFunc(text, func(r rune) bool { return isFiller(r) || !unicode.IsGraphic(r) }); i >= 0 {
		return fmt.Errorf("the row %s has %q in it, but the other rows have one character per cell; a hole is written %q",
			quote(text), []rune(text[i:])[0], holeMark)
	}
	return nil
}
