package ui

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// statusBar tells what the puzzle is, whether it is saved, and what is under way.
type statusBar struct {
	*shell
	doc      *document
	answers  *answers
	viewport *viewport
	counting *work.Slot
	counted  model.Question
	facts    string
	ticking  bool

	content, busy   *fyne.Container
	summary, saying *widgets.Text
	meter           *widgets.Meter
	cancel          *widgets.Button
}

func newStatusBar(s *shell, doc *document, answers *answers, viewport *viewport) *statusBar {
	b := &statusBar{
		shell: s, doc: doc, answers: answers, viewport: viewport, counting: s.loop.NewSlot(), meter: widgets.NewMeter(),
		summary: widgets.NewText("", look.Muted), saying: widgets.NewText("", look.Ink), cancel: s.tips.Button("", "Cancel", "", nil),
	}
	b.saying.Align = fyne.TextAlignTrailing
	b.busy = widgets.Row(10, nil, widgets.AtLeast(360, 0, b.saying), b.meter, b.cancel)
	b.content = widgets.AtLeast(0, 30, widgets.Row(10, b.summary, widgets.AtLeast(2, 0), b.summary, b.busy))
	listen(b.count, &doc.changed)
	listen(b.showSummary, &doc.stored, &viewport.hoverChanged)
	listen(b.showActivity, &answers.changed, &answers.progressed, &s.jobs.changed)
	b.showActivity()
	return b
}

// count finds the number of regions, which takes a moment on a large board.
func (b *statusBar) count() {
	p := b.doc.puzzle()
	if q := (model.Question{Puzzle: p}); p != nil && !sameQuestion(q, b.counted) {
		b.counted = q
		b.counting.Start(func(job *work.Job) func() {
			if !job.Pause(20 * time.Millisecond) {
				return nil
			}
			facts := describePuzzle(p)
			return func() {
				b.facts = facts
				b.showSummary()
			}
		})
	}
	b.showSummary()
}

func describePuzzle(p *model.Puzzle) string {
	text, regions := count(p.Order(), "vertex")+", "+count(len(p.Edges), "edge"), p.Regions()
	if b := p.Board; b != nil {
		text = fmt.Sprintf("%d × %d %s board", b.Cols, b.Rows, b.Shape)
	}
	text += ", " + count(regions.Len(), "region") + ", " + count(len(p.Palette), "colour")
	if regions.Islands > 1 {
		text += ", " + count(regions.Islands, "island")
	}
	return text
}

func (b *statusBar) showSummary() {
	if !b.doc.isOpen() {
		b.summary.Set("Library: "+b.library.Path(), look.Muted)
		return
	}
	text := b.facts
	switch draft := b.doc.current; {
	case draft.failure != nil:
		text += "  ·  not saved"
	case draft.unsaved():
		text += "  ·  saving…"
	case b.doc.drafts[draft]:
		text += "  ·  saved"
	}
	if p, v := b.viewport.puzzle, b.viewport.hovered; p.Has(v) {
		noun := "vertex "
		if p.Board != nil {
			noun = "cell "
		}
		text += "  ·  " + noun + p.VertexName(v)
	}
	b.summary.Set(text, look.Muted)
}

// search describes the search for the open puzzle, or returns nil. Its meter shows how much of the time limit has gone.
func (b *statusBar) search() *activity {
	t := b.answers.running
	if t == nil || !t.glanced {
		return nil
	}
	a := &activity{title: fmt.Sprintf("Solving: between %d and %d", t.lower, t.upper), cancel: b.answers.cancel}
	if t.lower == t.upper {
		a.title = fmt.Sprintf("Solving: %d is optimal; proving each colour", t.upper)
	}
	if a.done, a.total = t.lower, t.upper; b.prefs.TimeLimit > 0 {
		a.done, a.total = int(time.Since(b.answers.started).Milliseconds()), int(b.prefs.TimeLimit.Milliseconds())
	}
	return a
}

func (b *statusBar) showActivity() {
	shown, counter := b.search(), ""
	if running := b.jobs.running; len(running) > 0 {
		if shown, counter = running[len(running)-1], "…"; shown.total > 0 {
			counter = ": " + grouped(shown.done) + " of " + count(shown.total, shown.unit)
		} else if shown.done > 0 {
			counter = ": " + count(shown.done, shown.unit)
		}
	}
	if widgets.Show(b.busy, shown != nil); shown != nil {
		b.saying.Set(shown.title+counter, look.Ink)
		b.meter.Set(shown.done, shown.total)
		b.cancel.OnTap = shown.cancel
	}
	if shown != nil && !b.ticking {
		b.ticking = true
		b.loop.After(time.Second, func() {
			b.ticking = false
			b.showActivity()
		})
	}
	widgets.Arrange(b.content)
}
