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
	one := []Addition{{Collection: collection, Puzzles: puzzles}}
	if err := l.AddEachNew(ctx, one); err != nil {
		return nil, nil, err
	}
	return one[0].Added, one[0].Held, nil
}

// Addition holds the arguments and results of an AddNew.
type Addition struct {
	Collection string
	Puzzles    []*model.Puzzle
	Added      []int64
	Held       []string
}

// AddEachNew does one AddNew after another in a single transaction, which for
// small files is several times faster. It fills in Added and Held.
func (l *Library) AddEachNew(ctx context.Context, additions []Addition) (err error) {
	records := make([][]record, len(additions))
	for i, a := range additions {
		if records[i], err = newRecords(ctx, a.Puzzles); err != nil {
			return err
		}
	}
	return l.write(durable, func(tx *sql.Tx) error {
		adder, err := newAdder(tx)
		for i := 0; i < len(additions) && err == nil; i++ {
			a, collection := &additions[i], collectionName(additions[i].Collection)
			if records[i], a.Held, err = adder.leaveOutHeld(collection, records[i]); err == nil {
				a.Added, err = adder.add(ctx, collection, records[i])
			}
		}
		return err
	})
}

// adder adds puzzles during one transaction, which closes its statements.
type adder struct {
	names              *namer
	puzzle, body, twin *sql.Stmt
}

func newAdder(tx *sql.Tx) (*adder, error) {
	var a adder
	var errs [4]error
	a.names, errs[0] = newNamer(tx)
	a.puzzle, errs[1] = tx.Prepare(`INSERT INTO puzzles
		(collection, tick, name, notes, tags, vertices, regions, colours, fingerprint, fixed, digest, origin)
		VALUES (?, (SELECT tick FROM clock), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`)
	a.body, errs[2] = tx.Prepare("INSERT INTO bodies VALUES (?, ?)")
	a.twin, errs[3] = tx.Prepare(`SELECT id, name FROM puzzles INDEXED BY puzzles_by_fingerprint
		WHERE fingerprint = ? AND collection = ? AND NOT trashed AND ? IN (digest, origin) AND id > ? ORDER BY id LIMIT 1`)
	return &a, errors.Join(errs[:]...)
}

// add puts records in a collection, under names that are new to it.
func (a *adder) add(ctx context.Context, collection string, records []record) ([]int64, error) {
	ids := make([]int64, len(records))
	for i, r := range records {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		name, err := a.names.claim(collection, r.name)
		if err != nil {
			return nil, err
		}
		row, err := a.puzzle.Exec(collection, name, r.notes, r.tags,
			r.vertices, r.regions, r.colours, r.fingerprint, r.fixed, r.digest, r.digest)
		if err != nil {
			return nil, err
		}
		if ids[i], err = row.LastInsertId(); err != nil {
			return nil, err
		}
		if _, err := a.body.Exec(ids[i], r.body); err != nil {
			return nil, err
		}
	}
	return ids, nil
}

func insert(tx *sql.Tx, collection string, records []record) ([]int64, error) {
	a, err := newAdder(tx)
	if err != nil {
		return nil, err
	}
	return a.add(context.Background(), collection, records)
}

// leaveOutHeld lets each stored puzzle stand for one record only, so that a
// file which repeats a puzzle is stored whole.
func (a *adder) leaveOutHeld(collection string, records []record) (fresh []record, held []string, err error) {
	lastUsed := map[string]int64{}
	for _, r := range records {
		var id int64
		var name string
		switch err := a.twin.QueryRow(r.fingerprint, collection, r.digest, lastUsed[string(r.digest)]).Scan(&id, &name); {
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
