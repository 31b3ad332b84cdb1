package trees

// sets is a union-find structure.
type sets []int

func newSets(n int) sets {
	s := make(sets, n)
	for v := range s {
		s[v] = v
	}
	return s
}

func (s sets) find(v int) int {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// join puts b's set into a's, and reports whether they were apart.
func (s sets) join(a, b int) bool {
	a, b = s.find(a), s.find(b)
	s[b] = a
	return a != b
}
