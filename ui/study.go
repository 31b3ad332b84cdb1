package ui

import (
	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// study answers a family of questions about the open puzzle, while it is on show.
type study interface {
	panel() fyne.CanvasObject
	// follow says what to study, and which colour to show. A question without a puzzle ends the study.
	follow(q model.Question, colour int)
	shade(*drawing.View)
}

// inquiry is what the studies share: a search that starts again when the
// question changes, and a footer that tells how it is going.
type inquiry struct {
	*shell
	question model.Question
	colour   int
	slot     *work.Slot
	changed  *signal

	content *fyne.Container
	note    *widgets.Text
	stop    *widgets.Button
}

func newInquiry(s *shell, changed *signal) inquiry {
	slot := s.loop.NewSlot()
	return inquiry{
		shell: s, slot: slot, changed: changed, note: widgets.NewNote("", 2),
		stop: s.tips.Button("", "Cancel", "Stop, and keep what is known", slot.Stop).Styled(widgets.Filled),
	}
}

func (i *inquiry) layOut(body fyne.CanvasObject, extra ...fyne.CanvasObject) {
	footer := widgets.Row(2, i.note, append([]fyne.CanvasObject{i.note, i.stop}, extra...)...)
	i.content = widgets.Column(0, body, body, widgets.Pad(12, 2, footer))
}

func (i *inquiry) panel() fyne.CanvasObject { return i.content }

// renewed takes a question, and reports whether the findings so far are void.
func (i *inquiry) renewed(q model.Question, colour int) bool {
	same := sameQuestion(q, i.question) || q.Puzzle == nil && i.question.Puzzle == nil
	if i.question, i.colour = q, colour; !same {
		i.slot.Drop()
		i.tell("", false)
	}
	return !same
}

// search runs in the background, if there is a question. The function that run
// returns takes the findings on the window, and gives the note to show.
func (i *inquiry) search(run func(job *work.Job, solver app.Solver, q model.Question) (func() string, error)) {
	solver, q := i.solver(), i.question
	if q.Puzzle == nil {
		return
	}
	i.tell("Solving…", true)
	i.slot.Start(func(job *work.Job) func() {
		if !job.Pause(editPause) {
			return func() { i.tell("Cancelled.", false) }
		}
		take, err := run(job, solver, q)
		return func() {
			if err != nil {
				i.tell("", false)
				i.note.Set(dialogs.Sentence(err), look.Bad)
			} else {
				i.tell(take(), false)
			}
			i.changed.emit()
		}
	})
}

func (i *inquiry) tell(note string, busy bool) {
	i.note.Set(note, look.Muted)
	widgets.Show(i.stop, busy)
	widgets.Arrange(i.content)
}

// heatMap gives each vertex the figure of its region.
func heatMap(regions *model.Regions, of func(region int) drawing.Heat) []drawing.Heat {
	byRegion, heat := mapped(numbers(0, regions.Len()), of), make([]drawing.Heat, len(regions.Of))
	for v, region := range regions.Of {
		if region >= 0 {
			heat[v] = byRegion[region]
		}
	}
	return heat
}

func heatCell(h drawing.Heat) widgets.Cell {
	if h.Lower != h.Upper {
		return widgets.Cell{Text: h.String(), Ink: look.Caution}
	}
	return widgets.Cell{Text: h.String()}
}
