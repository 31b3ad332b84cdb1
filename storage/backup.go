package storage

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	sqlite3 "modernc.org/sqlite/lib"
)

// Backup writes a compact copy of the library to path, which is replaced only
// once the copy is complete.
func (l *Library) Backup(path string) error {
	for _, suffix := range []string{"", "-wal", "-shm"} {
		if sameFile(path, resolve(l.path)+suffix) {
			return fmt.Errorf("cannot back up to %s: that is the library itself", path)
		}
	}
	if inUse(path) {
		return fmt.Errorf("cannot back up to %s: that is a library in use", path)
	}
	source := l.reader
	if l.refusal == "" { // then the reader's query_only would forbid the copy
		source = l.connect("mode=ro")
		defer func() { _ = source.Close() }()
	}
	if err := l.check(source); err != nil {
		return l.explain(err)
	}
	return cannotWrite(path, replace(path, func(f *os.File) error {
		name, err := filepath.Abs(f.Name()) // SQLite would take "file:…" for an address
		if err == nil {
			_, err = source.Exec("VACUUM INTO ?", name)
		}
		switch sqliteCode(err) {
		case sqlite3.SQLITE_FULL:
			return errors.New("the disk is full")
		case sqlite3.SQLITE_IOERR:
			return errors.New("it is not a plain file, or its disk is full or failing")
		}
		return err
	}))
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
