package ui

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/generate"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

func (h *harness) drop(path string) { h.dropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(path)}) }

func (h *harness) export(path string) {
	h.choose("Export…")
	h.fill(path)
	h.await(path+" is written", func() bool {
		_, err := os.Stat(path)
		return err == nil && len(h.jobs.running) == 0
	})
}

func TestABatchFromGeneratingToASecondLibrary(t *testing.T) {
	h, folder := newHarness(t), t.TempDir()
	h.choose("Generate puzzles…")
	h.fill("4", "4", "3", "1", "6", "Batch")
	h.awaitText("6 puzzles, 0 proven optimal")
	h.tap("Solve all")
	h.awaitText("6 puzzles, 6 proven optimal")

	h.page.table.SortBy, h.page.table.Descending = 4, true
	h.page.list()
	assert.True(t, slices.IsSortedFunc(h.page.rows, func(a, b app.Summary) int { return b.Free.Upper - a.Free.Upper }))
	h.choose("Copy")
	assert.Contains(t, fyne.CurrentApp().Clipboard().Content(), "Name\tVertices\tRegions\tColours\tFree\tFixed\tStatus\tTime\n")

	file := filepath.Join(folder, "batch"+app.Formats()[0].Extensions[0])
	h.export(filepath.Join(folder, "batch.pdf"))
	h.export(file)
	exported, err := app.ReadFile(file, "")
	require.NoError(t, err)
	for i, p := range exported.Puzzles {
		assert.Equal(t, h.page.rows[i].Name, p.Name, "an export follows the table's order")
	}
	h.choose("Open another library…")
	h.await("the picker is open", func() bool { return h.dialogs.Top() != nil })
	h.fill(filepath.Join(folder, "second.db"))
	h.awaitLibrary()
	h.drop(file)
	h.awaitText("Added 6 puzzles to “Batch”.")
	h.drop(file)
	h.awaitText("Nothing added: all 6 are already in “Batch”.")

	h.choose(h.path)
	h.awaitLibrary()
	assert.Equal(t, []string{filepath.Join(folder, "second.db")}, h.prefs.Libraries)
}

func (h *harness) awaitLibrary() {
	h.await("another library is open", func() bool { return h.host.workspace != h.workspace })
	h.workspace = h.host.workspace
}

func TestQuittingAsksWhileAJobRuns(t *testing.T) {
	h := newHarness(t)
	h.jobs.start("Exporting a.pdf", "step", func(ctx context.Context, _ func(done, total int)) func() {
		<-ctx.Done()
		return func() {}
	})
	h.choose("Quit")
	h.awaitText("Exporting a.pdf is still under way")
}

// BenchmarkStart runs from opening a library of 10,000 boards of 14×14 until
// they are listed and a puzzle is on show, all but OpenGL. The target is 1.5 s.
func BenchmarkStart(b *testing.B) {
	const boards = 10_000
	h := newHarness(b)
	puzzles, err := batch{"square", generate.Options{Width: 14, Colours: 6}, boards}.make(b.Context(), func(int, int) {})
	require.NoError(b, err)
	_, err = h.library.AddNew(b.Context(), app.Contents{Collection: "Boards", Puzzles: puzzles})
	require.NoError(b, err)
	h.close()
	for b.Loop() {
		h = newHarnessOn(b, h.path)
		require.Len(b, h.librarian.puzzles[shelf{name: "Boards"}], boards)
		b.StopTimer()
		h.close()
		b.StartTimer()
	}
}

func TestExportAsksBeforeReplacing(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "old.svg")
	require.NoError(t, os.WriteFile(path, []byte("old"), 0o600))
	h.choose("Export…")
	h.fill(path)
	h.awaitText("exists already")
	h.press(fyne.KeyEscape)
	kept, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, "old", string(kept))
	h.fill(filepath.Join(path, "below.svg"))
	h.awaitText("There is no folder")
}

func TestTrashUndoAndSearch(t *testing.T) {
	h := newHarness(t)
	name := h.doc.described().Name
	h.choose("Move to the trash")
	h.await("the next puzzle is open", func() bool { return h.doc.isOpen() && h.doc.described().Name != name })
	h.toast.say("Something else.")
	h.choose("Undo")
	h.awaitOpen(name)

	h.choose("Name, tags and notes…")
	h.fill("Renamed", "xyzzy, plugh")
	h.awaitOpen("Renamed")
	h.choose("Search the library")
	test.Type(h.sidebar.entry, "plugh")
	h.await("one puzzle is listed", func() bool { return len(h.sidebar.rows) == 2 })
	h.menuBar.invoke(&command{key: fyne.KeyA, modifier: primary})
	assert.Equal(t, "plugh", h.sidebar.entry.SelectedText(), "a field keeps its own shortcuts")
	assert.Equal(t, []int64{h.doc.current.entry.ID}, h.librarian.pickedIDs(), "the open puzzle stays picked")
}

func TestADialogNeverActsOnAnotherPuzzle(t *testing.T) {
	h := newHarness(t)
	h.drop(writeFile(t, "late.txt", "RGB\nGGB"))
	h.choose("Name, tags and notes…")
	h.awaitOpen("late")
	h.fill("Meant for the sample")
	h.awaitText("has been opened meanwhile")
	assert.Equal(t, "late", h.doc.described().Name)
}

