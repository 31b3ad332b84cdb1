package storage

import (
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// withRoom runs work while the kernel refuses to write any file past a size.
func withRoom(t *testing.T, bytes uint64, work func()) {
	t.Helper()
	var usual unix.Rlimit
	require.NoError(t, unix.Getrlimit(unix.RLIMIT_FSIZE, &usual))
	require.NoError(t, unix.Setrlimit(unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: bytes, Max: usual.Max}))
	defer func() { require.NoError(t, unix.Setrlimit(unix.RLIMIT_FSIZE, &usual)) }()
	work()
}

func TestWritesThatTheSystemRefusesLoseNothing(t *testing.T) {
	if os.Getenv("LIMITED_PROCESS") == "" { // the limit would also hit the log that go test keeps
		process := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		process.Env = append(os.Environ(), "LIMITED_PROCESS=1")
		said, err := process.CombinedOutput()
		require.NoError(t, err, "%s", said)
		return
	}
	path := closedLibrary(t)
	before := mustReadBytes(t, path)
	for _, room := range []uint64{100_000, 30_000} { // the second is too little for SQLite's own index
		var listErr, addErr error
		var all []Summary
		puzzles := boards(t, 300)
		withRoom(t, room, func() {
			l, err := Open(path, testSetup)
			require.NoError(t, err)
			_, addErr = l.AddNew(t.Context(), Contents{Collection: "More", Puzzles: puzzles})
			all, listErr = l.List(Filter{})
			require.NoError(t, l.Close())
		})
		require.ErrorContains(t, addErr, "full")
		require.NoError(t, listErr)
		assert.Len(t, all, 200)
		assert.True(t, string(before) == string(mustReadBytes(t, path)), "the file changed")
	}
	mustAdd(t, mustOpen(t, path), "", stripe("a"))
}
