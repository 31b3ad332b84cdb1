package storage

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"

	"github.com/floodlab/floodlab/model"
)

// fingerprint hashes all that an answer depends on: structure, colouring and
// the size of the palette, but no name or position.
func fingerprint(p *model.Puzzle) []byte {
	data := make([]byte, 0, 32+len(p.Colours))
	put := func(n int) { data = binary.AppendVarint(data, int64(n)) }
	put(len(p.Palette))
	put(len(p.Colours))
	for _, c := range p.Colours {
		put(c)
	}
	if b := p.Board; b != nil {
		data = fmt.Appendf(data, "board %s %d", b.Shape, b.Cols)
	} else {
		data = append(data, "graph"...)
		edges := make([]int64, len(p.Edges))
		for i, e := range p.Edges {
			edges[i] = int64(min(e.A, e.B))<<32 | int64(max(e.A, e.B))
		}
		slices.Sort(edges)
		for _, e := range slices.Compact(edges) {
			data = binary.AppendVarint(data, e)
		}
	}
	sum := sha256.Sum256(data)
	return sum[:]
}

const freeQuestion = "free"

// questionKey spells a question, such as "fixed 0" or "link 3 17". A root is
// given as its region, since every vertex of a region asks the same. The
// regions are needed only if there is a root.
func questionKey(q model.Question, regions *model.Regions) string {
	key := string(q.Variant())
	if q.Root != nil {
		key += " " + strconv.Itoa(regions.Of[*q.Root])
	}
	for _, v := range slices.Compact(slices.Sorted(slices.Values(q.Link))) {
		key += " " + strconv.Itoa(v)
	}
	return key
}

// key finds the rows that belong to a question.
type key struct {
	fingerprint []byte
	question    string
}

func keyOf(q model.Question) (key, error) {
	if err := q.Validate(); err != nil {
		return key{}, err
	}
	var regions *model.Regions
	if q.Root != nil {
		regions = q.Puzzle.Regions()
	}
	return key{fingerprint(q.Puzzle), questionKey(q, regions)}, nil
}

// UsualRoot returns the root of the fixed figure in a puzzle's Summary: the
// puzzle's own, or else the top left of a board. It is nil for a graph without
// a root, and for a puzzle that no root can flood.
func UsualRoot(p *model.Puzzle) *int { return usualRoot(p, p.Regions()) }

func usualRoot(p *model.Puzzle, regions *model.Regions) *int {
	if regions.Islands != 1 {
		return nil
	}
	if p.Root != nil || p.Board == nil {
		return p.Root
	}
	corner, _ := p.FindVertex("top-left") // a board with a cell has one
	return &corner
}