func TestSeveralPuzzlesAtOnce(t *testing.T) {
	h := newHarness(t)
	h.librarian.showShelf(shelf{name: app.SamplesCollection})
	h.page.click(widgets.Click{Row: 1})
	h.page.click(widgets.Click{Row: 4, Modifier: fyne.KeyModifierShift})
	h.page.click(widgets.Click{Row: 2, Modifier: primary})
	h.page.table.SortBy = 0
	h.page.list()
	path := filepath.Join(t.TempDir(), "picked"+app.Formats()[0].Extensions[0])
	h.librarian.exporter.exportPicked()
	h.fill(path)
	h.awaitText("Wrote")
	exported, err := app.ReadFile(path, "")
	require.NoError(t, err)
	names := mapped(exported.Puzzles, func(p *model.Puzzle) string { return p.Name })
	assert.Len(t, names, 3)
	assert.True(t, slices.IsSorted(names), "an export follows the table's order")
	h.await("the list is up to date", func() bool { return !h.librarian.listing.Busy() })

	h.librarian.move("Kept", func(err error) { require.NoError(t, err) })
	h.await("three have moved", func() bool { return len(h.librarian.puzzles[shelf{name: "Kept"}]) == 3 })

	h.librarian.askDelete("Kept")
	h.tap("Delete")
	h.await("three are in the trash", func() bool { return len(h.librarian.puzzles[trashShelf]) == 3 })
	h.librarian.showShelf(trashShelf)
	h.choose("Select all")
	h.tap("Restore")
	h.await("they are back", func() bool { return len(h.librarian.puzzles[shelf{name: "Kept"}]) == 3 })
}

func TestEditsAndPreferencesOutliveTheWindow(t *testing.T) {
	h := newHarness(t)
	h.openBoard("AB\nBC")
	h.choose("Dark theme")
	h.window.Resize(fyne.NewSize(1400, 800))
	h.click(0)
	h.close()

	h = newHarnessOn(t, h.path)
	assert.Equal(t, []int{1, 1, 1, 2}, h.doc.puzzle().Colours)
	assert.True(t, look.IsDark())
	assert.InDelta(t, 1400, h.prefs.Width, 1)
}

func TestAnotherProgramsEditIsShownOrKept(t *testing.T) {
	h := newHarness(t)
	h.openBoard("AB\nBC")
	other, id := h.other(), h.doc.current.entry.ID
	paintElsewhere := func(cell int) {
		entry, err := other.Load(id)
		require.NoError(t, err)
		p, err := edit.Paint([]int{cell}, 2).Apply(entry.Puzzle)
		require.NoError(t, err)
		_, err = other.Save(id, entry.Revision, p)
		require.NoError(t, err)
	}
	paintElsewhere(1)
	h.awaitText("was changed elsewhere; this is the new version")
	assert.Equal(t, []int{0, 2, 1, 2}, h.doc.puzzle().Colours)

	paintElsewhere(2)
	h.click(0)
	h.awaitText("Both versions are kept")
	theirs, err := other.Load(id)
	require.NoError(t, err)
	ours, err := other.Load(h.doc.current.entry.ID)
	require.NoError(t, err)
	assert.Equal(t, []int{0, 2, 2, 2}, theirs.Puzzle.Colours)
	assert.Equal(t, []int{1, 2, 1, 2}, ours.Puzzle.Colours)
}

func TestEditsThatCannotBeSavedCanBeExported(t *testing.T) {
	h := newHarness(t)
	h.openBoard("AB\nBC")
	h.click(3)
	h.awaitSaved()
	h.awaitOpen("Board")
	require.NoError(t, h.library.Close())
	h.librarian.failure = os.ErrClosed // the user has been told that the library cannot be listed
	h.click(0)
	h.awaitText("Your edits to 1 puzzle are not saved")
	h.choose("Quit")
	h.awaitText("Leave without saving?")
	h.tap("Cancel")

	path := filepath.Join(t.TempDir(), "rescued")
	h.tap("Export the unsaved…")
	h.fill(path)
	h.awaitText("Wrote")
	rescued, err := app.ReadFile(path+app.Formats()[0].Extensions[0], "")
	require.NoError(t, err)
	assert.Equal(t, []int{1, 1, 1, 1}, rescued.Puzzles[0].Colours)
}

func TestEveryCommandOnOfferRuns(t *testing.T) {
	h := newHarness(t)
	h.drawTriangle()
	keys := map[string]string{}
	walk(h.menuBar.menus, func(c *command) {
		if c.key != "" {
			assert.Empty(t, keys[c.keys()], "%s has the keys of another command", c.label)
			keys[c.keys()] = c.label
		}
		if c.run != nil && c.isEnabled() && c.label != "Quit" {
			h.menuBar.invoke(c)
			h.press(fyne.KeyEscape)
			assert.Nil(t, h.dialogs.Top(), "Escape does not close %s", c.label)
		}
	})
}

func TestMetadataAgreesWithThePackagingFile(t *testing.T) {
	text, err := os.ReadFile("../FyneApp.toml")
	require.NoError(t, err)
	for key, value := range map[string]string{"Name": metadata.Name, "Version": metadata.Version} {
		assert.Contains(t, string(text), key+` = "`+value+`"`)
	}
}
