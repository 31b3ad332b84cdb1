//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

// instructions names a set of kernels.
type instructions int

const (
	portable instructions = iota
	avx2
	avx512
)

// using is the best set that the processor runs.
var using = detect()

// half is the number of words in an AVX2 register, whose kernels do half a plane in a call.
const half = Words / 2

func detect() instructions {
	switch {
	case cpu.X86.HasAVX512F:
		return avx512
	case cpu.X86.HasAVX2:
		return avx2
	}
	return portable
}

func transpose(block []uint64) {
	switch using {
	case avx512:
		transposeAVX512(&block[0], len(block)/Count)
	case avx2:
		transposeAVX2(&block[0], len(block)/Count)
		transposeAVX2(&block[half], len(block)/Count)
	default:
		transposeGo(block)
	}
}

func push(block []uint64, stars []Star, among *Mask) {
	switch using {
	case avx512:
		pushAVX512(&block[0], stars, &among[0])
	case avx2:
		pushAVX2(&block[0], stars, &among[0])
		pushAVX2(&block[half], stars, &among[half])
	default:
		pushGo(block, stars, among)
	}
}

func pull(to, from []uint64, stars []Star) {
	switch using {
	case avx512:
		pullAVX512(&to[0], &from[0], stars)
	case avx2:
		pullAVX2(&to[0], &from[0], stars)
		pullAVX2(&to[half], &from[half], stars)
	default:
		pullGo(to, from, stars)
	}
}

func edge(block, before []uint64, stars []Star, open, fresh *Mask) {
	switch using {
	case avx512:
		edgeAVX512(&block[0], &before[0], stars, &open[0], &fresh[0])
	case avx2:
		edgeAVX2(&block[0], &before[0], stars, &open[0], &fresh[0])
		edgeAVX2(&block[half], &before[half], stars, &open[half], &fresh[half])
	default:
		edgeGo(block, before, stars, open, fresh)
	}
}

func all(block []uint64, planes []Plane, known, found *Mask) bool {
	switch using {
	case avx512:
		return allAVX512(&block[0], planes, &known[0], &found[0])
	case avx2:
		low := allAVX2(&block[0], planes, &known[0], &found[0])
		return allAVX2(&block[half], planes, &known[half], &found[half]) || low
	}
	return allGo(block, planes, known, found)
}

func none(block []uint64, planes []Plane, found *Mask) {
	switch using {
	case avx512:
		noneAVX512(&block[0], planes, &found[0])
	case avx2:
		noneAVX2(&block[0], planes, &found[0])
		noneAVX2(&block[half], planes, &found[half])
	default:
		noneGo(block, planes, found)
	}
}

func tally(counter, block []uint64, planes []Plane) {
	switch using {
	case avx512:
		tallyAVX512(&counter[0], &block[0], planes)
	case avx2:
		tallyAVX2(&counter[0], &block[0], planes)
		tallyAVX2(&counter[half], &block[half], planes)
	default:
		tallyGo(counter, block, planes)
	}
}

func list(buffer []Plane, set []uint64) int {
	if using == avx512 {
		return listAVX512(&buffer[0], set)
	}
	return listGo(buffer, set)
}

//go:noescape
func listAVX512(buffer *Plane, set []uint64) int

//go:noescape
func transposeAVX2(block *uint64, squares int)

//go:noescape
func transposeAVX512(block *uint64, squares int)

//go:noescape
func pushAVX2(block *uint64, stars []Star, among *uint64)

//go:noescape
func pushAVX512(block *uint64, stars []Star, among *uint64)

//go:noescape
func pullAVX2(to, from *uint64, stars []Star)

//go:noescape
func pullAVX512(to, from *uint64, stars []Star)

//go:noescape
func edgeAVX2(block, before *uint64, stars []Star, open, fresh *uint64)

//go:noescape
func edgeAVX512(block, before *uint64, stars []Star, open, fresh *uint64)

//go:noescape
func allAVX2(block *uint64, planes []Plane, known, found *uint64) bool

//go:noescape
func allAVX512(block *uint64, planes []Plane, known, found *uint64) bool

//go:noescape
func noneAVX2(block *uint64, planes []Plane, found *uint64)

//go:noescape
func noneAVX512(block *uint64, planes []Plane, found *uint64)

//go:noescape
func tallyAVX2(counter, block *uint64, planes []Plane)

//go:noescape
func tallyAVX512(counter, block *uint64, planes []Plane)
