//go:build !amd64 || purego

package lanes

func transpose(block []uint64) { transposeGo(block) }

func push(block []uint64, stars []Star, among *Mask) { pushGo(block, stars, among) }

func pull(to, from []uint64, stars []Star) { pullGo(to, from, stars) }

func edge(block, before []uint64, stars []Star, open, fresh *Mask) {
	edgeGo(block, before, stars, open, fresh)
}

func all(block []uint64, planes []Plane, known, found *Mask) bool {
	return allGo(block, planes, known, found)
}

func none(block []uint64, planes []Plane, found *Mask) { noneGo(block, planes, found) }

func tally(counter, block []uint64, planes []Plane) { tallyGo(counter, block, planes) }

func list(buffer []Plane, set []uint64) int { return listGo(buffer, set) }
