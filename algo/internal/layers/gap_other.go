//go:build !amd64 || purego

package layers

func findGap(rows []lanes, n int, regions []int32, hit *lanes) int {
	return findGapPortable(rows, n, regions, hit)
}
