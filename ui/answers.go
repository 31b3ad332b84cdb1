package ui

import (
	"slices"
	"time"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// The tabs of the results panel.
const (
	freeTab = iota
	fixedTab
	linkTab
)

const (
	// anyColour stands for the overall minimum where a palette index is expected.
	anyColour = -1
	// editPause lets a burst of edits end before a search starts.
	editPause = 120 * time.Millisecond
	// glanceLimit is for a first search, which fills a table while the real one runs.
	glanceLimit = 300 * time.Millisecond
)

// answers keeps the three questions about the open puzzle answered. Each gets
// a glance, and the one on show then gets a full search.
type answers struct {
	*shell
	doc      *document
	tab      int
	fromRoot bool
	colour   int
	tabs     [3]answer

	slot    *work.Slot
	running *answer
	started time.Time

	// changed is for all but the live bounds, which are progressed.
	changed, progressed, finished signal
}

type answer struct {
	question model.Question
	// lacks says what the user has yet to choose before there is a question.
	lacks string
	// solved is stale while it belongs to an older state of the puzzle.
	solved *app.Solved
	stale  bool
	err    error

	// edited is true if the question came of an edit, so that another may follow at once.
	edited, glanced, settled bool
	// lower and upper are the live bounds; upper is negative until there are any.
	lower, upper int
}

func newAnswers(s *shell, doc *document) *answers {
	a := &answers{shell: s, doc: doc, colour: anyColour, slot: s.loop.NewSlot()}
	listen(a.reset, &doc.opened)
	listen(a.follow, &doc.changed)
	return a
}

func (a *answers) shown() *answer { return &a.tabs[a.tab] }

// fresh returns the answer if it is for the puzzle as it is now, or else nil.
func (a *answer) fresh() *app.Solved {
	if a.stale {
		return nil
	}
	return a.solved
}

// bounds returns what is known of a figure, with what a running search has added.
func (a *answer) bounds(colour int) (lower, upper int) {
	result := resultFor(a.solved.Answer, colour)
	if a.stale {
		return result.Lower, result.Upper()
	}
	if colour == anyColour {
		return a.lower, a.upper
	}
	return max(result.Lower, a.lower), result.Upper()
}

// result returns the figure and moves of the chosen row, unless they are stale.
func (a *answers) result() (model.Result, bool) {
	solved := a.shown().fresh()
	if solved == nil {
		return model.Result{}, false
	}
	return resultFor(solved.Answer, a.colour), true
}

func resultFor(answer model.Answer, colour int) model.Result {
	if colour == anyColour || colour >= len(answer.Colours) {
		return answer.Overall
	}
	return answer.Colours[colour]
}

func (a *answers) reset() {
	a.drop()
	a.tabs, a.colour, a.fromRoot = [3]answer{}, anyColour, false
	if p := a.doc.puzzle(); p != nil {
		if _, lacks := a.ask(a.tab, p); lacks != "" {
			a.tab = freeTab
		}
	}
}

func (a *answers) drop() {
	a.slot.Drop()
	a.running = nil
}

func (a *answers) chooseTab(tab int) {
	a.tab = tab
	a.schedule()
}

func (a *answers) chooseColour(colour int) {
	a.colour = colour
	a.changed.emit()
}

func (a *answers) ask(tab int, p *model.Puzzle) (q model.Question, lacks string) {
	q.Puzzle = p
	if p.Order() == 0 {
		return q, "There is nothing to solve yet. Draw something, and the optimum appears here."
	}
	if tab == linkTab {
		if q.Link = p.Link; len(q.Link) < 2 {
			return q, "Click two or more vertices to link."
		}
	}
	if tab == fixedTab || tab == linkTab && a.fromRoot {
		if q.Root = p.Root; q.Root == nil && p.Board != nil {
			if corner, err := p.FindVertex("top-left"); err == nil {
				q.Root = &corner
			}
		}
		if q.Root == nil {
			return q, "Click a vertex to make it the root."
		}
	}
	return q, ""
}

// follow brings the questions up to date. An edit that leaves one the same,
// such as moving a vertex, keeps its answer.
func (a *answers) follow() {
	p := a.doc.puzzle()
	for tab := 0; p != nil && tab < len(a.tabs); tab++ {
		t := &a.tabs[tab]
		q, lacks := a.ask(tab, p)
		if lacks != t.lacks || !sameQuestion(q, t.question) {
			*t = answer{solved: t.solved, stale: true, lacks: lacks, settled: lacks != "", upper: -1, edited: t.question.Puzzle != nil}
			if a.running == t {
				a.drop()
			}
		}
		if t.question = q; lacks != "" {
			t.solved = nil
		} else if solved := t.fresh(); solved != nil {
			solved.Question = q
		}
	}
	if p != nil && a.colour >= len(p.Palette) {
		a.colour = anyColour
	}
	a.schedule()
}

func sameQuestion(a, b model.Question) bool {
	p, q := a.Puzzle, b.Puzzle
	return p != nil && q != nil && samePointee(a.Root, b.Root) && slices.Equal(a.Link, b.Link) && (p == q ||
		len(p.Palette) == len(q.Palette) && samePointee(p.Board, q.Board) && slices.Equal(p.Colours, q.Colours) && slices.Equal(p.Edges, q.Edges))
}

func samePointee[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

// again searches once more, as after a change of module or limits.
func (a *answers) again() {
	a.drop()
	for tab := range a.tabs {
		t := &a.tabs[tab]
		t.settled, t.glanced, t.err = t.lacks != "", false, nil
	}
	a.schedule()
}

// cancel ends the search, and keeps the best that it has found.
func (a *answers) cancel() {
	if t := a.shown(); t != a.running {
		t.settled = true // or its full search would start after another tab's glance
	}
	a.slot.Stop()
}

func (a *answers) schedule() {
	if next := a.next(); next != nil && next != a.running && a.running != a.shown() {
		a.start(next)
	}
	a.changed.emit()
}

func (a *answers) next() *answer {
	if !a.doc.isOpen() {
		return nil
	}
	for _, t := range []*answer{a.shown(), &a.tabs[freeTab], &a.tabs[fixedTab], &a.tabs[linkTab]} {
		if !t.settled && !t.glanced {
			return t
		}
	}
	if !a.shown().settled {
		return a.shown()
	}
	return nil
}

func (a *answers) start(t *answer) {
	a.running, a.started = t, time.Now()
	solver, q, glance, edited := a.solver(), t.question, !t.glanced, t.edited && !t.glanced
	if glance && (solver.TimeLimit == 0 || solver.TimeLimit > glanceLimit) {
		solver.TimeLimit = glanceLimit
	}
	a.slot.Start(func(job *work.Job) func() {
		// Even a cancelled search of a huge puzzle takes a while, so that waits for a longer lull.
		if edited && !job.Pause(editPause+time.Duration(len(q.Puzzle.Colours))*2*time.Microsecond) {
			return func() { a.finish(t, nil, nil, true) }
		}
		if glance {
			if solved, known := solver.Cached(q); known {
				return func() { a.finish(t, &solved, nil, false) }
			}
		}
		solver.Progress = func(lower, upper int) {
			job.Report(func() {
				if t.upper < 0 || upper < t.upper {
					t.upper = upper
				}
				t.lower = max(t.lower, lower)
				a.progressed.emit()
			})
		}
		solved, err := solver.Solve(job, q)
		last := !glance || job.Err() != nil
		return func() { a.finish(t, &solved, err, last) }
	})
}

func (a *answers) finish(t *answer, solved *app.Solved, err error, last bool) {
	a.running, t.glanced, t.settled, t.err = nil, true, last, err
	if err != nil {
		t.solved, t.settled = nil, true
	} else if solved != nil {
		solved.Question = t.question
		t.solved, t.stale, t.settled = solved, false, last || solved.Answer.Meets(model.Goal{})
		t.lower, t.upper = solved.Answer.Overall.Lower, solved.Answer.Overall.Upper()
	}
	a.schedule()
	a.finished.emit()
}

// searching reports whether the answer on show is still being worked on.
func (a *answers) searching() bool { return a.doc.isOpen() && !a.shown().settled }
