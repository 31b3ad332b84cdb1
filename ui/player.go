package ui

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/play"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// hintLimit keeps a hint prompt. What is not proven by then is not claimed.
const hintLimit = 3 * time.Second

// player is the Play mode: an attempt at the question on show.
type player struct {
	*shell
	answers  *answers
	question model.Question
	// game is nil if the question has no answer, for the reason in problem.
	game    *play.Game
	problem error
	best    int
	record  bool
	// rest is the result for the present position, once a hint was asked for.
	rest     *model.Result
	thinking *work.Slot

	toolbar                               fyne.CanvasObject
	palette                               *palette
	score                                 *widgets.Text
	undoButton, restartButton, hintButton *widgets.Button
	changed                               signal
}

func newPlayer(s *shell, doc *document, answers *answers) *player {
	p := &player{shell: s, answers: answers, thinking: s.loop.NewSlot(), score: widgets.NewText("", look.Ink)}
	p.score.Rigid = true
	p.palette = newPalette(s, p.pickColour)
	p.undoButton = s.tips.Button("undo", "", "Take back a move", p.undo)
	p.restartButton = s.tips.Button("restart", "", "Start again", p.restart)
	p.hintButton = s.tips.Button("hint", "Hint", "Show a best next move (H)", p.askHint).Styled(widgets.Filled)
	p.toolbar = widgets.Row(10, p.palette.content, p.palette.content, p.score, widgets.Row(1, nil, p.undoButton, p.restartButton), p.hintButton)
	listen(func() { p.question, p.game = model.Question{}, nil }, &doc.opened)
	return p
}

func (p *player) bar() fyne.CanvasObject { return p.toolbar }

// follow starts a new game when the question has changed.
func (p *player) follow() {
	shown := p.answers.shown()
	if shown.lacks != "" {
		p.question, p.game, p.problem = model.Question{}, nil, nil
		return
	}
	if sameQuestion(shown.question, p.question) {
		return
	}
	q := shown.question
	p.question, p.best = q, none
	p.begin()
	var best int
	var played bool
	p.withLibrary(func() (err error) {
		best, played, err = p.library.Best(q)
		return err
	}, func(err error) {
		if err == nil && played && sameQuestion(q, p.question) {
			p.best = best
			p.changed.emit()
		}
	})
}

func (p *player) begin() {
	p.game, p.problem = play.NewGame(p.question)
	p.forgetHint()
}

func (p *player) forgetHint() {
	p.thinking.Drop()
	p.rest, p.record = nil, false
}

func (p *player) moves() []model.Move {
	if p.game == nil {
		return nil
	}
	return p.game.Moves()
}

func (p *player) playing() bool { return p.game != nil && !p.game.Won() }
func (p *player) canUndo() bool { return len(p.moves()) > 0 }
func (p *player) canRedo() bool { return p.game != nil && p.game.CanRedo() }
func (p *player) undo()         { p.step((*play.Game).Undo) }
func (p *player) redo()         { p.step((*play.Game).Redo) }

func (p *player) restart() {
	p.begin()
	p.changed.emit()
}

func (p *player) step(change func(*play.Game)) {
	p.toast.withdrawUndo()
	change(p.game)
	if p.forgetHint(); p.game.Won() {
		p.recordGame()
	}
	p.changed.emit()
}

func (p *player) recordGame() {
	q, moves, record := p.question, p.moves(), false
	p.withLibrary(func() (err error) {
		record, err = p.library.RecordGame(q, moves)
		return err
	}, func(err error) {
		if !p.toast.refuse(err) && record && sameQuestion(q, p.question) {
			p.best, p.record = len(moves), true
			p.changed.emit()
		}
	})
}

func (p *player) move(m model.Move) {
	if p.playing() && p.game.Play(m) {
		p.step(func(*play.Game) {})
	}
}

// pickColour is a whole move where the root says where to play.
func (p *player) pickColour(colour int) {
	if p.question.Root != nil {
		p.move(model.Move{Colour: colour})
	}
	p.changed.emit()
}

func (p *player) press(at press) *gesture {
	if !p.playing() {
		return nil
	}
	return pressVertex(at, func(v int) {
		if p.question.Root != nil {
			p.palette.mark(p.game.Rest().Puzzle.Colours[v])
		}
		p.move(model.Move{Vertex: v, Colour: p.palette.current})
	})
}

