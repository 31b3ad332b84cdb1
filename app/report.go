package app

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/floodlab/floodlab/app/internal/report"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/storage"
)

// ReportFormat describes a kind of report.
type ReportFormat struct {
	// Extension, such as ".html", chooses the format.
	Extension   string
	Description string
}

// ReportFormats returns every kind of report.
func ReportFormats() []ReportFormat {
	var all []ReportFormat
	for _, f := range report.Formats {
		all = append(all, ReportFormat{f.Extension, f.Description})
	}
	return all
}

// Report says what a report is to show.
type Report struct {
	// Title names a collection.
	Title   string
	Puzzles []*model.Puzzle
	// Ask is put to every puzzle. Documents also show the free variant and those
	// of the puzzle's own root and link; if Ask names a vertex, these get only
	// what the cache or, for a few puzzles, a moment's search has.
	Ask Ask
	// EveryRoot or EveryPair puts Ask for each root or pair.
	EveryRoot, EveryPair bool
	// Tree adds to JSON the spanning tree that documents always show.
	Tree bool
	// Census adds the census of spanning trees to documents and JSON.
	Census bool
	// ColourLabels writes each vertex's colour on it.
	ColourLabels bool
	// Improve searches on, for the whole time limit, where the cache has a range.
	// Otherwise that is shown as it is, after a short search if it had only a moment.
	Improve bool
	// Progress, if set, hears how far the stages "solving" and "writing" are.
	// It is called from any goroutine, one call at a time.
	Progress func(stage string, done, total int)
}

// Reported is what the user should hear about a report that was written.
type Reported struct {
	// Failures has an error for each puzzle of a collection that got no answer.
	Failures []error
	// Unproven counts the puzzles for which what was asked is only a range.
	Unproven int
	// CacheError says why answers could not be read from the cache or kept in it.
	CacheError error
}

// Report solves puzzles, through the cache, and writes them to path in the
// format of its extension. If it fails or ctx is cancelled, a file that was
// there stays as it was.
func (s Solver) Report(ctx context.Context, path string, r Report) (Reported, error) {
	format, err := reportFormat(path, len(r.Puzzles))
	if err = errors.Join(err, s.validate()); err != nil {
		return Reported{}, err
	}
	if r.Progress == nil {
		r.Progress = func(string, int, int) {}
	}
	job := &reporting{Report: r, solver: s, kind: format.Kind}
	job.solver.Progress = nil
	// Solving within the write finds out first whether the file can be made.
	var solveErr error
	err = storage.WriteFile(path, func(w io.Writer) error {
		var entries []report.Entry
		if entries, solveErr = job.solve(ctx); solveErr != nil {
			return solveErr
		}
		written := func(done int) { r.Progress("writing", done, len(entries)) }
		written(0)
		return format.Write(ctx, w, &report.Report{Title: r.Title, Entries: entries, ColourLabels: r.ColourLabels, Trees: r.Tree, Progress: written})
	})
	if solveErr != nil {
		err = solveErr
	}
	return job.outcome, err
}

func reportFormat(path string, puzzles int) (report.Format, error) {
	format, ok := report.For(path)
	switch {
	case !ok:
		var extensions []string
		for _, f := range report.Formats {
			extensions = append(extensions, f.Extension)
		}
		return format, fmt.Errorf("cannot tell a kind of report from the name %s: end it with one of %s", path, strings.Join(extensions, " "))
	case puzzles == 0:
		return format, errors.New("there is no puzzle to report on")
	case format.MostPuzzles > 0 && puzzles > format.MostPuzzles:
		return format, fmt.Errorf("a %s report shows at most %d puzzles, and there are %d; .html and .pdf take any number", format.Extension, format.MostPuzzles, puzzles)
	}
	return format, nil
}
