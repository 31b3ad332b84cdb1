package algo

import (
	"github.com/floodlab/floodlab/algo/internal/closed"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/algo/internal/fixed"
	"github.com/floodlab/floodlab/algo/internal/layers"
	"github.com/floodlab/floodlab/algo/internal/linking"
	"github.com/floodlab/floodlab/algo/internal/subgraphs"
)

// automatic picks modules for each island.
var automatic = &core.Module{
	ID:       Auto,
	Summary:  "The module that suits the puzzle best",
	Variants: core.AllVariants,
	Choose:   choose,
	Search:   func(t *core.Task) { choose(t.Problem).Run(t) },
}

func choose(p core.Problem) *core.Module {
	if closed.Module.Accepts(p) == nil {
		return closed.Module
	}
	if p.Root != core.NoRoot {
		return fixed.Module
	}
	if subgraphs.Suits(p, 100_000) {
		return subgraphs.Module
	}
	if p.Link != nil && len(p.Link) <= 4 {
		return linking.Module
	}
	return layers.Module
}
