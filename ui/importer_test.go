package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

func TestAWrongFileIsExplained(t *testing.T) {
	h, path := newHarness(t), filepath.Join(t.TempDir(), "photo.png")
	require.NoError(t, os.WriteFile(path, metadata.Icon.Content(), 0o600))
	h.drop(path)
	h.awaitText("Nothing was imported")
	assert.Contains(t, h.text(), "photo.png")
}

func TestAdviceNamesTheWindowsControlsAndNoFlags(t *testing.T) {
	h := newHarness(t)
	line := strings.Repeat("0123", 25) + "\n"
	for _, c := range []struct{ text, format, advice string }{
		{"hello there\nthis is a letter, not a puzzle.\n", "", "words, import it with Format set to grid"},
		{"a,b,red,blue\nb,c,blue,green\nc,a,green,red\n", "", "settle it with Format set to edges or grid"},
		{"RGBR\nGGBR\n", "", "import it with Format set to lines"},
		{"RGBR\nRGBRGBRGB\n", "", "is a board, import it with Format set to lines"},
		{"RGB\nGGB\n", "lines", "import it with Format set to grid"},
		{"SQLite format 3\x00" + line, "", "with “Open another library” in the File menu"},
	} {
		h.librarian.importFiles([]string{writeFile(t, "file.txt", c.text)}, app.Import{Format: c.format})
		h.await("the import has ended", func() bool { return len(h.jobs.running) == 0 })
		assert.Contains(t, h.text(), c.advice)
		assert.NotContains(t, h.text(), "--")
		h.press(fyne.KeyEscape)
	}

	h.openBoard("RG\nGB")
	h.export(filepath.Join(t.TempDir(), "small.lines"))
	assert.Contains(t, h.text(), "read it with Format set to lines")
}

func TestTheOpenLibraryIsNeverReadAsAFile(t *testing.T) {
	h := newHarness(t)
	for _, path := range []string{h.path, h.path + "-shm"} {
		h.drop(path)
		h.awaitText(path + ": this is the open library")
		h.press(fyne.KeyEscape)
	}
}

func TestThePickerTakesSeveralFiles(t *testing.T) {
	h := newHarness(t)
	h.dialogs.Folder = t.TempDir()
	for name, text := range map[string]string{"a": "RRG", "b": "RGG", "c": "GRG", "d": "GGR"} {
		require.NoError(t, os.WriteFile(filepath.Join(h.dialogs.Folder, name+".txt"), []byte(text+"\nBRB"), 0o600))
	}
	h.choose("Open or import files…")
	table := inFront[*widgets.Table](h)[0]
	h.await("the folder is listed", func() bool { return table.Rows == 4 })
	table.OnClick(widgets.Click{Row: 1})
	table.OnClick(widgets.Click{Row: 3, Modifier: fyne.KeyModifierShift})
	table.OnClick(widgets.Click{Row: 2, Modifier: primary})
	h.fill()
	h.await("their collection is on show", func() bool { return len(h.page.rows) > 0 })
	assert.Equal(t, []string{"b", "d"}, mapped(h.page.rows, func(p app.Summary) string { return p.Name }))
}
