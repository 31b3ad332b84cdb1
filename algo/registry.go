package algo

import (
	"github.com/floodlab/floodlab/algo/internal/closed"
	"github.com/floodlab/floodlab/algo/internal/exhaustive"
	"github.com/floodlab/floodlab/algo/internal/fixed"
	"github.com/floodlab/floodlab/algo/internal/quick"
)

// registry lists every module, in the order in which people see them.
var registry = []Module{
	closed.Module,
	fixed.Module,
	quick.Module,
	exhaustive.Module,
}
