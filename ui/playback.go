package ui

import (
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/play"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// playback is the Solution mode: it steps through the moves of the chosen row.
type playback struct {
	*shell
	answers *answers
	moves   []model.Move
	// step counts the moves that have been made.
	step      int
	position  []int
	animation *work.Slot

	toolbar     fyne.CanvasObject
	back, ahead []*widgets.Button
	playButton  *widgets.Button
	slider      *widget.Slider
	counter     *widgets.Text
	changed     signal
}

func newPlayback(s *shell, answers *answers) *playback {
	p := &playback{shell: s, answers: answers, animation: s.loop.NewSlot(), slider: widget.NewSlider(0, 1), counter: widgets.NewText("", look.Ink)}
	button := func(icon, tip string, key fyne.KeyName) *widgets.Button {
		return s.tips.Button(icon, "", tip, func() { p.key(key) })
	}
	p.back = []*widgets.Button{button("first", "To the start (Home)", fyne.KeyHome), button("previous", "Back (Left)", fyne.KeyLeft)}
	p.ahead = []*widgets.Button{button("next", "Forward (Right)", fyne.KeyRight), button("last", "To the end (End)", fyne.KeyEnd)}
	p.playButton = button("play", "Animate or pause (Space)", fyne.KeySpace).Styled(widgets.Primary)
	p.slider.OnChanged = func(value float64) { p.seek(int(value)) }
	p.slider.OnChangeEnded = func(float64) { s.window.Canvas().Unfocus() }
	p.counter.Align = fyne.TextAlignTrailing
	p.toolbar = widgets.Row(8, p.slider,
		widgets.Row(2, nil, p.back[0], p.back[1], p.playButton, p.ahead[0], p.ahead[1]), p.slider, widgets.AtLeast(124, 0, p.counter))
	listen(p.follow, &answers.changed)
	return p
}

func (p *playback) bar() fyne.CanvasObject { return p.toolbar }

// follow goes back to the start when there are other moves to show.
func (p *playback) follow() {
	if result, _ := p.answers.result(); !slices.Equal(result.Moves, p.moves) {
		p.animation.Drop()
		p.moves, p.step, p.position = result.Moves, 0, nil
	}
}

// seek shows the position after a number of moves, and stops the animation.
func (p *playback) seek(step int) {
	p.animation.Drop()
	p.step, p.position = min(max(step, 0), len(p.moves)), nil
	p.changed.emit()
}

func (p *playback) animate() {
	// A long solution hurries, so that it is over in half a minute or so.
	delay := min(max(30*time.Second/time.Duration(len(p.moves)), 40*time.Millisecond), 800*time.Millisecond)
	p.animation.Start(func(job *work.Job) func() {
		job.Pause(delay)
		return func() {
			if p.step, p.position = p.step+1, nil; p.step < len(p.moves) {
				p.animate()
			}
			p.changed.emit()
		}
	})
}

func (p *playback) key(key fyne.KeyName) {
	steps := map[fyne.KeyName]int{fyne.KeyHome: 0, fyne.KeyLeft: p.step - 1, fyne.KeyRight: p.step + 1, fyne.KeyEnd: len(p.moves)}
	switch step, seeks := steps[key]; {
	case seeks:
		p.seek(step)
	case key != fyne.KeySpace || len(p.moves) == 0:
	case p.animation.Busy():
		p.seek(p.step)
	default:
		p.step, p.position = p.step%len(p.moves), nil
		p.animate()
		p.changed.emit()
	}
}

func (p *playback) typed(rune)           {}
func (p *playback) press(press) *gesture { return nil }

func (p *playback) present(view *drawing.View) (string, fyne.ThemeColorName) {
	p.showControls()
	puzzle := p.answers.doc.puzzle()
	if p.position == nil {
		p.position = play.Position(puzzle, p.moves[:p.step]).Colours
	}
	if view.Heat, view.Selected = nil, nil; p.step > 0 {
		view.Colours = p.position
	}
	if p.prefs.Numbers {
		view.Moves = p.moves
	}
	_, known := p.answers.result()
	switch {
	case !known && p.answers.searching():
		return "Waiting for a solution…", look.Muted
	case !known:
		return "There is no solution to show.", look.Muted
	case len(p.moves) == 0:
		return "No moves are needed.", look.Good
	case p.step == len(p.moves):
		return "Done in " + count(p.step, "move") + ".", look.Good
	}
	view.Next = &p.moves[p.step]
	return fmt.Sprintf("Next, the outlined region at %s turns %s. Step with the arrow keys, or animate with Space.",
		puzzle.VertexName(view.Next.Vertex), puzzle.Palette[view.Next.Colour].Name), look.Muted
}

func (p *playback) showControls() {
	for i := range p.back {
		p.back[i].SetEnabled(p.step > 0)
		p.ahead[i].SetEnabled(p.step < len(p.moves))
	}
	icon, counter := "play", fmt.Sprintf("Move %d of %d", p.step+1, len(p.moves))
	if p.animation.Busy() {
		icon = "pause"
	}
	if p.step == len(p.moves) {
		counter = "After " + count(p.step, "move")
	}
	p.playButton.SetFace(icon, "")
	p.playButton.SetEnabled(len(p.moves) > 0)
	p.counter.Set(counter, look.Ink)
	p.slider.Max, p.slider.Value = float64(max(len(p.moves), 1)), float64(p.step)
	p.slider.Refresh()
}
