// Package exhaustive searches every colouring that moves can reach, straight
// from the definition. Its search shares no code with the other modules, and
// is the judge in their tests.
package exhaustive

import (
	"context"
	"time"

	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// Module is exact in every variant, in time exponential in the number of regions.
var Module = module{&core.Module{
	ID:       "exhaustive",
	Revision: 1,
	Summary:  "Breadth-first search over all colourings: the definition itself, for a dozen regions or so",
	Variants: core.AllVariants,
	Search:   func(*core.Task) {},
}}

// module embeds a core.Module that searches nothing. Its first answer fills
// in the colours that the search does not reach.
type module struct{ *core.Module }

// Solve answers a valid question.
func (m module) Solve(ctx context.Context, q model.Question, effort model.Effort) (model.Answer, error) {
	began := time.Now()
	ctx, cancel := core.Limit(ctx, effort)
	defer cancel()
	a, err := m.Module.Solve(ctx, q, effort)
	if err != nil {
		return a, err
	}
	s := newSearch(q)
	s.run(ctx, effort.Goal, core.NewBudget(effort).Memory)

	for d, state := range s.found {
		r := &a.Colours[d]
		if state < 0 {
			r.Lower = max(r.Lower, s.depth+1)
		} else {
			r.Moves = s.movesTo(state)
			r.Lower = len(r.Moves)
		}
	}
	a.Overall = a.Colours[0]
	for _, r := range a.Colours {
		a.Overall.Lower = min(a.Overall.Lower, r.Lower)
		if r.Upper() < a.Overall.Upper() {
			a.Overall.Moves = r.Moves
		}
	}
	a.Elapsed = time.Since(began)
	return a, nil
}
