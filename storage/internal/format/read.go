package format

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// input is a decoded file, and what a reader has made of it so far.
type input struct {
	// text is UTF-8, not blank, and its lines end in "\n".
	text      string
	extension string
	// guessed is whether the format was detected, and not asked for.
	guessed bool

	collection string
	puzzles    []*model.Puzzle
	notes
}

// Read reads a file in the named format, or if that is "", the one it shows.
func Read(path string, r io.Reader, name string) (Contents, error) {
	c, err := read(path, r, name)
	if err != nil {
		return Contents{}, fmt.Errorf("%s: %w", path, err)
	}
	nameAfter(path, c.Puzzles)
	return c, nil
}

func read(path string, r io.Reader, name string) (Contents, error) {
	in := input{extension: extension(path), guessed: name == ""}
	f, err := lookup(name)
	if err != nil && !in.guessed {
		return Contents{}, err
	}
	if in.text, err = decode(r, &in.notes); err != nil {
		return Contents{}, err
	}
	if !in.guessed {
		return in.readAs(f)
	}
	return in.readAsShown()
}

// readAsShown reads the text in the format that it shows.
func (in *input) readAsShown() (Contents, error) {
	if f, marked := in.detect(); marked {
		return in.readAs(f)
	}
	c, err := in.readAs(gridFormat)
	if _, pastLimit := errors.AsType[limitError](err); err == nil || pastLimit {
		return c, err
	}
	// Nothing fits. The format that the extension hints at knows best what is
	// wrong, unless it is one of those that grids are also saved under.
	if hint, ok := ForPath(in.extension); ok && hint.Name != gridFormat.Name && in.extension != ".csv" {
		return in.readAs(hint)
	}
	return Contents{}, err
}

// detect returns the first format whose mark the text bears.
func (in *input) detect() (Format, bool) {
	for _, f := range registry {
		if f.detect != nil && f.detect(in) {
			return f, true
		}
	}
	return Format{}, false
}

// readAs works on a copy of in, so that a failed attempt leaves no trace.
func (in input) readAs(f Format) (Contents, error) {
	if err := f.read(&in); err != nil {
		return Contents{}, err
	}
	if len(in.puzzles) == 0 {
		return Contents{}, errors.New("the file holds no puzzle")
	}
	for i, p := range in.puzzles {
		if err := p.Validate(); err != nil {
			return Contents{}, inPuzzle(i, len(in.puzzles), err)
		}
	}
	return Contents{f.Name, in.collection, in.puzzles, in.list}, nil
}

// nameAfter names the nameless puzzles after their file. Numbers are padded,
// so that names sort in the file's order.
func nameAfter(path string, puzzles []*model.Puzzle) {
	base := filepath.Base(path)
	if stem := strings.TrimSuffix(base, filepath.Ext(base)); stem != "" {
		base = stem
	}
	if path == "" || path == "-" {
		base = "puzzle"
	}
	digits := len(strconv.Itoa(len(puzzles)))
	for i, p := range puzzles {
		switch {
		case p.Name != "":
		case len(puzzles) == 1:
			p.Name = base
		default:
			p.Name = fmt.Sprintf("%s-%0*d", base, digits, i+1)
		}
	}
}

// inPuzzle says which of a file's puzzles an error is about, if it has several.
func inPuzzle(i, total int, err error) error {
	if total == 1 {
		return err
	}
	return fmt.Errorf("puzzle %d: %w", i+1, err)
}

func atLine(number int, err error) error { return fmt.Errorf("line %d: %w", number, err) }

// atOffset places an error by its byte offset in the text.
func (in *input) atOffset(offset int, err error) error {
	return atLine(1+strings.Count(in.text[:min(max(offset, 0), len(in.text))], "\n"), err)
}
