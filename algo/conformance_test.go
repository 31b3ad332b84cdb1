package algo

import (
	"testing"

	"github.com/floodlab/floodlab/algo/internal/conformance"
	"github.com/floodlab/floodlab/algo/internal/quick"
)

func TestEveryModuleConforms(t *testing.T) {
	for _, m := range append(Modules(), automatic) {
		t.Run(m.Name(), func(t *testing.T) { conformance.Run(t, m, m.Name() != quick.Module.Name()) })
	}
}
