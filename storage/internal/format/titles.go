package format

import (
	"slices"
	"strings"
	"unicode"

	"github.com/floodlab/floodlab/model"
)

// body is what the rows of a file look like, to tell them from titles.
type body struct {
	style   *rowStyle
	widths  map[int]bool
	colours map[string]bool
	// words is whether some colour has a name of several characters, not all digits.
	words, lower bool
}

func bodyOf(rows []line, style *rowStyle) body {
	b := body{style: style, widths: map[int]bool{}, colours: map[string]bool{holeMark: true}}
	for _, l := range rows {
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

// startsRows reports whether a line that looks like a title is followed by
// another of just its width: then they are rows, in colours not seen before.
func (b body) startsRows(text string, l line) bool {
	next := line{}
	next.text, _, _ = strings.Cut(text[min(l.offset+len(l.text)+1, len(text)):], "\n")
	if next.bare() == "" || !b.isTitle(next) || (b.style.separator == 0 && strings.ContainsFunc(l.bare(), isFiller)) {
		return false
	}
	width := func(l line) int {
		cells, _ := b.style.split(l) // a line that does not split has none
		return len(filled(cells))
	}
	return width(l) > 1 && width(l) == width(next)
}

// isTitle reports whether a line above a board is words and not a row. To
// skip a faulty row would be to misread the board, so a title must differ from
// the rows both in its form and in what it is made of.
func (b body) isTitle(l line) bool {
	cells, err := b.style.split(l)
	if err != nil || isComment(l) {
		return isComment(l) || strings.Contains(l.bare(), " ")
	}
	familiar, strange := 0, []string{}
	for _, c := range cells {
		switch {
		case strings.TrimFunc(c, isFiller) == "":
		case b.colours[fold(c)] || (len(c) > 1 && isColourName(c)):
			familiar++
		default:
			strange = append(strange, c)
		}
	}
	foreign, fits := len(strange) > familiar, b.widths[len(cells)]
	if b.style.separator != 0 {
		alone := familiar+len(strange) == 1 && !b.widths[1]
		return slices.ContainsFunc(strange, isWord) && ((!b.words && !fits) || (foreign && (!b.words || alone || !fits)))
	}
	text := l.bare()
	if strings.ContainsFunc(text, isFiller) {
		return len(strange) > 1 && slices.ContainsFunc(strings.FieldsFunc(text, isFiller), isWord)
	}
	otherCase := !b.lower && strings.ContainsFunc(text, unicode.IsLower)
	capitalised := otherCase && unicode.IsUpper([]rune(cells[0])[0])
	slices.Sort(strange)
	varied := len(slices.Compact(strange)) > 3
	return foreign && len(cells) > 2 && (capitalised || (!fits && (otherCase || varied)))
}
