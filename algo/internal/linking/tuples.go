package linking

import "sort"

// tuples numbers the increasing lists of regions of each length, in the
// combinatorial number system.
type tuples struct {
	// choose[i][v] is v choose i+1.
	choose [][]int
}

// tupleCount returns n choose length, without overflow.
func tupleCount(n, length int) float64 {
	count := 1.0
	for i := range min(length, n/2) {
		count = count * float64(n-i) / float64(i+1)
	}
	return count
}

func newTuples(n, length int) *tuples {
	ts := &tuples{choose: make([][]int, length)}
	for i := range ts.choose {
		ts.choose[i] = make([]int, n+1)
		for v := 1; v <= n; v++ {
			ts.choose[i][v] = v
			if i > 0 {
				ts.choose[i][v] = ts.choose[i][v-1] + ts.choose[i-1][v-1]
			}
		}
	}
	return ts
}

func (ts *tuples) count(length int) int {
	row := ts.choose[length-1]
	return row[len(row)-1]
}

func (ts *tuples) rank(tuple []int32) int {
	rank := 0
	for i, v := range tuple {
		rank += ts.choose[i][v]
	}
	return rank
}

// unrank fills tuple with the one of its length that has the given rank.
func (ts *tuples) unrank(tuple []int32, rank int) []int32 {
	for i := len(tuple) - 1; i >= 0; i-- {
		v := sort.SearchInts(ts.choose[i], rank+1) - 1
		tuple[i], rank = int32(v), rank-ts.choose[i][v]
	}
	return tuple
}

// advance turns a tuple into the one of the next rank.
func advance(tuple []int32) {
	i := 0
	for ; i+1 < len(tuple) && tuple[i]+1 == tuple[i+1]; i++ {
		tuple[i] = int32(i)
	}
	tuple[i]++
}

// with appends to out the tuple that has v beside the regions of another.
func with(out, tuple []int32, v int32) []int32 {
	i := 0
	for ; i < len(tuple) && tuple[i] < v; i++ {
		out = append(out, tuple[i])
	}
	if i == len(tuple) || tuple[i] != v {
		out = append(out, v)
	}
	for ; i < len(tuple); i++ {
		out = append(out, tuple[i])
	}
	return out
}

// divide splits a tuple by the bits of part, into the two buffers.
func divide(tuple []int32, part int, inBuf, outBuf []int32) (in, out []int32) {
	in, out = inBuf[:0], outBuf[:0]
	for i, v := range tuple {
		if part>>i&1 != 0 {
			in = append(in, v)
		} else {
			out = append(out, v)
		}
	}
	return in, out
}
