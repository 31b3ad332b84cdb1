package format

import (
	"errors"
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

// styleOf finds the separator that splits most of the sample's lines. The
// first line has no say, as it may be a title.
func styleOf(sample []line) *rowStyle {
	if len(sample) > 1 {
		sample = sample[1:]
	}
	for _, separator := range []byte(";,\t ") {
		style := &rowStyle{separator: separator}
		if style.splits(sample) {
			return style
		}
	}
	// No line has two cells: these are rows of characters, or a column of colours.
	if !slices.ContainsFunc(sample, func(l line) bool { return l.bare() != holeMark && !isColourName(l.bare()) }) {
		return &rowStyle{separator: ','}
	}
	return &rowStyle{}
}

// splits reports whether the separator is in most lines, and the cells that it
// leaves lie in more than one column.
func (s *rowStyle) splits(sample []line) bool {
	marked, first, last := 0, mostCells, 0
	for _, l := range sample {
		cells, err := s.split(l)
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

// body is what the rows of a file look like, to tell them from titles.
type body struct {
	style   *rowStyle
	widths  map[int]bool
	colours map[string]bool
	// words is whether some colour has a name of several characters, not all digits.
	words, lower bool
}

// bodyOf studies the later half of a sample, which titles do not reach.
func bodyOf(sample []line, style *rowStyle) body {
	b := body{style: style, widths: map[int]bool{}, colours: map[string]bool{holeMark: true}}
	for _, l := range sample[len(sample)/2:] {
		if style.separator == 0 && strings.ContainsFunc(l.bare(), isFiller) {
			continue
		}
		cells, _ := style.split(l) // the reader reports errors, in order
		b.widths[len(cells)], b.widths[len(filled(cells))] = true, true
		for _, c := range cells {
			if c != "" && !b.colours[fold(c)] && len(b.colours) <= model.MaxColours {
				b.colours[fold(c)] = true
				b.words = b.words || isWord(c)
				b.lower = b.lower || strings.ContainsFunc(c, unicode.IsLower)
			}
		}
	}
	return b
}

func isWord(cell string) bool {
	return !isCharacter(cell) && strings.ContainsFunc(cell, unicode.IsLetter)
}

// isTitle reports whether a line above a board is words and not a row. To
// skip a faulty row would be to misread the board, so a title must differ from
// the rows both in its form and in what it is made of.
func (b body) isTitle(l line) bool {
	cells, err := b.style.split(l)
	if err != nil {
		return true
	}
	familiar, strange, words := 0, 0, 0
	for _, c := range cells {
		switch {
		case strings.TrimFunc(c, isFiller) == "":
		case b.colours[fold(c)] || (len(c) > 1 && isColourName(c)):
			familiar++
		case isWord(c):
			words++
			fallthrough
		default:
			strange++
		}
	}
	if b.style.separator != 0 {
		alone := familiar+strange == 1 && !b.widths[1]
		return words > 0 && (!b.words || (strange > familiar && (alone || !b.widths[len(cells)])))
	}
	text := l.bare()
	otherCase := !b.lower && strings.ContainsFunc(text, unicode.IsLower)
	if strings.ContainsFunc(text, isFiller) {
		return strange > 1 && slices.ContainsFunc(strings.FieldsFunc(text, isFiller), isWord)
	}
	capitalised := otherCase && unicode.IsUpper([]rune(cells[0])[0])
	return strange > familiar && len(cells) > 2 && (capitalised || (otherCase && !b.widths[len(cells)]))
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

var errProse = errors.New("this looks like prose and not like a puzzle in any format that Floodlab reads; " +
	"if it is a board whose cells are words, use --format grid")

// looksLikeProse reports whether a guessed board is more likely a sentence or
// some other table: its cells are mostly words that occur once and name no colour.
func looksLikeProse(p *model.Puzzle) bool {
	words := 0
	for _, c := range p.Palette {
		if isWord(c.Name) && !isColourName(c.Name) {
			words++
		}
	}
	return words > 0 && 4*len(p.Palette) > 3*p.Order() && 2*words >= len(p.Palette)
}
