package algo

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/floodlab/floodlab/algo/internal/linking"
	"github.com/floodlab/floodlab/model"
)

// Pairs knows what it takes to link any two vertices of a puzzle. It is safe
// for concurrent use.
type Pairs struct {
	puzzle *model.Puzzle
	table  *linking.Pairs
	games  sync.Pool
}

// EveryPair solves the linking of all pairs at once, for the effort's goal. If
// time or memory runs out, the dearest pairs are left with bounds. The error is
// errors.ErrUnsupported if the named module can only take one pair at a time.
func EveryPair(ctx context.Context, p *model.Puzzle, module string, effort model.Effort) (*Pairs, error) {
	if m, err := Lookup(module); err != nil {
		return nil, err
	} else if m != automatic && m != linking.Module {
		return nil, fmt.Errorf("algorithm %s, for every pair at once: %w", module, errors.ErrUnsupported)
	}
	if err := (model.Question{Puzzle: p}).Validate(); err != nil {
		return nil, err
	}
	pairs := &Pairs{puzzle: p, table: linking.EveryPair(ctx, p, effort)}
	pairs.games.New = func() any { return model.NewGame(p) }
	return pairs, nil
}

// Cost bounds the fewest moves that link a and b. They are not linkable if
// either is a hole, or if they lie on different islands.
func (ps *Pairs) Cost(a, b int) (lower, upper int, linkable bool) {
	if !ps.puzzle.Has(a) || !ps.puzzle.Has(b) {
		return 0, 0, false
	}
	return ps.table.Cost(a, b)
}

// Answer returns the moves that link a and b, replayed. They are shortest
// in the colours that the effort's goal asked for.
func (ps *Pairs) Answer(a, b int) (model.Answer, error) {
	q := model.Question{Puzzle: ps.puzzle, Link: []int{a, b}}
	if _, _, linkable := ps.Cost(a, b); !linkable {
		return model.Answer{}, q.Validate()
	}
	game := ps.games.Get().(*model.Game)
	defer ps.games.Put(game)
	return checked(game, q, ps.table.Answer(a, b))
}
