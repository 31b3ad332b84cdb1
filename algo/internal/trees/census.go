package trees

import (
	"context"
	"slices"
	"sync"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// The largest census: the vertices of a tree, and those of all trees together.
const (
	mostOrder    = 1_000
	mostVertices = 2_500_000
)

// Solver answers the question on each tree.
type Solver interface {
	Solve(ctx context.Context, q model.Question, effort model.Effort) (model.Answer, error)
}

// Census is the outcome of solving each spanning tree of a puzzle.
type Census struct {
	Count Count
	// Most is how many trees of this size a census takes on. With more, none is solved.
	Most int
	// Solved counts the trees whose optima were proven.
	Solved int
	// Overall and each of Colours give, for a number of moves, how many trees need it.
	Overall []int
	Colours [][]int
}

// TooMany reports whether the census was declined.
func (c Census) TooMany() bool { return !c.Count.atMost(c.Most) }

// TakeCensus counts the spanning trees of a valid question's puzzle and, unless
// they are too many, puts the question to each. progress may be nil.
func TakeCensus(ctx context.Context, q model.Question, solver Solver, effort model.Effort, progress func(done, total int)) Census {
	ctx, cancel := core.Limit(ctx, effort)
	defer cancel()
	g := newGraph(len(q.Puzzle.Colours), q.Puzzle.Graph().Neighbours)
	if q.Puzzle.Order() <= mostOrder {
		q, _ = restrict(q, nil, q.Puzzle.Has, g.edges)
		g = graph{len(q.Puzzle.Colours), q.Puzzle.Edges}
	}
	c := Census{Count: g.count(countBudget), Colours: make([][]int, len(q.Puzzle.Palette))}
	if g.order <= mostOrder {
		c.Most = mostVertices / g.order
	}
	if c.TooMany() {
		return c
	}
	done := 0
	solveEach(ctx, q, g, solver, effort, func(a model.Answer) {
		c.add(a)
		if done++; progress != nil {
			progress(done, int(c.Count.Exact.Int64()))
		}
	})
	return c
}

// solveEach answers q on each forest of g, and reports one answer at a time.
func solveEach(ctx context.Context, q model.Question, g graph, solver Solver, effort model.Effort, found func(model.Answer)) {
	budget := core.NewBudget(effort)
	share := model.Effort{Threads: 1, MemoryLimit: max(budget.Memory/int64(budget.Threads), 1)}
	forests := make(chan []model.Edge, 64)
	var mu sync.Mutex
	var workers sync.WaitGroup
	for range budget.Threads {
		workers.Go(func() {
			tree, q := *q.Puzzle, q
			q.Puzzle = &tree
			for tree.Edges = range forests {
				if a, err := solver.Solve(ctx, q, share); err == nil && model.NewGame(&tree).Check(q, a) == nil {
					mu.Lock()
					found(a)
					mu.Unlock()
				}
			}
		})
	}
	for forest := range g.forests() {
		if ctx.Err() != nil {
			break
		}
		forests <- slices.Clone(forest)
	}
	close(forests)
	workers.Wait()
}

func (c *Census) add(a model.Answer) {
	if !a.Meets(model.Goal{}) {
		return
	}
	c.Solved++
	c.Overall = tally(c.Overall, a.Overall.Upper())
	for d, r := range a.Colours {
		c.Colours[d] = tally(c.Colours[d], r.Upper())
	}
}

func tally(trees []int, moves int) []int {
	trees = append(trees, make([]int, max(0, moves+1-len(trees)))...)
	trees[moves]++
	return trees
}
