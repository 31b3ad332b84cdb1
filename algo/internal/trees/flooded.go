package trees

import (
	"cmp"
	"errors"
	"slices"

	"github.com/floodlab/floodlab/model"
)

// Flooded returns the edges of a tree that the same moves flood, and the tree
// as a puzzle of its own. Islands give a forest; linking gives the part that
// holds the chosen vertices. The moves are replayed on the tree alone.
//
// It keeps a spanning tree of each starting region, and then one edge whenever
// two regions merge. So at every moment the tree has the graph's regions.
func Flooded(q model.Question, moves []model.Move) ([]model.Edge, *model.Puzzle, error) {
	ending, err := model.Replay(q, moves)
	if err != nil {
		return nil, nil, err
	}
	g := newGrowth(q.Puzzle)
	for _, m := range moves {
		g.play(m)
	}
	kept := q.Puzzle.Has
	if len(q.Link) > 0 {
		kept = func(v int) bool { return g.sets.find(v) == g.sets.find(q.Link[0]) }
	}
	edges := slices.DeleteFunc(g.edges, func(e model.Edge) bool { return !kept(e.A) })
	for i, e := range edges {
		edges[i] = model.Edge{A: min(e.A, e.B), B: max(e.A, e.B)}
	}
	slices.SortFunc(edges, func(e, f model.Edge) int { return cmp.Or(e.A-f.A, e.B-f.B) })
	alone, own := restrict(q, moves, kept, edges)
	if got, err := model.Replay(alone, own); err != nil || got != ending {
		return nil, nil, errors.Join(errors.New("the moves do not flood their tree, which is a fault in Floodlab"), err)
	}
	return edges, alone.Puzzle, nil
}

// growth follows a game, keeping the edges by which regions merge.
type growth struct {
	sets   sets
	colour []int          // of each set
	rim    [][]model.Edge // of each set: edges from it, some of them stale
	edges  []model.Edge
}

func newGrowth(p *model.Puzzle) *growth {
	n, graph := len(p.Colours), p.Graph()
	g := &growth{sets: newSets(n), colour: slices.Clone(p.Colours), rim: make([][]model.Edge, n)}
	// Breadth first, which makes the straightest trees to look at.
	for first := range n {
		if g.sets.find(first) != first {
			continue
		}
		for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
			for _, w := range graph.Neighbours(queue[0]) {
				if e := (model.Edge{A: queue[0], B: int(w)}); p.Colours[w] != p.Colours[first] {
					g.rim[first] = append(g.rim[first], e)
				} else if g.sets.join(first, e.B) {
					g.edges, queue = append(g.edges, e), append(queue, e.B)
				}
			}
		}
	}
	return g
}

func (g *growth) play(m model.Move) {
	top := g.sets.find(m.Vertex)
	g.colour[top] = m.Colour
	var joined []int
	rim := slices.DeleteFunc(g.rim[top], func(e model.Edge) bool {
		other := g.sets.find(e.B)
		if g.colour[other] == m.Colour && g.sets.join(top, other) {
			g.edges, joined = append(g.edges, e), append(joined, other)
		}
		return g.colour[other] == m.Colour
	})
	for _, other := range joined {
		shorter := g.rim[other]
		if len(shorter) > len(rim) {
			rim, shorter = shorter, rim
		}
		rim, g.rim[other] = append(rim, shorter...), nil
	}
	g.rim[top] = rim
}

// restrict returns the question and the moves as they are on the kept
// vertices, joined by the given edges only.
func restrict(q model.Question, moves []model.Move, kept func(v int) bool, edges []model.Edge) (model.Question, []model.Move) {
	p, whole := q.Puzzle, q.Puzzle.AsGraph()
	tree := &model.Puzzle{Name: p.Name + " (tree)", Palette: whole.Palette}
	index, inWhole := make([]int, len(p.Colours)), -1
	for v := range p.Colours {
		if !p.Has(v) {
			continue
		}
		if inWhole++; !kept(v) {
			continue
		}
		index[v] = len(tree.Colours)
		tree.Colours, tree.Names = append(tree.Colours, p.Colours[v]), append(tree.Names, whole.Names[inWhole])
		if len(whole.Positions) > 0 {
			tree.Positions = append(tree.Positions, whole.Positions[inWhole])
		}
	}
	for _, e := range edges {
		tree.Edges = append(tree.Edges, model.Edge{A: index[e.A], B: index[e.B]})
	}
	if q.Root != nil && kept(*q.Root) {
		tree.Root = new(index[*q.Root])
	}
	for _, v := range q.Link {
		tree.Link = append(tree.Link, index[v])
	}
	var own []model.Move
	for _, m := range moves {
		if kept(m.Vertex) {
			own = append(own, model.Move{Vertex: index[m.Vertex], Colour: m.Colour})
		}
	}
	return model.Question{Puzzle: tree, Root: tree.Root, Link: tree.Link}, own
}
