package format

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The formats of other games give a board per line, which bears a mark.

// markLength is how much of a line can show its format.
const markLength = 200

func bears(mark *regexp.Regexp, l line) bool {
	text := l.bare()
	return mark.MatchString(text[:min(len(text), markLength)])
}

func (in *input) hasRecord(mark *regexp.Regexp) bool {
	return slices.ContainsFunc(in.head(headLines), func(l line) bool { return bears(mark, l) })
}

// eachRecord reads every line but the titles above the first that bears the mark.
func (in *input) eachRecord(mark *regexp.Regexp, read func(record string) error) error {
	above := in.hasRecord(mark)
	for l := range in.lines() {
		above = above && !bears(mark, l)
		// A damaged record must not pass for a title.
		if text := l.bare(); above && !cellRun.MatchString(text) {
			in.noteTitle(l)
		} else if err := read(text); err != nil {
			return atLine(l.number, err)
		}
	}
	return nil
}

var cellRun = regexp.MustCompile(`\d{9}|\dx\d+\w*:\w|\|.*\||;.*;.*;`)

func splitFields(record, separator string, most int) []string {
	fields := strings.SplitN(record, separator, most)
	for i, f := range fields {
		fields[i] = strings.TrimFunc(f, isFiller)
	}
	return fields
}

// wholeNumbers parses the first fields, one for each name. A number too large
// for an int comes out as the largest, for the limits to refuse.
func wholeNumbers(fields []string, names ...string) ([]int, error) {
	numbers := make([]int, len(names))
	for i, name := range names {
		var err error
		if numbers[i], err = strconv.Atoi(fields[i]); err != nil && !errors.Is(err, strconv.ErrRange) {
			return nil, fmt.Errorf("the %s, %s, is not a whole number", name, quote(fields[i]))
		}
	}
	return numbers, nil
}
