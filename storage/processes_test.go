package storage

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

const boardsPerFile = 150

// TestImporterProcess is the body of the processes that other tests start. It
// imports one file after another, each into its own collection, and prints a
// line before opening the library and after each file.
func TestImporterProcess(t *testing.T) {
	path := os.Getenv("IMPORTER_LIBRARY")
	if path == "" {
		t.Skip("only run by other tests")
	}
	files, err := strconv.Atoi(os.Getenv("IMPORTER_FILES"))
	require.NoError(t, err)
	puzzles := boards(t, boardsPerFile)
	fmt.Println("ready")
	l, err := Open(path, Setup{Samples: func() []*model.Puzzle { return puzzles }})
	require.NoError(t, err)
	for i := range files {
		collection := fmt.Sprint(os.Getpid(), "-", i)
		_, err := l.AddNew(t.Context(), Contents{Collection: collection, Puzzles: puzzles})
		require.NoError(t, err)
		fmt.Println(collection)
	}
	require.NoError(t, l.Close())
}

func startImporter(t *testing.T, path string, files int) (*exec.Cmd, *bufio.Scanner) {
	t.Helper()
	process := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestImporterProcess$")
	process.Env = append(os.Environ(), "IMPORTER_LIBRARY="+path, "IMPORTER_FILES="+strconv.Itoa(files))
	out, err := process.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, process.Start())
	return process, bufio.NewScanner(out)
}

func remainingLines(lines *bufio.Scanner) (all []string) {
	for lines.Scan() {
		all = append(all, lines.Text())
	}
	return all
}

// wholeFiles checks that the library is sound and has no part of a file, and
// returns its collections.
func wholeFiles(t *testing.T, path string) (names []string) {
	t.Helper()
	l := mustOpen(t, path)
	var verdict string
	require.NoError(t, l.reader.QueryRow("PRAGMA integrity_check").Scan(&verdict))
	require.Equal(t, "ok", verdict)
	collections, err := l.Collections()
	require.NoError(t, err)
	for _, c := range collections {
		require.Equal(t, boardsPerFile, c.Puzzles, c.Name)
		names = append(names, c.Name)
	}
	require.NoError(t, l.Close())
	return names
}

func TestAKilledImportIsWholeOrAbsent(t *testing.T) {
	kills := 24
	if testing.Short() {
		kills = 6
	}
	var path string
	for kill := range kills {
		// The early kills meet a library that is being created, the others an import.
		creating := kill < kills/2
		if creating {
			path = filepath.Join(t.TempDir(), "library.db")
		}
		process, lines := startImporter(t, path, 1000)
		require.True(t, lines.Scan())
		if !creating {
			require.True(t, lines.Scan())
		}
		time.Sleep(time.Duration(kill*kill) * 150 * time.Microsecond)
		require.NoError(t, process.Process.Kill())
		confirmed := remainingLines(lines)
		require.Error(t, process.Wait())
		assert.Subset(t, wholeFiles(t, path), confirmed)
	}
}

func TestProcessesShareALibraryFromItsCreation(t *testing.T) {
	path := filepath.Join(t.TempDir(), "library.db")
	outputs := map[*exec.Cmd]*bufio.Scanner{}
	for range 4 {
		process, lines := startImporter(t, path, 2)
		outputs[process] = lines
	}
	for process, lines := range outputs {
		said := remainingLines(lines)
		require.NoError(t, process.Wait(), said)
	}
	assert.Len(t, wholeFiles(t, path), 1+4*2)
}
