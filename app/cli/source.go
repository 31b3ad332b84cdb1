package cli

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/words"
	"github.com/floodlab/floodlab/model"
)

// choice holds the flags that choose puzzles in the library.
type choice struct {
	puzzles    []string
	collection string
}

func (p *program) addChoiceFlags(c *cobra.Command, f *choice) {
	c.Flags().StringArrayVar(&f.puzzles, "puzzle", nil, "a library puzzle: its `NAME`, COLLECTION/NAME or #ID (may be repeated)")
	c.Flags().StringVar(&f.collection, "collection", "", "every puzzle of the library's collection `NAME`")
	complete(c, "puzzle", func() []string { return p.puzzleNames(c.Name() == "restore") })
	complete(c, "collection", p.collectionNames)
}

// check makes sure that exactly one way of choosing is used. files is nil if
// the command takes none.
func (f choice) check(files []string) error {
	ways := 0
	for _, used := range []bool{len(files) > 0, len(f.puzzles) > 0, f.collection != ""} {
		if used {
			ways++
		}
	}
	options := "--puzzle NAME or --collection NAME"
	if files != nil {
		options = "a FILE, " + options
	}
	switch {
	case ways == 0:
		return usagef("give %s", options)
	case len(f.puzzles) > 0 && f.collection != "":
		return usagef("give --puzzle or --collection, not both; for a puzzle in a collection, write --puzzle %q", f.collection+"/"+f.puzzles[0])
	case ways > 1:
		return usagef("give only one of %s", options)
	}
	return nil
}

// find returns the chosen puzzles, and the collection's name as the library spells it.
func (f choice) find(library *app.Library, trash bool) (found []app.Summary, collection string, err error) {
	if f.collection != "" {
		if collection, err = findCollection(library, f.collection, trash); err == nil {
			found, err = library.List(app.Filter{Collection: collection, Trash: trash})
		}
		return found, collection, err
	}
	for _, name := range f.puzzles {
		all, err := library.List(app.Filter{Name: name, Trash: trash})
		if err == nil && len(all) == 0 {
			all, err = library.List(app.Filter{Trash: trash})
		}
		if err != nil {
			return nil, "", err
		}
		s, err := findPuzzle(all, name, trash)
		if err != nil {
			return nil, "", err
		}
		found = append(found, s)
	}
	return found, "", nil
}

func findPuzzle(all []app.Summary, name string, trash bool) (app.Summary, error) {
	for _, matches := range []func(app.Summary) bool{
		func(s app.Summary) bool { return s.Name == name },
		func(s app.Summary) bool {
			return strings.HasPrefix(name, "#") && name[1:] == strconv.FormatInt(s.ID, 10)
		},
		func(s app.Summary) bool { return s.Collection+"/"+s.Name == name },
		func(s app.Summary) bool {
			return strings.EqualFold(s.Name, name) || strings.EqualFold(s.Collection+"/"+s.Name, name)
		},
	} {
		var found app.Summary
		var places []string
		for _, s := range all {
			if matches(s) {
				found, places = s, append(places, fmt.Sprintf("%q (#%d)", s.Collection+"/"+s.Name, s.ID))
			}
		}
		if len(places) == 1 {
			return found, nil
		} else if len(places) > 1 {
			return found, fmt.Errorf("%d puzzles are named %q; choose one of %s", len(places), name, some(places))
		}
	}
	if trash {
		return app.Summary{}, fmt.Errorf("the trash has no puzzle named %q; see 'floodlab list --trash'", name)
	}
	return app.Summary{}, fmt.Errorf("the library has no puzzle named %q; see 'floodlab list'", name)
}

func findCollection(library *app.Library, name string, trash bool) (string, error) {
	names, err := collectionsOf(library, trash)
	if err != nil || slices.Contains(names, name) {
		return name, err
	}
	if i := slices.IndexFunc(names, func(n string) bool { return strings.EqualFold(n, strings.TrimSpace(name)) }); i >= 0 {
		return names[i], nil
	}
	if trash {
		return "", fmt.Errorf("the trash has nothing from a collection named %q; see 'floodlab list --trash'", name)
	}
	if len(names) == 0 {
		return "", fmt.Errorf("the library has no collection named %q, nor any other", name)
	}
	return "", fmt.Errorf("the library has no collection named %q (it has %s)", name, some(names))
}

func collectionsOf(library *app.Library, trash bool) (names []string, err error) {
	if trash {
		all, err := library.List(app.Filter{Trash: true})
		for _, s := range all {
			names = append(names, s.Collection)
		}
		return names, err
	}
	all, err := library.Collections()
	for _, c := range all {
		names = append(names, c.Name)
	}
	return names, err
}

func some(names []string) string {
	const most = 8
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}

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
