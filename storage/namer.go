package storage

import (
	"database/sql"
	"fmt"
)

// namer hands out, during one transaction, names that are new to their collections.
type namer struct {
	tx    *sql.Tx
	taken *sql.Stmt // closed with tx
	// tried holds how many spellings of a name are known to be taken.
	tried   map[[2]string]int
	entered map[string]bool
}

func newNamer(tx *sql.Tx) (*namer, error) {
	taken, err := tx.Prepare("SELECT EXISTS (SELECT 1 FROM puzzles WHERE collection = ? AND name = ? AND NOT trashed)")
	return &namer{tx, taken, map[[2]string]int{}, map[string]bool{}}, err
}

// claim returns the first of "name", "name (2)", "name (3)" and so on that is
// free in a collection, which it creates if need be.
func (n *namer) claim(collection, name string) (string, error) {
	if !n.entered[collection] {
		if _, err := n.tx.Exec("INSERT OR IGNORE INTO collections VALUES (?)", collection); err != nil {
			return "", err
		}
		n.entered[collection] = true
	}
	for at := [2]string{collection, name}; ; {
		n.tried[at]++
		spelling := name
		if n.tried[at] > 1 {
			spelling = fmt.Sprintf("%s (%d)", name, n.tried[at])
		}
		var taken bool
		if err := n.taken.QueryRow(collection, spelling).Scan(&taken); err != nil || !taken {
			return spelling, err
		}
	}
}
