package ui

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

var monkeys = flag.Int("monkeys", 1, "how many seeds of random input to try")

func oneOf[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

// poke does one thing that a user could do, however senseless.
func (h *harness) poke(random *rand.Rand) {
	pixel := func() fyne.Position {
		if p := h.stage.viewport.puzzle; len(p.Colours) > 0 && random.IntN(3) > 0 {
			return h.pixel(random.IntN(len(p.Colours)))
		}
		return fyne.NewPos(random.Float32()*700, random.Float32()*500)
	}
	switch choice := random.IntN(10); {
	case choice < 3:
		var commands []*command
		walk(h.menuBar.menus[1:4], func(c *command) { commands = append(commands, c) })
		h.menuBar.invoke(oneOf(random, append(commands, h.newCommands()[0])))
	case choice < 5 && h.doc.isOpen():
		h.drag(0, pixel(), pixel())
	case choice < 6:
		h.typed(oneOf(random, []rune("vdbferlh1234")))
		h.press(oneOf(random, []fyne.KeyName{fyne.KeyRight, fyne.KeyEnd, fyne.KeySpace, fyne.KeyBackspace}))
	case choice < 8:
		test.Tap(oneOf(random, inFront[*widgets.Button](h)))
	default:
		if table := oneOf(random, inFront[*widgets.Table](h)); table.Rows > 0 && table.OnClick != nil {
			table.OnClick(widgets.Click{Row: random.IntN(table.Rows), Column: random.IntN(len(table.Fields))})
		}
	}
	for h.dialogs.Key(fyne.KeyEscape) {
	}
	for _, menu := range slices.Clone(h.window.Canvas().Overlays().List()) {
		menu.Hide()
	}
}

func TestRandomInputNeverShowsAnotherPositionsAnswer(t *testing.T) {
	for seed := range uint64(*monkeys) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			h, random := newHarness(t), rand.New(rand.NewPCG(seed, 0))
			h.prefs.TimeLimit = 100 * time.Millisecond
			for range 120 {
				h.poke(random)
				lull := false
				h.loop.After(oneOf(random, []time.Duration{0, 0, 0, 0, 0, 2, 2, 5, 10, 140})*time.Millisecond, func() { lull = true })
				h.await("a moment has passed", func() bool { return lull })
				h.stage.viewport.paint(70, 50)
				if solved := h.results.answers.shown().fresh(); solved != nil {
					q := solved.Question
					q.Puzzle = h.doc.puzzle()
					require.NoError(t, model.NewGame(q.Puzzle).Check(q, solved.Answer))
				}
			}
		})
	}
}
