package storage

import (
	"context"
	"database/sql"
	"embed"
	"fmt"
	"time"

	sqlite3 "modernc.org/sqlite/lib"

	"github.com/floodlab/floodlab/model"
)

//go:embed schema/*.sql
var schema embed.FS

const (
	applicationID = 0x466c4c62 // "FlLb"
)

// migrations returns schema/1.sql, schema/2.sql and so on. Step n leads to version n.
func migrations() (steps []string) {
	for {
		step, err := schema.ReadFile(fmt.Sprintf("schema/%d.sql", len(steps)+1))
		if err != nil {
			return steps
		}
		steps = append(steps, string(step))
	}
}

type querier interface {
	QueryRow(query string, args ...any) *sql.Row
}

// schemaVersion returns the version of a library that this program can use, or
// 0 for an empty database.
func (l *Library) schemaVersion(db querier, newest int) (int, error) {
	var id, version, objects int
	err := db.QueryRow(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &objects)
	switch {
	case err != nil, id == 0 && version == 0 && objects == 0:
		return 0, err
	case id != applicationID || version < 1:
		return 0, fmt.Errorf(foreign, l.path)
	case version > newest:
		return 0, l.fault(fmt.Sprintf("was made by a newer Floodlab (its version is %d, and this one reads up to %d); "+
			"it was left untouched. Upgrade Floodlab to open it", version, newest))
	}
	return version, nil
}

// migrate brings the library from an older version, or from nothing, to the
// newest in one transaction.
func (l *Library) migrate(from int, steps []string, samples func() []*model.Puzzle) error {
	if l.refusal != "" {
		return fmt.Errorf("cannot set up a library for this version of Floodlab: %w", l.fault(l.refusal))
	}
	if from > 0 {
		if err := l.Backup(fmt.Sprintf("%s.v%d.backup", l.path, from)); err != nil {
			return err
		}
	}
	return l.transact(durable, func(tx *sql.Tx) error {
		// Another process may have got there first.
		from, err := l.schemaVersion(tx, len(steps))
		if err != nil {
			return err
		}
		stamp := fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(steps))
		for _, step := range append(steps[from:len(steps):len(steps)], stamp) {
			if _, err := tx.Exec(step); err != nil {
				return err
			}
		}
		if from > 0 || samples == nil {
			return nil
		}
		records, err := newRecords(context.Background(), samples())
		if err == nil {
			_, err = insert(tx, SamplesCollection, records)
		}
		return err
	})
}

// useWAL turns on the write-ahead log, which lets readers and a writer work at
// once. It is already on, except in a new library or a backup. SQLite does not
// wait for other processes here, so this does.
func (l *Library) useWAL() (err error) {
	for range 500 {
		if _, err = l.writer.Exec("PRAGMA journal_mode = WAL"); sqliteCode(err) != sqlite3.SQLITE_BUSY {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}
	return err
}
