package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// rootStudy is the table of every root by every colour, and its heat map.
type rootStudy struct {
	inquiry
	regions *model.Regions
	// solved has an answer, or nil, for each region; order lists the regions as the table does.
	solved []*app.Solved
	order  []int
	heat   []drawing.Heat
	table  *widgets.Table
}

func newRootStudy(s *shell, editor *editor, changed *signal) *rootStudy {
	r := &rootStudy{inquiry: newInquiry(s, changed)}
	r.table = widgets.NewTable(r.cell)
	r.table.SortBy, r.table.OnSort = 1, r.show
	r.table.OnClick = func(click widgets.Click) { editor.setRoot(r.regions.First[r.order[click.Row]]) }
	r.table.Chosen = func(row int) bool {
		root := editor.answers.tabs[fixedTab].question.Root
		return root != nil && *root < len(r.regions.Of) && r.regions.Of[*root] == r.order[row]
	}
	r.layOut(r.table, s.copyButton(r.table))
	return r
}

func (r *rootStudy) follow(q model.Question, colour int) {
	if r.renewed(q, colour) {
		r.regions, r.solved = nil, nil
		r.search(r.solve)
	}
	r.show()
}

func (r *rootStudy) solve(job *work.Job, solver app.Solver, q model.Question) (func() string, error) {
	var mutex sync.Mutex
	regions := q.Puzzle.Regions()
	sofar, done := make([]*app.Solved, regions.Len()), 0
	roots, err := solver.EveryRoot(job, q, func(region int, solved app.Solved) {
		mutex.Lock()
		defer mutex.Unlock()
		if sofar[region] == nil {
			done++
		}
		sofar[region] = &solved
		job.Report(func() {
			mutex.Lock()
			r.regions, r.solved = regions, slices.Clone(sofar)
			r.tell(fmt.Sprintf("Solving: %d of %s…", done, count(regions.Len(), "root")), true)
			mutex.Unlock()
			r.show()
			r.changed.emit()
		})
	})
	return func() string {
		r.regions, r.solved = roots.Regions, roots.ByRegion
		if r.show(); roots.Unreached > 0 {
			return count(roots.Unreached, "root") + " could not be reached in time."
		}
		return "A row for each region. Click one to make it the root."
	}, err
}

func (r *rootStudy) figure(region, colour int) drawing.Heat {
	if r.solved[region] == nil {
		return drawing.Heat{}
	}
	result := resultFor(r.solved[region].Answer, colour)
	return drawing.Heat{Lower: result.Lower, Upper: result.Upper(), Known: true}
}

func (r *rootStudy) show() {
	r.order, r.heat = numbers(0, len(r.solved)), nil
	if r.solved != nil {
		r.table.Fields = []widgets.Field{field("Root", 64, fyne.TextAlignLeading), growing(field("Any", 52, fyne.TextAlignCenter))}
		colours, width := newSwatches(r.question.Puzzle.Palette, r.prefs), float32(31)
		if slices.ContainsFunc(r.solved, func(s *app.Solved) bool { return s != nil && !s.Answer.Meets(model.Goal{}) }) {
			width = 52
		}
		for colour := range colours.palette {
			r.table.Fields = append(r.table.Fields, widgets.Field{Title: colours.cell(colour), Width: width, Grow: true, Align: fyne.TextAlignCenter})
		}
		r.sort()
		r.heat = heatMap(r.regions, func(region int) drawing.Heat { return r.figure(region, r.colour) })
	}
	r.table.SetRows(len(r.order))
}

func (r *rootStudy) sort() {
	key := func(region int) int {
		switch figure := r.figure(region, max(r.table.SortBy-2, anyColour)); {
		case r.table.SortBy == 0:
			return region
		case figure.Known:
			return figure.Upper
		}
		return math.MaxInt
	}
	slices.SortStableFunc(r.order, func(a, b int) int { return cmp.Compare(key(a), key(b)) })
	if r.table.Descending {
		slices.Reverse(r.order)
	}
}

func (r *rootStudy) cell(row, column int) widgets.Cell {
	if column == 0 {
		return widgets.Cell{Text: r.question.Puzzle.VertexName(r.regions.First[r.order[row]])}
	}
	cell := heatCell(r.figure(r.order[row], column-2))
	cell.Bold = column == 1
	return cell
}

func (r *rootStudy) shade(view *drawing.View) { view.Heat = r.heat }
