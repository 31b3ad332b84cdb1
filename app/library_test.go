package app

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/app/internal/samples"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/model/generate"
)

func mustOpenLibrary(t testing.TB) *Library {
	t.Helper()
	l, err := Open(filepath.Join(t.TempDir(), "library.db"))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, l.Close()) })
	return l
}

func randomBoards(t testing.TB, n, size, colours int) (all []*model.Puzzle) {
	t.Helper()
	for seed := range n {
		p, err := generate.New("square", generate.Options{Width: size, Colours: colours, Seed: uint64(seed)})
		require.NoError(t, err)
		all = append(all, p)
	}
	return all
}

func mustParse(t testing.TB, text string) *model.Puzzle {
	t.Helper()
	c, err := Read("board", strings.NewReader(text), "")
	require.NoError(t, err)
	return c.Puzzles[0]
}

func mustList(t testing.TB, l *Library, f Filter) []Summary {
	t.Helper()
	found, err := l.List(f)
	require.NoError(t, err)
	return found
}

func TestWhereTheLibraryIs(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the data folder is another on this system")
	}
	folder := t.TempDir()
	for _, c := range []struct{ given, variable, data, want string }{
		{"", "", "", "home/.local/share/floodlab/library.db"},
		{"", "", folder + "/data", "data/floodlab/library.db"},
		{"", folder + "/variable.db", folder + "/data", "variable.db"},
		{folder + "/given.db", folder + "/variable.db", "", "given.db"},
	} {
		t.Setenv("HOME", folder+"/home")
		t.Setenv("FLOODLAB_LIBRARY", c.variable)
		t.Setenv("XDG_DATA_HOME", c.data)
		l, err := Open(c.given)
		require.NoError(t, err)
		assert.Equal(t, filepath.Join(folder, c.want), l.Path())
		assert.Len(t, mustList(t, l, Filter{Collection: "Samples"}), len(samples.All()))
		require.NoError(t, l.Close())
	}
}

// Fyne's packager cannot read Version, so its file repeats it.
func TestThePackagerKnowsTheVersion(t *testing.T) {
	text, err := os.ReadFile(filepath.Join("..", "FyneApp.toml"))
	require.NoError(t, err)
	assert.Contains(t, string(text), `Version = "`+Version+`"`)
}

func TestImportingAFolder(t *testing.T) {
	l, folder := mustOpenLibrary(t), filepath.Join(t.TempDir(), "pack #1")
	for name, text := range map[string]string{
		"a.txt": "RG\nGB\n", "deep/b.txt": "RB\nGB\n\nGG\nRB\n", "ragged.txt": "RGB\nRG\nRGB\n", "photo.png": "\x89PNG\x00\x00\x01",
		".hidden.txt": "RR\nRG\n", ".git/c.txt": "RR\nGG\n",
	} {
		path := filepath.Join(folder, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	}
	importAll := func() (said []string) {
		require.NoError(t, l.ImportFiles(t.Context(), []string{folder}, Import{}, func(i Imported) {
			said = append(said, strings.TrimPrefix(filepath.ToSlash(i.String()), filepath.ToSlash(folder)+"/"))
		}))
		return said
	}
	said := importAll()
	require.Len(t, said, 4)
	assert.Equal(t, []string{`a.txt: added 1 puzzle to "pack #1"`, `deep/b.txt: added 2 puzzles to "pack #1"`,
		"photo.png: skipped, as it is not a puzzle file"}, said[:3])
	assert.Contains(t, said[3], "ragged.txt")
	assert.Equal(t, []string{`a.txt: nothing added; it is already in "pack #1" as "a"`,
		`deep/b.txt: nothing added; all 2 puzzles are already in "pack #1"`}, importAll()[:2])

	pasted := l.ImportText(t.Context(), "Pasted", strings.NewReader("RG\nGB\n\nBB\nBG\n"), Import{Collection: "pack #1"})
	assert.Equal(t, `Pasted: added 1 puzzle to "pack #1"; 1 already there`, pasted.String())
	assert.Len(t, mustList(t, l, Filter{Collection: "pack #1"}), 4)
}

func TestStrayFilesAreSkippedOnlyInAFolder(t *testing.T) {
	l, folder := mustOpenLibrary(t), t.TempDir()
	for name, text := range map[string]string{
		"board.tsv": "R\tG\nG\tB\n", "level1": "RG\nGG\n", "README": "hello\n", "todo.md": "paint\n",
		"ReadMe.txt": "Boards made by me.\nEnjoy them a lot.\n", "expected.tsv": "file\tmoves\nboard.tsv\t2\tproven\n",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
	}
	var added []string
	require.NoError(t, l.ImportFiles(t.Context(), []string{folder, filepath.Join(folder, "todo.md")}, Import{}, func(i Imported) {
		assert.NoError(t, i.Err)
		if !i.Skipped {
			added = append(added, filepath.Base(i.Source))
		}
	}))
	assert.Equal(t, []string{"board.tsv", "level1", "todo.md"}, added)
}

func TestFilesThatShareATransactionAreStillCompared(t *testing.T) {
	l, path := mustOpenLibrary(t), filepath.Join(t.TempDir(), "a.txt")
	require.NoError(t, os.WriteFile(path, []byte("RG\nGB\n"), 0o600))
	added, held := 0, 0
	require.NoError(t, l.ImportFiles(t.Context(), slices.Repeat([]string{path}, 300), Import{}, func(i Imported) {
		added, held = added+len(i.Added), held+len(i.Held)
	}))
	assert.Equal(t, []int{1, 299}, []int{added, held})
}

func TestAnExportedCollectionImportsIntoAnotherLibrary(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.floodlab")
	_, err := Export(path, "", Contents{Collection: "Copy", Puzzles: samples.All()})
	require.NoError(t, err)
	l := mustOpenLibrary(t)
	for collection, want := range map[string]int{"": len(samples.All()), "Samples": 0} {
		require.NoError(t, l.ImportFiles(t.Context(), []string{path}, Import{Collection: collection}, func(i Imported) {
			assert.Len(t, i.Added, want, i.String())
		}))
	}
	assert.Len(t, mustList(t, l, Filter{Collection: "Copy"}), len(samples.All()))
}

func TestAFailedExportKeepsTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.puz")
	require.NoError(t, os.WriteFile(path, []byte("old"), 0o600))
	_, err := Export(path, "", Contents{Puzzles: samples.All()})
	require.ErrorContains(t, err, "out.puz")
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, "old", string(text))

	_, err = Export(path+".doc", "", Contents{Puzzles: samples.All()})
	require.ErrorContains(t, err, ".floodlab")
}
