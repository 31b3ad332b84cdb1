package app

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

// BenchmarkImport reads a file of 14×14 boards into a new library. The target
// for 10,000 is 5 s.
func BenchmarkImport(b *testing.B) {
	for _, n := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "boards.txt")
			_, err := Export(path, "lines", Contents{Puzzles: randomBoards(b, n, 14, 6)})
			require.NoError(b, err)
			b.ReportAllocs()
			for b.Loop() {
				l := mustOpenLibrary(b)
				require.NoError(b, l.ImportFiles(b.Context(), []string{path}, Import{}, func(i Imported) { require.Len(b, i.Added, n) }))
				require.NoError(b, l.Close())
			}
		})
	}
}

// BenchmarkImportFolder reads 10,000 boards from a file each.
func BenchmarkImportFolder(b *testing.B) {
	folder := b.TempDir()
	for i, p := range randomBoards(b, 10_000, 14, 6) {
		var text bytes.Buffer
		_, err := Write(&text, "grid", Contents{Puzzles: []*model.Puzzle{p}})
		require.NoError(b, err)
		require.NoError(b, os.WriteFile(filepath.Join(folder, fmt.Sprint(i, ".txt")), text.Bytes(), 0o600))
	}
	for b.Loop() {
		l := mustOpenLibrary(b)
		require.NoError(b, l.ImportFiles(b.Context(), []string{folder}, Import{}, func(i Imported) { require.Len(b, i.Added, 1) }))
		require.NoError(b, l.Close())
	}
}

// BenchmarkLargeLibrary works on 10,000 boards of 14×14, each with a cached
// answer. The targets are 1.5 s for a usable window, 50 ms for a search and
// 5 ms for a cache hit.
func BenchmarkLargeLibrary(b *testing.B) {
	l, puzzles := mustOpenLibrary(b), randomBoards(b, 10_000, 14, 6)
	stored, err := l.AddNew(b.Context(), Contents{Collection: "Boards", Puzzles: puzzles})
	require.NoError(b, err)
	ids := stored[0].Added
	hurried := Solver{Library: l, Effort: model.Effort{TimeLimit: 1}}
	require.NoError(b, hurried.Batch(b.Context(), len(puzzles),
		func(i int) (Job, error) { return Ask{Root: "top-left"}.Of(puzzles[i]) },
		func(_ int, _ Solved, err error) error { return err }))
	q := model.Question{Puzzle: puzzles[5000], Root: new(0)}
	mustSolve(b, Solver{Library: l}, q)

	b.Run("OpenAndList", func(b *testing.B) {
		for b.Loop() {
			other, err := Open(l.Path())
			require.NoError(b, err)
			require.Len(b, mustList(b, other, Filter{Collection: "Boards"}), len(puzzles))
			require.NoError(b, other.Close())
		}
	})
	b.Run("OpenAndFirstWrite", func(b *testing.B) {
		for b.Loop() {
			other, err := Open(l.Path())
			require.NoError(b, err)
			require.NoError(b, other.SetSettings(nil))
			require.NoError(b, other.Close())
		}
	})
	mustList(b, l, Filter{})
	b.Run("SearchMatchingAll", func(b *testing.B) {
		for b.Loop() {
			require.Len(b, mustList(b, l, Filter{Search: "14x14 seed"}), len(puzzles))
		}
	})
	b.Run("RenameAndSearch", func(b *testing.B) {
		for b.Loop() {
			require.NoError(b, l.Rename(ids[7], "needle"))
			require.Len(b, mustList(b, l, Filter{Search: "needle"}), 1)
		}
	})
	b.Run("CacheHit", func(b *testing.B) {
		for b.Loop() {
			require.True(b, mustSolve(b, Solver{Library: l}, q).Cached)
		}
	})
}
