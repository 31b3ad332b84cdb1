package scene

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

// OneLine folds white space to single spaces, and replaces what is not text
// (control characters, bad UTF-8, overrides of direction) with U+FFFD.
func OneLine(text string) string {
	return strings.Map(func(c rune) rune {
		overrides := c >= 0x202a && c <= 0x202e || c >= 0x2066 && c <= 0x2069
		if unicode.IsControl(c) || overrides || c == 0xfffe || c == 0xffff {
			return unicode.ReplacementChar
		}
		return c
	}, norm.NFC.String(strings.Join(strings.FieldsFunc(text, breaks), " ")))
}

func breaks(c rune) bool { return unicode.IsSpace(c) && c != noBreakSpace }

const noBreakSpace = '\u00a0'

// Shorten returns text as one line of at most the given number of characters.
func Shorten(text string, most int) string {
	letters := []rune(OneLine(text))
	if len(letters) > most {
		letters = append(letters[:most-1], '…')
	}
	return string(letters)
}

// Squeeze shortens text until it is no wider than width, at size 1.
func Squeeze(text string, width float64, bold bool) string {
	most := 200
	for text = Shorten(text, most); most > 1 && TextWidth(text, bold) > width; most-- {
		text = Shorten(text, most)
	}
	return text
}

func codePoint(c rune) string { return fmt.Sprintf("[U+%04X]", c) }

// Spell writes the characters that a PDF's font lacks as their code points.
func Spell(text string, bold bool) string {
	var out strings.Builder
	for _, c := range text {
		if face(bold).inPDF(c) {
			out.WriteRune(c)
		} else {
			out.WriteString(codePoint(c))
		}
	}
	return out.String()
}

// inPDF is false beyond the basic plane too, which the PDF library cannot encode.
func (t *typeface) inPDF(c rune) bool {
	if c < unicode.MaxASCII {
		return true
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	index, err := t.font.GlyphIndex(&t.buffer, c)
	return err == nil && index != 0 && c <= 0xffff
}

// visualOrder reverses each run of right-to-left words, for the painters that
// can only set characters from left to right.
func visualOrder(text string) string {
	leftwards := func(c rune) bool {
		p, _ := bidi.LookupRune(c)
		return p.Class() == bidi.R || p.Class() == bidi.AL
	}
	if !strings.ContainsFunc(text, leftwards) {
		return text
	}
	letters := []rune(text)
	for first := 0; first < len(letters); first++ {
		if !leftwards(letters[first]) {
			continue
		}
		last := first
		for i := first; i < len(letters) && (leftwards(letters[i]) || letters[i] == ' ' || unicode.IsMark(letters[i])); i++ {
			if letters[i] != ' ' {
				last = i
			}
		}
		slices.Reverse(letters[first : last+1])
		first = last
	}
	return string(letters)
}
