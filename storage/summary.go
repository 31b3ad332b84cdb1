package storage

import (
	"cmp"
	"database/sql"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Summary is what lists and tables show of a puzzle.
type Summary struct {
	ID, Revision               int64
	Collection, Name           string
	Tags                       []string
	Vertices, Regions, Colours int
	// Free is the cached overall minimum, and Fixed that from the UsualRoot.
	Free, Fixed Figure
}

// Figure is a cached overall minimum. It is proven if it is Known and its bounds are equal.
type Figure struct {
	Known        bool
	Lower, Upper int
	Elapsed      time.Duration
}

// Status is "unsolved" if neither figure is known, "optimal" if the free figure
// is proven and the fixed one is not a range, and otherwise "bounds".
func (s Summary) Status() string {
	switch {
	case !s.Free.Known && !s.Fixed.Known:
		return "unsolved"
	case s.Free.Known && s.Free.Lower == s.Free.Upper && s.Fixed.Lower == s.Fixed.Upper:
		return "optimal"
	}
	return "bounds"
}

// Filter chooses puzzles. The zero Filter chooses all that are not in the trash.
type Filter struct {
	// Collection, if set, is the only one to look in.
	Collection string
	// Name, if set, must be the puzzle's exactly.
	Name string
	// Search holds words that must each occur in the name, tags, notes or
	// collection, whatever their case and accents.
	Search string
	// Trash looks in the trash instead.
	Trash bool
}

// List returns summaries in the order in which the puzzles were added. It
// reads only what has changed since the last call.
func (l *Library) List(f Filter) ([]Summary, error) {
	l.index.mu.Lock()
	defer l.index.mu.Unlock()
	var items []*item
	err := l.read(func(tx *sql.Tx) error {
		if f.Name != "" { // a command that wants one puzzle need not read them all
			named, err := readItems(tx, l.versions, "id IN (SELECT id FROM puzzles WHERE name = ?)", f.Name)
			items = inOrder(named)
			return err
		}
		err := l.index.refresh(tx, l.versions)
		items = l.index.items
		return err
	})
	if err != nil {
		l.index.items = nil
		return nil, err
	}
	words := strings.Fields(fold(f.Search))
	var found []Summary
	for _, it := range items {
		if it.trashed == f.Trash && (f.Collection == "" || f.Collection == it.Collection) &&
			!slices.ContainsFunc(words, func(w string) bool { return !strings.Contains(it.text, w) }) {
			found = append(found, it.Summary)
			found[len(found)-1].Tags = slices.Clone(it.Tags)
		}
	}
	return found, nil
}

// index holds every summary as it was at one tick of the library's clock.
type index struct {
	mu    sync.Mutex
	tick  int64
	items []*item // by ID; nil until first read
}

type item struct {
	Summary
	trashed bool
	text    string // folded, for searching
}

func (x *index) refresh(tx *sql.Tx, versions map[string]int) error {
	var tick int64
	var count int
	if err := tx.QueryRow("SELECT tick, (SELECT count(*) FROM puzzles) FROM clock").Scan(&tick, &count); err != nil {
		return err
	}
	if x.items == nil {
		x.tick = -1
	} else if tick == x.tick {
		return nil
	}
	changed, err := readItems(tx, versions, "tick > ?", x.tick)
	if err != nil {
		return err
	}
	for i, it := range x.items {
		if newer := changed[it.ID]; newer != nil {
			x.items[i] = newer
			delete(changed, it.ID)
		}
	}
	// IDs only grow, so the rest belong at the end.
	x.items = append(x.items, inOrder(changed)...)
	if x.tick >= 0 && len(x.items) != count { // the trash was emptied
		x.items = nil
		return x.refresh(tx, versions)
	}
	x.tick = tick
	return nil
}

func inOrder(items map[int64]*item) []*item {
	return slices.SortedFunc(maps.Values(items), func(a, b *item) int { return cmp.Compare(a.ID, b.ID) })
}

// readItems reads the puzzles that meet a condition in SQL with one parameter.
func readItems(tx *sql.Tx, versions map[string]int, condition string, parameter any) (map[int64]*item, error) {
	items := map[int64]*item{}
	err := eachRow(tx, func(rows *sql.Rows) error {
		it := new(item)
		var notes, tags string
		err := rows.Scan(&it.ID, &it.Revision, &it.Collection, &it.Name, &it.trashed, &notes, &tags, &it.Vertices, &it.Regions, &it.Colours)
		it.Tags, _ = parseTags(tags) // Load reports the damage; the other puzzles stay listed
		it.text = fold(strings.Join(append([]string{it.Name, it.Collection, notes}, it.Tags...), "\n"))
		items[it.ID] = it
		return err
	}, "SELECT id, revision, collection, name, trashed, notes, tags, vertices, regions, colours FROM puzzles WHERE "+condition, parameter)
	if err != nil {
		return nil, err
	}
	return items, eachRow(tx, func(rows *sql.Rows) error {
		var id int64
		var free bool
		var module string
		var version int
		row := Figure{Known: true}
		if err := rows.Scan(&id, &free, &module, &version, &row.Lower, &row.Upper, &row.Elapsed); err != nil || items[id] == nil {
			return err
		}
		if retired(versions, module, version) {
			row.Lower = 0
		}
		f := &items[id].Fixed
		if free {
			f = &items[id].Free
		}
		f.tighten(row)
		return nil
	}, `SELECT id, question = ?1, module, version, lower, upper, nanoseconds FROM puzzles p
		CROSS JOIN results r ON r.fingerprint = p.fingerprint AND question IN (?1, fixed) WHERE `+condition, freeQuestion, parameter)
}

func (f *Figure) tighten(other Figure) {
	if !f.Known {
		*f = other
	}
	if other.Lower > f.Lower {
		f.Lower, f.Elapsed = other.Lower, other.Elapsed
	}
	f.Upper = min(f.Upper, other.Upper)
}

// fold drops case and accents.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= 0x300 && r <= 0x36f {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r))
	}, norm.NFD.String(text))
}
