//go:build !purego

package layers

import "golang.org/x/sys/cpu"

// findGap is findGapPortable, with AVX2 where the processor has it.
func findGap(rows []lanes, n int, regions []int32, hit *lanes) int {
	if cpu.X86.HasAVX2 {
		return findGapAVX2(rows, n, regions, hit)
	}
	return findGapPortable(rows, n, regions, hit)
}

//go:noescape
func findGapAVX2(rows []lanes, n int, regions []int32, hit *lanes) int
