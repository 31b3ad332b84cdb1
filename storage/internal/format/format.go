// Package format reads and writes puzzle files. A format is a file of this
// package and a line of the registry.
package format

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// Contents is what a file holds.
type Contents struct {
	Format     string
	Collection string
	Puzzles    []*model.Puzzle
	Notes      []string
}

// Format is an entry of the registry.
type Format struct {
	Name        string
	Description string
	Extensions  []string
	// Several reports whether a file can hold more than one puzzle.
	Several bool

	// detect reports whether the text bears the format's mark. Grid has none:
	// it is what remains.
	detect func(in *input) bool
	read   func(in *input) error
	write  func(out *output) error
}

// registry is in the order of detection.
var registry []Format

// The grid's writer consults the registry, so a plain initialiser would be a cycle.
func init() {
	registry = []Format{
		floodlabFormat,
		nodelinkFormat,
		graphmlFormat,
		gmlFormat,
		dotFormat,
		edgesFormat,
		tathamFormat,
		colorfillFormat,
		kami2Format,
		linesFormat,
		gridFormat,
	}
}

// Writable reports whether the format has a writer.
func (f Format) Writable() bool { return f.write != nil }

// All returns every format.
func All() []Format { return slices.Clone(registry) }

// ForPath returns the format that the extension of a path stands for.
func ForPath(path string) (Format, bool) {
	for _, f := range registry {
		if slices.Contains(f.Extensions, extension(path)) {
			return f, true
		}
	}
	return Format{}, false
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func lookup(name string) (Format, error) {
	var names []string
	for _, f := range registry {
		if strings.EqualFold(f.Name, name) {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return Format{}, fmt.Errorf("unknown format %q (choose from %s)", name, strings.Join(names, ", "))
}

// notes collects remarks for the user. A file of many puzzles tends to repeat
// itself, so each kind of remark is made a few times at most.
type notes struct {
	list []string
	made map[string]int
}

func (n *notes) note(pattern string, args ...any) {
	const most = 3
	if n.made[pattern] == most {
		return
	}
	if n.made == nil {
		n.made = map[string]int{}
	}
	if text := fmt.Sprintf(pattern, args...); !slices.Contains(n.list, text) {
		n.list = append(n.list, text)
		n.made[pattern]++
	}
}

// count gives "1 row" or "2 rows".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// quote shows a piece of the user's file in a message, cut short if it is long.
func quote(text string) string {
	const most = 40
	shown := 0
	for i := range text {
		if shown++; shown > most {
			return fmt.Sprintf("%q…", text[:i])
		}
	}
	return fmt.Sprintf("%q", text)
}
