package algo

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/core"
	"github.com/floodlab/floodlab/model"
)

// example begins

// Hub floods from a root that touches every other region.
var Hub = &core.Module{
	ID:       "hub",
	Revision: 1,
	Summary:  "A root that touches everything plays each other colour once",
	Variants: []model.Variant{model.Fixed},
	Accepts: func(p core.Problem) error {
		if len(p.Adj[p.Root]) < p.Len()-1 {
			return errors.New("the root does not touch every region")
		}
		return nil
	},
	Search: func(t *core.Task) {
		colours, own := int32(t.Colours), t.Colour[t.Root]
		for first := int32(0); first < colours && !t.Stopped(); first++ {
			var moves []core.Move
			for i := range colours {
				if d := (first + i) % colours; d != own {
					moves = append(moves, core.Move{Region: t.Root, Colour: d})
				}
			}
			t.Offer(moves)
		}
		if !t.Stopped() {
			t.Settle() // each of those colours must be played, so nothing is shorter
		}
	},
}

// example ends

func TestTheManualsModuleConforms(t *testing.T) {
	conformance.Run(t, Hub, true)

	source, err := os.ReadFile("hub_test.go")
	require.NoError(t, err)
	manual, err := os.ReadFile("../docs/architecture.md")
	require.NoError(t, err)
	_, example, _ := strings.Cut(string(source), "// example begins")
	example, _, _ = strings.Cut(example, "// example ends")
	require.Contains(t, string(manual), strings.TrimSpace(example))
}
