package lanes

// TallyGroup must divide the number of planes given to Tally.
const TallyGroup = 8

// Transpose turns the sets written by Put into planes, or planes back into
// sets for Get. The block's length is a multiple of Count.
func Transpose(block []uint64) { transpose(block) }

// Push adds a star's rays to each set among the given ones that holds its centre.
func Push(block []uint64, stars []Star, among *Mask) { push(block, stars, among) }

// Pull adds a star's centre to each set of to whose twin in from holds one of its rays.
func Pull(to, from []uint64, stars []Star) { pull(to, from, stars) }

// Edge finds the sets that hold the centre of some star but not all its rays.
// They are also fresh if their twin in before lacks that centre.
func Edge(block, before []uint64, stars []Star, open, fresh *Mask) {
	edge(block, before, stars, open, fresh)
}

// All finds the sets that hold all the planes and are not yet known, adds them
// to known, and reports whether there are any.
func All(block []uint64, planes []Plane, known, found *Mask) bool {
	return all(block, planes, known, found)
}

// None adds to found the sets that hold none of the planes.
func None(block []uint64, planes []Plane, found *Mask) { none(block, planes, found) }

// Tally adds to each lane's count the number of the planes that its set
// holds. Plane i of the counter has bit i of the counts, which must fit.
func Tally(counter, block []uint64, planes []Plane) { tally(counter, block, planes) }

// List returns the planes of the elements of a plain bitset. It overwrites
// buffer, which must have room for every element that the bitset could hold.
func List(buffer []Plane, set []uint64) []Plane { return buffer[:list(buffer[:64*len(set)], set)] }
