package ui

import (
	"fmt"
	"strings"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
	"github.com/floodlab/floodlab/ui/internal/work"
)

// censusStudy counts the spanning trees, and shows how many moves each needs.
type censusStudy struct {
	*study
	census  *app.Census
	summary *widgets.Text
	chart   *widgets.Histogram
}

func newCensusStudy(s *shell, changed *signal) *censusStudy {
	c := &censusStudy{study: newStudy(s, changed), summary: widgets.NewNote("", 3), chart: widgets.NewHistogram()}
	c.assemble(c, widgets.Pad(12, 2, widgets.Column(4, c.chart, c.summary, c.chart)))
	return c
}

func (c *censusStudy) forget() { c.census = nil }

func (c *censusStudy) solve(job *work.Job, solver app.Solver, q model.Question) (func(), error) {
	census, err := solver.Census(job, q, func(done, total int) {
		job.Report(func() {
			c.progress = fmt.Sprintf("Solving: %s of %s…", grouped(done), count(total, "tree"))
			c.refresh()
		})
	})
	return func() { c.census = &census }, err
}

func (c *censusStudy) histogram() app.Histogram {
	if c.colour == anyColour || c.census.TooMany {
		return c.census.Overall
	}
	return c.census.Colours[c.colour]
}

func (c *censusStudy) show() string {
	if c.census == nil {
		c.summary.Set("", look.Ink)
		c.chart.Set(nil)
		return ""
	}
	c.summary.Set(strings.ReplaceAll(c.census.String(), ", ω, ", ",\u00a0ω,\u00a0"), look.Ink) // keeps the formula on one line
	c.chart.Set(c.histogram().Trees)
	return c.caption()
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
