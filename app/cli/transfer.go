package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/internal/words"
)

func (p *program) importCommand() *cobra.Command {
	var how app.Import
	c := &cobra.Command{
		Use:   "import {FILE | FOLDER}...",
		Short: "Add puzzles to the library",
		Long: "Add the puzzles of files, of folders and their subfolders, or of standard input (\"-\").\n" +
			"Each file is stored whole or not at all. Puzzles that the collection has are not added again.",
		Example: "  floodlab import levels/\n  floodlab import boards.txt --collection Boards",
		RunE: func(c *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return usagef("import needs a FILE or FOLDER")
			}
			return p.importAll(c.Context(), paths, how)
		},
	}
	c.Flags().StringVar(&how.Collection, "collection", "",
		"add to the collection `NAME` (default: the one that the file names, the folder's name, or \""+app.DefaultCollection+"\")")
	complete(c, "collection", p.collectionNames)
	addFormatFlag(c, &how.Format)
	return c
}

func (p *program) importAll(ctx context.Context, paths []string, how app.Import) error {
	library, err := p.open()
	if err != nil {
		return err
	}
	defer p.countNotes()
	files, added, held := 0, 0, 0
	tell := func(i app.Imported) {
		p.notes(i.Source, i.Notes)
		switch {
		case i.Err != nil:
			p.fail(i.Err)
		case i.Skipped:
			p.note("note: %s", i)
		default:
			files, added, held = files+1, added+len(i.Added), held+len(i.Held)
			fmt.Fprintln(p, printable(i.String()))
		}
	}
	before, after := paths, []string(nil)
	if i := slices.Index(paths, "-"); i >= 0 {
		before, after = paths[:i], paths[i+1:]
	}
	if err := p.importPaths(ctx, library, before, how, tell); err != nil {
		return err
	}
	if len(before) < len(paths) {
		tell(library.ImportText(ctx, stdinName, p.stdin, how))
	}
	if err := p.importPaths(ctx, library, after, how, tell); err != nil {
		return err
	}
	if files > 1 {
		fmt.Fprintf(p, "In all: %s added, %d already there\n", words.Count(added, "puzzle", "puzzles"), held)
	}
	if files == 0 && !p.failed {
		return errors.New("found no puzzle file to import")
	}
	return nil
}

func (p *program) importPaths(ctx context.Context, library *app.Library, paths []string, how app.Import, tell func(app.Imported)) error {
	p.progress("importing", 0, 0)
	defer p.progress("", 0, 0)
	ctx, stop := interruptible(ctx)
	defer stop()
	err := library.ImportFiles(ctx, paths, how, tell)
	if errors.Is(err, context.Canceled) {
		return errors.New("interrupted; the files listed were imported, and no part of any other")
	}
	return err
}

// output holds the flags that say where to write puzzles.
type output struct{ path, format string }

func addOutputFlags(c *cobra.Command, f *output) {
	c.Flags().StringVarP(&f.path, "output", "o", "", "write to `OUT`, in the format of its extension; \"-\" is standard output")
	addNameFlag(c, "to", "write in the format `NAME`, whatever the extension (see 'floodlab formats')", formatNames(true), &f.format)
}

func (p *program) write(to output, c app.Contents) error {
	if to.path == "-" {
		if to.format == "" {
			to.format = app.Formats()[0].Name
		}
		notes, err := app.Write(p, to.format, c)
		p.notes(to.format, notes)
		return err
	}
	notes, err := app.Export(to.path, to.format, c)
	if err == nil {
		p.notes(to.path, notes)
		p.note("Wrote %s to %s", words.Count(len(c.Puzzles), "puzzle", "puzzles"), to.path)
	}
	return err
}

func (p *program) exportCommand() *cobra.Command {
	var from source
	var to output
	c := &cobra.Command{
		Use:     "export {FILE... | --puzzle NAME | --collection NAME} -o OUT",
		Short:   "Write puzzles to a file, in any format",
		Long:    "Write puzzles to a file. Notes say what the format cannot hold. OUT is replaced only once it is complete.",
		Example: "  floodlab export --collection Samples -o samples.floodlab\n  floodlab export graph.graphml -o graph.dot",
		RunE: func(_ *cobra.Command, files []string) error {
			if to.path == "" {
				return usagef("export needs -o OUT")
			}
			if len(files) == 0 && from.format != "" {
				return usagef("--format is for reading files; to choose the format that is written, use --to %s", from.format)
			}
			in, err := p.load(from, files)
			if err != nil || len(in.puzzles) == 0 {
				return err
			}
			if p.failed {
				return fmt.Errorf("%s was not written, as it would be incomplete", to.path)
			}
			return p.write(to, app.Contents{Collection: in.collection, Puzzles: in.puzzles})
		},
	}
	p.addSourceFlags(c, &from)
	addOutputFlags(c, &to)
	return c
}

func (p *program) backupCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "backup OUT",
		Short: "Copy the library to a file",
		Long:  "Copy the library, even while it is in use. The copy is a library: open it with --library OUT.",
		Args:  takes("OUT, the file to write"),
		RunE: p.withLibrary(func(library *app.Library, args []string) error {
			if err := library.Backup(args[0]); err != nil {
				return err
			}
			fmt.Fprintf(p, "Backed up %s to %s\n", library.Path(), args[0])
			return nil
		}),
	}
}
