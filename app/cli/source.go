package cli

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/words"
	"github.com/floodlab/floodlab/model"
)

// source holds the flags of a command that takes puzzles from files or the library.
type source struct {
	choice
	format string
}

func (p *program) addSourceFlags(c *cobra.Command, f *source) {
	p.addChoiceFlags(c, &f.choice)
	addFormatFlag(c, &f.format)
}

// stdinName stands for standard input in messages and puzzle names.
const stdinName = "stdin"

// input is the puzzles that a command was given.
type input struct {
	puzzles []*model.Puzzle
	// collection is set if they are one collection's, or one file's that names it.
	collection string
	// library is nil if they came from files.
	library *app.Library
}

// load reads the puzzles. One that cannot be read is reported and left out, so
// there may be none.
func (p *program) load(f source, files []string) (in input, err error) {
	if err := f.check(append([]string{}, files...)); err != nil {
		return in, err
	}
	if len(files) > 0 {
		return p.loadFiles(files, f.format), nil
	}
	if in.library, err = p.open(); err != nil {
		return in, err
	}
	var found []app.Summary
	if found, in.collection, err = f.find(in.library, false); err != nil {
		return in, err
	}
	if len(found) == 0 {
		return in, fmt.Errorf("collection %q has no puzzles", in.collection)
	}
	for _, s := range found {
		if entry, err := in.library.Load(s.ID); err == nil {
			in.puzzles = append(in.puzzles, entry.Puzzle)
		} else if errors.Is(err, app.ErrNotFound) {
			p.fail(about(s.Name, err))
		} else {
			p.fail(err)
		}
	}
	return in, nil
}

func (p *program) loadFiles(files []string, format string) (in input) {
	defer p.countNotes()
	for _, file := range files {
		var c app.Contents
		var err error
		if file == "-" {
			file = stdinName
			c, err = app.Read(file, p.stdin, format)
		} else {
			c, err = app.ReadFile(file, format)
		}
		if err != nil {
			p.fail(err)
			continue
		}
		p.notes(file, c.Notes)
		in.puzzles = append(in.puzzles, c.Puzzles...)
		if len(files) == 1 {
			in.collection = c.Collection
		}
	}
	return in
}

// notes tells of what was guessed or dropped in a file. A folder's files tend
// to be alike, so a note that keeps coming is counted instead.
func (p *program) notes(file string, notes []string) {
	for _, note := range notes {
		if p.noted[note]++; p.noted[note] <= repeats {
			p.note("note: %s: %s", file, note)
		}
	}
}

const repeats = 3

// countNotes tells of the notes that were held back.
func (p *program) countNotes() {
	for _, note := range slices.Sorted(maps.Keys(p.noted)) {
		if more := p.noted[note] - repeats; more > 0 {
			p.note("note: %s: %s", words.Count(more, "more file", "more files"), note)
		}
	}
	clear(p.noted)
}
