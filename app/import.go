package app

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/floodlab/floodlab/storage"
)

// Import says how to import. The zero Import suits most files.
type Import struct {
	// Collection is created if need be. If it is empty, puzzles go to the
	// collection that their file names, or else to one named after the folder
	// that was given, or else to DefaultCollection.
	Collection string
	// Format is "" to let the content decide.
	Format string
}

// Imported is what became of one file, which is stored whole or not at all.
type Imported struct {
	Source     string
	Collection string
	// Added has the IDs of the new puzzles.
	Added []int64
	// Held has the names under which the collection already held the others.
	Held  []string
	Notes []string
	// Skipped is true for a file in a folder whose name and content are not a puzzle's.
	Skipped bool
	Err     error
}

// String says in one line what happened.
func (i Imported) String() string {
	switch {
	case i.Err != nil:
		return i.Err.Error()
	case i.Skipped:
		return i.Source + ": skipped, as it is not a puzzle file"
	case len(i.Added) == 0 && len(i.Held) == 1:
		return fmt.Sprintf("%s: nothing added; it is already in %q as %q", i.Source, i.Collection, i.Held[0])
	case len(i.Added) == 0:
		return fmt.Sprintf("%s: nothing added; all %d puzzles are already in %q", i.Source, len(i.Held), i.Collection)
	}
	text := fmt.Sprintf("%s: added 1 puzzle to %q", i.Source, i.Collection)
	if len(i.Added) > 1 {
		text = fmt.Sprintf("%s: added %d puzzles to %q", i.Source, len(i.Added), i.Collection)
	}
	if len(i.Held) > 0 {
		text += fmt.Sprintf("; %d already there", len(i.Held))
	}
	return text
}

// ImportText imports pasted or piped text. name is used as a file's name would be.
func (l *Library) ImportText(ctx context.Context, name string, r io.Reader, how Import) Imported {
	c, err := Read(name, r, how.Format)
	if err != nil {
		return Imported{Source: name, Err: err}
	}
	return l.store(ctx, name, cmp.Or(how.Collection, c.Collection), c)
}

// ImportFiles imports files, and all in folders and below that are not hidden,
// and tells done of each. A bad file does not stop it. It returns an error if
// the library cannot be written to or ctx is cancelled.
func (l *Library) ImportFiles(ctx context.Context, paths []string, how Import, done func(Imported)) error {
	for _, path := range paths {
		files, folder := []string{path}, ""
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			files, folder = filesIn(path, done), folderName(path)
		}
		if err := l.importEach(ctx, files, folder, how, done); err != nil {
			return err
		}
	}
	return nil
}

// importEach reads each file while it stores the one before. folder is the name
// of the one in which the files were found, if any.
func (l *Library) importEach(ctx context.Context, files []string, folder string, how Import, done func(Imported)) error {
	type read struct {
		Contents
		err error
	}
	reads, quit := make(chan read), make(chan struct{})
	defer close(quit)
	go func() {
		for _, file := range files {
			c, err := ReadFile(file, how.Format)
			select {
			case reads <- read{c, err}:
			case <-quit:
				return
			}
		}
	}()
	for _, file := range files {
		var r read
		select {
		case r = <-reads:
		case <-ctx.Done():
			return ctx.Err()
		}
		imported := Imported{Source: file, Err: r.err}
		if r.err == nil {
			if imported = l.store(ctx, file, cmp.Or(how.Collection, r.Collection, folder), r.Contents); imported.Err != nil {
				return imported.Err
			}
		} else if _, puzzleName := storage.FormatFor(file); folder != "" && !puzzleName {
			imported = Imported{Source: file, Skipped: true}
		}
		done(imported)
	}
	return nil
}

func (l *Library) store(ctx context.Context, source, collection string, c Contents) Imported {
	i := Imported{Source: source, Collection: cmp.Or(strings.TrimSpace(collection), DefaultCollection), Notes: c.Notes}
	if i.Added, i.Held, i.Err = l.AddNew(ctx, i.Collection, c.Puzzles); i.Err != nil {
		i.Err = fmt.Errorf("%s was not imported: %w", source, i.Err)
	}
	return i
}

func folderName(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		path = whole
	}
	return filepath.Base(path)
}

// filesIn lists the files in and below a folder, and tells failed of what it cannot list.
func filesIn(folder string, failed func(Imported)) (files []string) {
	complained := false
	root := folder + string(filepath.Separator) // so that a link to a folder is entered
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			complained = true
			failed(Imported{Source: path, Err: fileError(path, err)})
		case path == root:
		case strings.HasPrefix(entry.Name(), ".") && entry.IsDir():
			return fs.SkipDir
		case strings.HasPrefix(entry.Name(), "."):
		default:
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				files = append(files, path)
			}
		}
		return nil
	})
	if len(files) == 0 && !complained {
		failed(Imported{Source: folder, Err: fmt.Errorf("%s: the folder has no files", folder)})
	}
	return files
}
