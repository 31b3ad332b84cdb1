package storage

import (
	"errors"
	"fmt"
	"io/fs"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

var (
	// ErrConflict means that a puzzle was saved by someone else since it was loaded.
	ErrConflict = errors.New("the puzzle was changed elsewhere since it was opened")
	// ErrNotFound means that a puzzle is not in the library, or no longer.
	ErrNotFound = errors.New("the puzzle is no longer in the library")
)

const (
	foreign  = "%s is not a Floodlab library; it was left untouched"
	damaged  = "is damaged; it was left untouched. Restore a backup, or open another library"
	readOnly = "is read-only, so nothing was changed"
	cramped  = "is on a full disk, so nothing was changed. Free some space and open it again"
)

// errNoRoom means that SQLite could not even make the index that it keeps beside the file.
var errNoRoom = errors.New(cramped)

func (l *Library) fault(what string) error { return fmt.Errorf("the library %s %s", l.path, what) }

// explain puts the errors of SQLite and the file system into a user's words.
func (l *Library) explain(err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot open the library %s: %w", l.path, failed.Err)
	}
	if failed, ok := errors.AsType[*sqlite.Error](err); ok &&
		(failed.Code() == sqlite3.SQLITE_IOERR_SHMSIZE || failed.Code() == sqlite3.SQLITE_IOERR_SHMOPEN) {
		return fmt.Errorf("the library %s %w", l.path, errNoRoom)
	}
	switch sqliteCode(err) {
	case sqlite3.SQLITE_OK:
		return err
	case sqlite3.SQLITE_NOTADB:
		return fmt.Errorf("%s is not a Floodlab library, or is damaged; it was left untouched", l.path)
	case sqlite3.SQLITE_CORRUPT:
		return l.fault(damaged)
	case sqlite3.SQLITE_READONLY:
		return l.fault(readOnly)
	case sqlite3.SQLITE_FULL:
		return l.fault("is on a full disk, so nothing was changed. Free some space and try again")
	case sqlite3.SQLITE_IOERR:
		return l.fault("could not be read or written, so nothing was changed. The disk may be full or failing")
	case sqlite3.SQLITE_BUSY:
		return l.fault("is locked by another program, so nothing was changed. Try again when it has finished")
	case sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM:
		return l.fault("cannot be opened. Check that you may read and write it and its folder, and that the disk is not full")
	}
	return l.fault("could not be used: " + err.Error())
}

// sqliteCode returns the primary result code of err, or SQLITE_OK if it has none.
func sqliteCode(err error) int {
	if failed, ok := errors.AsType[*sqlite.Error](err); ok {
		return failed.Code() & 0xff
	}
	return sqlite3.SQLITE_OK
}