func (p *player) typed(r rune) {
	if p.palette.key(r); r == 'h' || r == 'H' {
		p.askHint()
	}
}

func (p *player) key(key fyne.KeyName) {
	if key == fyne.KeyBackspace && p.canUndo() {
		p.undo()
	}
}

func (p *player) askHint() {
	if !p.playing() {
		return
	}
	solver, q := p.solver(), p.game.Rest()
	solver.Library, solver.Module, solver.Goal, solver.TimeLimit = nil, app.Auto, model.Goal{Any: true}, hintLimit
	p.thinking.Start(func(job *work.Job) func() {
		solved, err := solver.Solve(job, q)
		return func() {
			if rest := solved.Answer.Overall; !p.toast.refuse(err) && len(rest.Moves) > 0 {
				p.rest = &rest
				p.palette.mark(rest.Moves[0].Colour)
			}
			p.changed.emit()
		}
	})
	p.changed.emit()
}

func (p *player) present(view *drawing.View) (string, fyne.ThemeColorName) {
	p.follow()
	puzzle := p.answers.doc.puzzle()
	p.palette.show(puzzle.Palette)
	p.undoButton.SetEnabled(p.canUndo())
	p.restartButton.SetEnabled(p.canUndo())
	p.hintButton.SetEnabled(p.playing() && !p.thinking.Busy())
	view.Heat, view.Tree, view.Selected = nil, nil, nil
	if p.game == nil {
		p.score.Set("", look.Ink)
		if p.problem != nil {
			return dialogs.Sentence(p.problem), look.Bad
		}
		return "There is nothing to play yet: set the question up under Edit.", look.Muted
	}
	view.Colours = p.game.Rest().Puzzle.Colours
	var optimum *model.Result
	if solved := p.answers.shown().fresh(); solved != nil {
		optimum = &solved.Answer.Overall
	}
	p.showScore(optimum)
	switch {
	case p.game.Won():
		return p.verdict(optimum), look.Good
	case p.thinking.Busy():
		return "Looking for a good move…", look.Muted
	case p.rest != nil:
		view.Next = &p.rest.Moves[0]
		return p.advice(puzzle, optimum), look.Accent
	case p.question.Root != nil:
		return "Click a colour, here or in the drawing, to play it at the root.", look.Muted
	}
	return "Choose a colour, then click a region to give it that colour.", look.Muted
}

func (p *player) showScore(optimum *model.Result) {
	score := count(len(p.moves()), "move")
	if optimum != nil {
		score += "  ·  optimum " + span(optimum.Lower, optimum.Upper())
	}
	if p.best != none {
		score += fmt.Sprintf("  ·  your best %d", p.best)
	}
	p.score.Set(score, look.Ink)
}

func (p *player) verdict(optimum *model.Result) string {
	moves := len(p.moves())
	text := "Flooded in " + count(moves, "move")
	if len(p.question.Link) > 0 {
		text = "Linked in " + count(moves, "move")
	}
	switch {
	case optimum == nil:
	case moves == optimum.Lower:
		text += ", which is optimal"
	case moves > optimum.Upper():
		text += fmt.Sprintf("; it can be done in %d", optimum.Upper())
	case moves < optimum.Upper():
		text += ", fewer than the solver found"
	}
	if p.record {
		return text + ". A personal best!"
	}
	return text + "."
}

func (p *player) advice(puzzle *model.Puzzle, optimum *model.Result) string {
	move := p.rest.Moves[0]
	text := fmt.Sprintf("Play %s at %s. ", puzzle.Palette[move.Colour].Name, puzzle.VertexName(move.Vertex))
	total, reach := len(p.moves())+p.rest.Upper(), play.Unknown
	if optimum != nil {
		reach = p.game.Reach(*optimum, *p.rest)
	}
	switch reach {
	case play.Within:
		return text + fmt.Sprintf("The optimum of %d is still within reach.", total)
	case play.Beyond:
		return text + fmt.Sprintf("The optimum is out of reach, but you can finish in %d.", total)
	}
	return text + fmt.Sprintf("You can finish in %d; whether that is optimal is not proven.", total)
}
