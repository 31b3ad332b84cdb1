package ui

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// usualImport puts files into the collection whose table is on show, or else where they say.
func (c *catalogue) usualImport() app.Import {
	if c.doc.isOpen() {
		return app.Import{}
	}
	return app.Import{Collection: c.here()}
}

// importOptions returns the rows of a form that say how to import, and the way to read them.
func (c *catalogue) importOptions() ([]dialogs.Row, func() app.Import) {
	names := append([]string{""}, mapped(app.Formats(), func(f app.Format) string { return f.Name })...)
	format := widgets.NewChoice(append([]string{"Recognise it by its content"}, names[1:]...), 0)
	into, intoField := c.collectionField(c.usualImport().Collection)
	into.PlaceHolder = "Optional: by default " + app.DefaultCollection + ", or a folder's name"
	return []dialogs.Row{{Label: "Format", Field: format}, {Label: "Collection", Field: intoField}}, func() app.Import {
		return app.Import{Collection: strings.TrimSpace(into.Text), Format: names[format.SelectedIndex()]}
	}
}

func (c *catalogue) askImport() {
	options, how := c.importOptions()
	c.dialogs.PickFile(dialogs.Pick{
		Title: "Open puzzle files or folders", Confirm: "Open", Name: widgets.NewEntry(""), Options: options,
		ThenAll: func(paths []string) { c.importFiles(paths, how()) },
	})
}

func (c *catalogue) importFiles(paths []string, how app.Import) {
	c.jobs.start("Importing", "file", func(ctx context.Context, progress func(done, total int)) func() {
		var all []app.Imported
		err := c.library.ImportFiles(ctx, paths, how, func(one app.Imported) {
			all = append(all, one)
			progress(len(all), 0)
		})
		if errors.Is(err, context.Canceled) {
			err = errors.New("the import was cancelled; each file is in the library whole or not at all")
		}
		if err != nil {
			all = append(all, app.Imported{Err: err})
		}
		return func() { c.showImported(all) }
	})
}

// askText shows pasted text, to be imported as a file would be.
func (c *catalogue) askText(text string) {
	const longestShown = 5000 // a field of text is too slow for more
	options, how := c.importOptions()
	name, field := widgets.NewEntry("Pasted"), widgets.NewNotes(text)
	field.TextStyle.Monospace, field.PlaceHolder = true, "RRGB\nGBBY\n\nor the text of any other puzzle file"
	if len(text) > longestShown {
		field.Text = strings.ToValidUTF8(text[:longestShown/10], "") + "…"
		field.Disable()
	}
	c.dialogs.Show(&dialogs.Dialog{
		Title: "Import text", Confirm: "Import", Width: 560, Focus: name,
		Body: dialogs.Form(append([]dialogs.Row{{Label: "Name", Field: name}, {Label: "Text", Field: field}}, options...)...),
		Submit: func(done func(error)) {
			if !field.Disabled() {
				text = field.Text
			}
			name, text, how := name.Text, text, how()
			c.loop.Go(func(ctx context.Context) func() {
				imported := c.library.ImportText(ctx, name, strings.NewReader(text), how)
				return func() {
					if imported.Err != nil {
						done(errors.New(withoutFlags.Replace(imported.Err.Error())))
						return
					}
					done(nil)
					c.showImported([]app.Imported{imported})
				}
			})
		},
	})
}

// showImported goes to what has arrived and sums it up: in passing if all went plainly, else in a dialog.
func (c *catalogue) showImported(all []app.Imported) {
	var total app.Imported
	var remarks []string
	homes := map[string]bool{}
	for _, one := range all {
		if one.Err != nil {
			remarks = append(remarks, dialogs.Sentence(one.Err))
		} else if one.Skipped {
			remarks = append(remarks, one.String()+".")
		} else {
			homes[strings.ToLower(one.Collection)] = true
			total.Collection, total.Added, total.Held = one.Collection, append(total.Added, one.Added...), append(total.Held, one.Held...)
		}
		for _, note := range one.Notes {
			remarks = append(remarks, filepath.Base(one.Source)+": "+note)
		}
	}
	c.goTo(total)
	const mostRemarks = 30
	if more := len(remarks) - mostRemarks; more > 0 {
		remarks = append(remarks[:mostRemarks], "And "+count(more, "more remark")+".")
	}
	if len(remarks) == 0 {
		c.toast.say(describeImport(total, len(homes)) + ".")
		return
	}
	if total.Collection == "" {
		remarks = append(remarks, "Floodlab reads boards written as rows of letters or digits, graphs as JSON, GraphML, GML, DOT or CSV, "+
			"and the puzzles of Flood, ColorFill and KAMI 2.")
	}
	c.dialogs.Tell(describeImport(total, len(homes)), mapped(remarks, withoutFlags.Replace)...)
}

func describeImport(total app.Imported, collections int) string {
	added, held, where := len(total.Added), len(total.Held), quoted(total.Collection)
	if collections > 1 {
		where = count(collections, "collection")
	}
	switch {
	case added+held == 0:
		return "Nothing was imported"
	case added == 0 && held == 1:
		return "Nothing added: it is already in " + where
	case added == 0:
		return fmt.Sprintf("Nothing added: all %s are already in %s", grouped(held), where)
	case held > 0:
		return fmt.Sprintf("Added %s to %s; %s already there", count(added, "puzzle"), where, grouped(held))
	}
	return "Added " + count(added, "puzzle") + " to " + where
}

// goTo opens a lone puzzle, or the collection of several.
func (c *catalogue) goTo(total app.Imported) {
	home := shelf{name: total.Collection}
	c.arriving.emit()
	c.reload(func() {
		held := slices.IndexFunc(c.puzzles[home], func(p app.Summary) bool { return len(total.Held) == 1 && p.Name == total.Held[0] })
		switch arrived := len(total.Added) + len(total.Held); {
		case arrived == 1 && len(total.Added) == 1:
			c.doc.open(total.Added[0])
		case arrived == 1 && held >= 0:
			c.doc.open(c.puzzles[home][held].ID)
		case arrived > 0:
			c.showShelf(home)
		}
	})
}
