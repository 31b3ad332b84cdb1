package ui

import (
	"fmt"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// censusStudy counts the spanning trees, and shows how many moves each needs.
type censusStudy struct {
	inquiry
	census  *app.Census
	summary *widgets.Text
	chart   *widgets.Histogram
}

func newCensusStudy(s *shell, changed *signal) *censusStudy {
	c := &censusStudy{inquiry: newInquiry(s, changed), summary: widgets.NewNote("", 3), chart: widgets.NewHistogram()}
	c.layOut(widgets.Pad(12, 2, widgets.Column(4, c.chart, c.summary, c.chart)))
	return c
}

func (c *censusStudy) follow(q model.Question, colour int) {
	if c.renewed(q, colour) {
		c.census = nil
		c.search(c.solve)
	}
	if c.show(); c.census != nil {
		c.tell(c.caption(), false)
	}
}

func (c *censusStudy) solve(job *work.Job, solver app.Solver, q model.Question) (func() string, error) {
	census, err := solver.Census(job, q, func(done, total int) {
		job.Report(func() { c.tell(fmt.Sprintf("Solving: %s of %s…", grouped(done), count(total, "tree")), true) })
	})
	return func() string {
		c.census = &census
		c.show()
		return c.caption()
	}, err
}

func (c *censusStudy) histogram() app.Histogram {
	if c.colour == anyColour || c.census.TooMany {
		return c.census.Overall
	}
	return c.census.Colours[c.colour]
}

func (c *censusStudy) show() {
	if c.census == nil {
		c.summary.Set("", look.Ink)
		c.chart.Set(nil)
		return
	}
	c.summary.Set(c.census.String(), look.Ink)
	c.chart.Set(c.histogram().Trees)
}

func (c *censusStudy) caption() string {
	h, colour := c.histogram(), "any colour"
	if h.Least() < 0 {
		return ""
	}
	if c.colour != anyColour {
		colour = c.question.Puzzle.Palette[c.colour].Name
	}
	return fmt.Sprintf("Trees by the moves they need for %s. The least is %d; the graph needs %s.",
		colour, h.Least(), span(h.Graph.Lower, h.Graph.Upper()))
}

func (c *censusStudy) shade(*drawing.View) {}
