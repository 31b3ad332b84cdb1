package format

import (
	"errors"
	"iter"
	"regexp"
	"strings"
	"unicode"
)

// The text formats share this view of a file: numbered lines of cells, as a
// person types them or a spreadsheet saves them. It differs from encoding/csv
// in that blank lines count, and spaces may surround quotes or be the separator.

// line is a line of a file that has more on it than separators.
type line struct {
	number, offset int
	text           string
	// gap is whether an empty line comes before it.
	gap bool
}

func isFiller(r rune) bool { return r == ',' || r == ';' || r == '"' || unicode.IsSpace(r) }

// bare strips a line of the padding, quotes and separators around it.
func (l line) bare() string { return strings.TrimFunc(l.text, isFiller) }

// quotedFiller finds, in a line of nothing else, a separator or quotation mark that is the text of a cell.
var quotedFiller = regexp.MustCompile(`^(?:[^"]|"\s*"[^"])*"(?:""|\s*[,;])`)

func (l line) isEmpty() bool {
	if bare := l.bare(); bare != "" {
		return l.number == 1 && bare == "sep=" // which tells Excel how to split the file
	}
	return !strings.Contains(l.text, `"`) || !quotedFiller.MatchString(l.text)
}

func (in *input) lines() iter.Seq[line] {
	return func(yield func(line) bool) {
		var l line
		next := 0
		for l.text = range strings.SplitSeq(in.text, "\n") {
			l.number, l.offset, next = l.number+1, next, next+len(l.text)+1
			if l.isEmpty() {
				l.gap = true
				continue
			}
			if !yield(l) {
				return
			}
			l.gap = false
		}
	}
}

// headLines is how far into a file its data may start, below titles and comments.
const headLines = 20

// head returns the first lines of the file: fewer, if they are very long.
func (in *input) head(most int) []line {
	const plenty = 1 << 19
	var head []line
	for l := range in.lines() {
		if head = append(head, l); len(head) == most || l.offset > plenty {
			break
		}
	}
	return head
}

func (in *input) noteTitle(l line) {
	in.note("line %d, %s, was taken for a title and skipped", l.number, quote(l.bare()))
}

var errQuote = errors.New("a quotation mark is not closed")

// cutCell returns the first cell of text, without padding or quotes, and the
// text after its separator. The separator ' ' stands for any run of spaces.
func cutCell(text string, separator byte) (cell, rest string, more bool, err error) {
	text = strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsSpace(r) && (r != '\t' || separator != '\t') })
	quoted := ""
	if strings.HasPrefix(text, `"`) {
		if quoted, text, err = cutQuoted(text); err != nil {
			return "", "", false, err
		}
	}
	end := strings.IndexByte(text, separator)
	if separator == ' ' {
		end = strings.IndexFunc(text, unicode.IsSpace)
	} else if end >= 0 {
		return strings.TrimSpace(quoted + text[:end]), text[end+1:], true, nil
	}
	if end < 0 {
		return strings.TrimSpace(quoted + text), "", false, nil
	}
	rest = strings.TrimLeftFunc(text[end:], unicode.IsSpace)
	return strings.TrimSpace(quoted + text[:end]), rest, rest != "", nil
}

// cutQuoted splits text after the quoted string that it starts with.
func cutQuoted(text string) (quoted, rest string, err error) {
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i+1:], `"`) {
			return strings.ReplaceAll(text[1:i], `""`, `"`), text[i+1:], nil
		}
		i++
	}
	return "", "", errQuote
}

// splitCells appends the cells of text to buf, but no more than most of them.
func splitCells(buf []string, text string, separator byte, most int) ([]string, error) {
	for more := true; more && len(buf) < most; {
		var cell string
		var err error
		if cell, text, more, err = cutCell(text, separator); err != nil {
			return nil, err
		}
		buf = append(buf, cell)
	}
	return buf, nil
}

// splitCharacters appends the characters of text to buf, but no more than most
// of them. An accent stays with its letter; an emoji loses its variation selector.
func splitCharacters(buf []string, text string, most int) []string {
	start := 0
	for i, r := range text {
		if i == 0 || (r >= 0x300 && unicode.IsMark(r)) {
			continue
		}
		if buf, start = append(buf, strings.TrimSuffix(text[start:i], "\ufe0f")), i; len(buf) == most {
			return buf
		}
	}
	if text == "" {
		return buf
	}
	return append(buf, strings.TrimSuffix(text[start:], "\ufe0f"))
}

func isCharacter(text string) bool { return len(splitCharacters(nil, text, 2)) == 1 }

// isFormula reports whether a spreadsheet would run the text, or would but for
// leading apostrophes.
func isFormula(text string) bool {
	bare := strings.TrimLeft(text, "'")
	return len(bare) > 1 && strings.IndexByte("=+-@", bare[0]) >= 0 && !isDigits(strings.TrimPrefix(text, "-"))
}

// spreadsheetCell protects text from being split, and with an apostrophe from being run.
func spreadsheetCell(text string) string {
	if isFormula(text) {
		text = "'" + text
	}
	if strings.ContainsFunc(text, isFiller) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
