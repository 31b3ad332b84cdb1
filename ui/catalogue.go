package ui

import (
	"cmp"
	"maps"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// shelf names a collection, or is the trash.
type shelf struct {
	name  string
	trash bool
}

var trashShelf = shelf{"Trash", true}

// catalogue is what the window knows of the library, and which part the user is looking at.
type catalogue struct {
	*shell
	doc *document
	// shelves ends with the trash. puzzles has those that match the search.
	shelves []shelf
	puzzles map[shelf][]app.Summary
	// search is what has been typed, and listedFor what puzzles was listed for.
	search, listedFor string
	// shown is the shelf whose table is on show in place of a puzzle.
	shown *shelf
	// order is that of the table, which exports of a collection follow.
	order  ordering
	picked map[int64]bool
	anchor int64

	listing *work.Slot
	failure error
	// waiting is run once, after the next listing.
	waiting []func()
	// listed is for new contents, moved for a change of shown or picked, and arriving for new puzzles that a search might hide.
	listed, moved, arriving signal
}

func newCatalogue(s *shell, doc *document) *catalogue {
	c := &catalogue{shell: s, doc: doc, listing: s.loop.NewSlot(), picked: map[int64]bool{}, order: ordering{column: none}}
	listen(c.followDocument, &doc.opened)
	return c
}

// reload lists the library again, and then calls the given functions.
func (c *catalogue) reload(then ...func()) {
	c.waiting = append(c.waiting, then...)
	search := c.search
	c.listing.Start(func(*work.Job) func() {
		collections, collectionsErr := c.library.Collections()
		kept, keptErr := c.library.List(app.Filter{Search: search})
		trashed, trashedErr := c.library.List(app.Filter{Search: search, Trash: true})
		shelves := append(mapped(collections, func(c app.Collection) shelf { return shelf{name: c.Name} }), trashShelf)
		puzzles := map[shelf][]app.Summary{trashShelf: trashed}
		for _, p := range kept {
			puzzles[shelf{name: p.Collection}] = append(puzzles[shelf{name: p.Collection}], p)
		}
		return func() { c.take(search, shelves, puzzles, cmp.Or(collectionsErr, keptErr, trashedErr)) }
	})
}

func (c *catalogue) take(search string, shelves []shelf, puzzles map[shelf][]app.Summary, err error) {
	if err != nil && c.failure == nil {
		c.failed("The library could not be read", err)
	}
	if c.failure = err; err != nil {
		return
	}
	c.listedFor, c.shelves, c.puzzles = search, shelves, puzzles
	waiting := c.waiting
	c.waiting = nil
	c.listed.emit()
	for _, then := range waiting {
		then()
	}
	if c.shown != nil && !slices.Contains(shelves, *c.shown) || c.shown == nil && !c.doc.isOpen() && c.doc.wanted == 0 {
		c.showShelf(shelves[0])
	}
}

func (c *catalogue) setSearch(words string) {
	c.search, c.picked = words, map[int64]bool{}
	if c.doc.isOpen() {
		c.followDocument()
	}
	c.reload()
}

func (c *catalogue) followDocument() {
	if c.doc.isOpen() {
		c.shown, c.anchor = nil, c.doc.current.entry.ID
		c.picked = map[int64]bool{c.anchor: true}
		c.moved.emit()
	} else if c.shown == nil {
		c.reload()
	}
}

func (c *catalogue) showShelf(s shelf) {
	c.shown, c.picked = &s, map[int64]bool{}
	c.doc.close()
	c.moved.emit()
}

// here returns the collection that the user is in, or "" in the trash.
func (c *catalogue) here() string {
	switch {
	case c.doc.isOpen():
		return c.doc.current.entry.Collection
	case c.shown != nil && !c.shown.trash:
		return c.shown.name
	}
	return ""
}

func (c *catalogue) collections() []string {
	return mapped(c.shelves[:max(len(c.shelves)-1, 0)], func(s shelf) string { return s.name })
}

// pick applies a click on a puzzle of a list, and reports whether it was a plain one.
func (c *catalogue) pick(list []app.Summary, index int, modifier fyne.KeyModifier) bool {
	id, from := list[index].ID, indexOf(list, c.anchor)
	switch {
	case modifier&fyne.KeyModifierShift != 0 && from >= 0:
		c.pickOnly(list[min(from, index) : max(from, index)+1])
		return false
	case modifier&primary != 0 && from >= 0:
		if c.anchor, c.picked[id] = id, !c.picked[id]; !c.picked[id] {
			delete(c.picked, id)
		}
		c.moved.emit()
		return false
	}
	c.anchor = id
	c.pickOnly(list[index : index+1])
	return true
}

func (c *catalogue) pickOnly(list []app.Summary) {
	c.picked = map[int64]bool{}
	for _, p := range list {
		c.picked[p.ID] = true
	}
	c.moved.emit()
}

func (c *catalogue) pickedIDs() []int64 { return slices.Sorted(maps.Keys(c.picked)) }

// find returns the shelf and the place on it of a listed puzzle, or none.
func (c *catalogue) find(id int64) (shelf, int) {
	for _, s := range c.shelves {
		if index := indexOf(c.puzzles[s], id); index >= 0 {
			return s, index
		}
	}
	return shelf{}, none
}

func indexOf(list []app.Summary, id int64) int {
	return slices.IndexFunc(list, func(p app.Summary) bool { return p.ID == id })
}

// change alters the library once all edits are saved, and lists it again. done hears how it went.
func (c *catalogue) change(alter func() error, done func(error)) {
	c.doc.flush()
	c.toast.withdrawUndo()
	c.withLibrary(alter, func(err error) {
		done(err)
		c.doc.recheck()
		c.reload()
	})
}
