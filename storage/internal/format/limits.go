package format

import (
	"fmt"

	"github.com/floodlab/floodlab/model"
)

const (
	maxBytes = 64 << 20
	maxDepth = 100
)

// limitError refuses a file that is past a limit. Readers stop counting there,
// so it gives the limit and not the file's own figure.
type limitError string

func (e limitError) Error() string { return string(e) }

var (
	errBytes    = limitError(fmt.Sprintf("the file is too large: the size limit is %d MiB", maxBytes>>20))
	errVertices = tooMany("vertices", model.MaxVertices)
	errEdges    = tooMany("edges", model.MaxEdges)
	errColours  = tooMany("colours", model.MaxColours)
	errDepth    = limitError(fmt.Sprintf("nested too deeply: the limit on nesting depth is %d", maxDepth))
)

func tooMany(what string, most int) limitError {
	return limitError(fmt.Sprintf("too many %s: the limit is %s", what, thousands(most)))
}

func thousands(n int) string {
	if n < 1000 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("%s,%03d", thousands(n/1000), n%1000)
}

// checkBoard vets the size that a file declares, before anything is allocated for it.
func checkBoard(rows, cols int) error {
	switch {
	case rows < 1 || cols < 1:
		return fmt.Errorf("a board cannot be %d wide and %d high", cols, rows)
	case rows > model.MaxVertices/cols:
		return fmt.Errorf("a board of %d×%d has %w", cols, rows, errVertices)
	}
	return nil
}
