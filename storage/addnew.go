package storage

import (
	"context"
	"database/sql"
	"errors"

	"github.com/floodlab/floodlab/model"
)

// AddNew stores in one transaction those puzzles that the collection does not
// hold yet. It returns the IDs of the added, and the names under which it
// holds the others. Puzzles are compared without name, tags and notes, and one
// is still recognised after its vertices were moved or its root was changed.
func (l *Library) AddNew(ctx context.Context, collection string, puzzles []*model.Puzzle) (added []int64, held []string, err error) {
	records, err := newRecords(ctx, puzzles)
	if err != nil {
		return nil, nil, err
	}
	collection = collectionName(collection)
	// A folder may have thousands of files, too many to wait for the disk after each.
	err = l.write(recomputable, func(tx *sql.Tx) error {
		if records, held, err = leaveOutHeld(tx, collection, records); err == nil {
			added, err = insert(ctx, tx, collection, records)
		}
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	return added, held, nil
}

// leaveOutHeld lets each stored puzzle stand for one record only, so that a
// file which repeats a puzzle is stored whole.
func leaveOutHeld(tx *sql.Tx, collection string, records []record) (fresh []record, held []string, err error) {
	twins, err := tx.Prepare(`SELECT id, name FROM puzzles INDEXED BY puzzles_by_fingerprint
		WHERE fingerprint = ? AND collection = ? AND NOT trashed AND ? IN (digest, origin) AND id > ? ORDER BY id LIMIT 1`)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = twins.Close() }()
	lastUsed := map[string]int64{}
	for _, r := range records {
		var id int64
		var name string
		switch err := twins.QueryRow(r.fingerprint, collection, r.digest, lastUsed[string(r.digest)]).Scan(&id, &name); {
		case errors.Is(err, sql.ErrNoRows):
			fresh = append(fresh, r)
		case err != nil:
			return nil, nil, err
		default:
			lastUsed[string(r.digest)], held = id, append(held, name)
		}
	}
	return fresh, held, nil
}
