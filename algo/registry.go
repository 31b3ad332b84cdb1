package algo

import (
	"github.com/floodlab/floodlab/algo/internal/closed"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/algo/internal/fixed"
	"github.com/floodlab/floodlab/algo/internal/layers"
	"github.com/floodlab/floodlab/algo/internal/linking"
	"github.com/floodlab/floodlab/algo/internal/quick"
	"github.com/floodlab/floodlab/algo/internal/subgraphs"
	"github.com/floodlab/floodlab/algo/internal/trees"
)

// registry lists every module, in the order in which people see them.
var registry = []Module{
	closed.Module,
	subgraphs.Module,
	layers.Module,
	fixed.Module,
	linking.Module,
	trees.Using(automatic),
	quick.Module,
	exhaustive.Module,
}
