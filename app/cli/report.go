package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/words"
)

func (p *program) reportCommand() *cobra.Command {
	var flags solveFlags
	var report app.Report
	var path string
	var asJSON bool
	var formats strings.Builder
	for _, f := range app.ReportFormats() {
		fmt.Fprintf(&formats, "\n  %-6s %s", f.Extension, f.Description)
	}
	c := &cobra.Command{
		Use:   "report {FILE... | --puzzle NAME | --collection NAME} -o OUT",
		Short: "Write a report with tables and drawings",
		Long: "Solve puzzles and write a report. OUT is replaced only once it is complete.\n" +
			"A range in the library's cache gets a short search at most; give --time-limit to search on.\n" +
			"The extension of OUT chooses the format:" + formats.String(),
		Example: "  floodlab report board.txt -o board.html\n  floodlab report --collection Samples -o samples.pdf",
		RunE: func(c *cobra.Command, files []string) error {
			if path == "" {
				return usagef("report needs -o OUT")
			}
			if asJSON && !strings.EqualFold(filepath.Ext(path), ".json") {
				return usagef("--json needs an OUT that ends in .json")
			}
			report.Improve = c.Flags().Changed("time-limit")
			return p.report(c.Context(), &flags, files, path, report)
		},
	}
	p.addSolveFlags(c, &flags)
	c.Flags().StringVarP(&path, "output", "o", "", "write to `OUT`, in the format of its extension")
	c.Flags().BoolVar(&report.ColourLabels, "labels", false, "write each vertex's colour on it, for colour-blind readers and grey print")
	c.Flags().BoolVar(&asJSON, "json", false, "as for solve; an OUT that ends in .json implies it")
	return c
}

func (p *program) report(ctx context.Context, f *solveFlags, files []string, path string, r app.Report) error {
	in, release, err := p.prepare(f, files)
	if err != nil {
		return err
	}
	defer release()
	if p.failed {
		return fmt.Errorf("%s was not written, as it would be incomplete", path)
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	r.Title, r.Puzzles, r.Ask, r.Progress = in.collection, in.puzzles, f.ask, p.progress
	r.EveryRoot, r.EveryPair, r.Tree, r.Census = f.everyRoot, f.everyPair, f.tree, f.census
	outcome, err := f.solver.Report(ctx, path, r)
	if errors.Is(err, context.Canceled) {
		return fmt.Errorf("interrupted; %s was not written", path)
	} else if err != nil {
		return err
	}
	for _, failure := range outcome.Failures {
		p.fail(failure)
	}
	if outcome.CacheError != nil {
		p.note("note: results are not being kept: %v", outcome.CacheError)
	}
	if outcome.Unproven > 0 {
		advice := "a higher --time-limit may settle it"
		if in.library != nil && !r.Improve {
			advice = "give --time-limit to search on"
		}
		p.note("note: %s only a range; %s", words.Count(outcome.Unproven, "puzzle has", "puzzles have"), advice)
	}
	p.note("Wrote a report on %s to %s", words.Count(len(in.puzzles), "puzzle", "puzzles"), path)
	return nil
}
