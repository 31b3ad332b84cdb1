package cli

import (
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// columns aligns rows of text. It holds the width of each column.
type columns []int

// widest stops one long name from pushing every row off the screen.
const widest = 40

// fit widens the columns to hold a row.
func (c *columns) fit(row ...string) {
	for i, cell := range row {
		if i == len(*c) {
			*c = append(*c, 0)
		}
		(*c)[i] = max((*c)[i], min(width(printable(cell)), widest))
	}
}

func (c columns) append(buf []byte, row ...string) []byte {
	for len(row) > 0 && row[len(row)-1] == "" {
		row = row[:len(row)-1]
	}
	for i, cell := range row {
		cell = printable(cell)
		buf = append(buf, cell...)
		if i < len(row)-1 {
			for range max(c[i]-width(cell), 0) + 2 {
				buf = append(buf, ' ')
			}
		}
	}
	return append(buf, '\n')
}

func writeTable(w io.Writer, rows [][]string) error {
	var c columns
	for _, row := range rows {
		c.fit(row...)
	}
	var buf []byte
	for _, row := range rows {
		buf = c.append(buf, row...)
	}
	_, err := w.Write(buf)
	return err
}

func plain(text string) bool {
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return false
		}
	}
	return true
}

func width(text string) int {
	if plain(text) {
		return len(text)
	}
	return uniseg.StringWidth(text)
}

// printable quotes a name that would break a line or command the terminal.
func printable(text string) string {
	if !plain(text) && strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

// bounds is "7" for a proven figure, and otherwise "6..7".
func bounds(lower, upper int) string {
	if lower == upper {
		return strconv.Itoa(upper)
	}
	return strconv.Itoa(lower) + ".." + strconv.Itoa(upper)
}

func status(proven bool) string {
	if proven {
		return "optimal"
	}
	return "bounds"
}
