package fixed

import (
	"sync"

	"github.com/floodlab/floodlab/algo/internal/fixed/lanes"
)

const pageWords = 128 << 10

// pages is shared by all searches, so that neither a new layer nor the next
// board of a batch leaves garbage.
var pages = sync.Pool{New: func() any { return new(make([]uint64, pageWords)) }}

// arena hands out words that are released all at once. It is safe for concurrent use.
type arena struct {
	mu    sync.Mutex
	pages []*[]uint64
	spare []uint64
	bytes int // handed out, or skipped at the end of a page
}

// take returns n words, not cleared, that begin a cache line.
func (a *arena) take(n int) []uint64 {
	a.mu.Lock()
	defer a.mu.Unlock()
	size := (n + lanes.Words - 1) &^ (lanes.Words - 1)
	if size > len(a.spare) {
		page := pages.Get().(*[]uint64)
		if size > len(*page) {
			*page = make([]uint64, 2*size)
		}
		a.pages, a.spare, a.bytes = append(a.pages, page), *page, a.bytes+8*len(a.spare)
	}
	words := a.spare[:n:n]
	a.spare, a.bytes = a.spare[size:], a.bytes+8*size
	return words
}

// arenaMark is the state of an arena at some time. The zero mark is its beginning.
type arenaMark struct {
	pages, bytes int
	spare        []uint64
}

func (a *arena) mark() arenaMark { return arenaMark{len(a.pages), a.bytes, a.spare} }

// rewind releases what was taken since a mark.
func (a *arena) rewind(to arenaMark) {
	for _, page := range a.pages[to.pages:] {
		pages.Put(page)
	}
	clear(a.pages[to.pages:])
	a.pages, a.spare, a.bytes = a.pages[:to.pages], to.spare, to.bytes
}

func (a *arena) release() { a.rewind(arenaMark{}) }

// resized returns a slice of length n, in the same array if it fits. The contents are not kept.
func resized[T any](s []T, n int) []T {
	if n > cap(s) {
		const least = 128 // shorter ones would share cache lines between threads
		return make([]T, n, max(n, 2*cap(s), least))
	}
	return s[:n]
}

func filled[T any](s []T, n int, value T) []T {
	s = resized(s, n)
	for i := range s {
		s[i] = value
	}
	return s
}
