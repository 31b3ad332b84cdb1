package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/edit"
	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

var (
	tabNames   = [3]string{"Free", "Fixed", "Link"}
	studyNames = [3]string{"Spanning trees", "Every root", "Every pair"}
)

// results is the right pane: the question, its figures, and below them the moves or a study.
type results struct {
	*shell
	doc     *document
	answers *answers
	stage   *stage
	colours *colourTable
	moves   *moveList
	studies [3]*study
	// studying is true while the lower half shows the tab's study rather than the moves.
	studying bool

	content                         *fyne.Container
	tabs, lowerTabs                 *widgets.Segments
	question, figure, proof, credit *widgets.Text
	choose, clear, fromRoot, more   *widgets.Button
	headline                        fyne.CanvasObject
	problem                         *widgets.Text
	// studied is for a change in what the study shows on the drawing.
	studied signal
}

func newResults(s *shell, doc *document, answers *answers, stage *stage) *results {
	r := &results{shell: s, doc: doc, answers: answers, stage: stage, colours: newColourTable(answers), moves: newMoveList(s, stage)}
	pairs := newPairStudy(s, doc, &r.studied)
	r.studies = [3]*study{newCensusStudy(s, &r.studied).study, newRootStudy(s, stage.editor, &r.studied).study, pairs.study}
	stage.editor.onSource = pairs.chooseSource
	r.build()
	listen(func() { r.studying = false }, &doc.opened)
	listen(func() { r.study(false) }, &stage.leftEditing) // the other modes are about moves
	listen(r.followStudies, &answers.changed)
	listen(r.refresh, &stage.changed, &answers.progressed)
	stage.start(r.shade, &r.studied)
	return r
}

func (r *results) build() {
	r.tabs, r.lowerTabs = r.tips.Segments(r.chooseTab, tabNames[:]...), r.tips.Segments(func(i int) { r.study(i == 1) }, "Moves", "")
	r.question, r.problem, r.credit = widgets.NewNote("", 2), widgets.NewNote("", 4), widgets.NewText("", look.Muted)
	r.figure, r.proof = widgets.NewHeading(""), widgets.NewText("", look.Good)
	r.figure.Scale, r.figure.Rigid, r.proof.Bold, r.proof.Align = theme.SizeNameHeadingText, true, true, fyne.TextAlignTrailing
	r.choose = r.tips.Button("root", "Choose", "Choose by clicking the drawing", r.takeTool).Styled(widgets.Filled)
	r.clear = r.tips.Button("", "Clear", "Choose no vertices to link", func() { r.doc.do(edit.SetLink(nil)) }).Styled(widgets.Filled)
	r.fromRoot = r.tips.Button("root", "From the root", "Play every move at the root", r.toggleFromRoot).Styled(widgets.Filled)
	r.more = r.tips.Button("", "Search again", "Search with the present limits", r.again).Styled(widgets.Filled)
	settings := r.tips.Button("settings", "", "Choose the module and the limits", func() { askLimits(r.shell, r.again) })
	r.headline = widgets.Row(8, r.proof, r.figure, r.proof)
	lower := container.NewStack(r.moves.content, r.studies[0].content, r.studies[1].content, r.studies[2].content)
	r.content = widgets.AtLeast(300, 0, widgets.Column(0, lower,
		widgets.Pad(12, 10, widgets.Column(6, nil, r.tabs.Container, r.question,
			widgets.Row(6, nil, r.choose, r.clear, r.fromRoot), r.headline, r.problem)),
		widgets.Pad(2, 0, r.colours.table),
		widgets.Pad(12, 2, widgets.Row(2, r.credit, r.credit, r.more, r.copyButton(r.colours.table), settings)),
		widgets.Rule(), widgets.Pad(12, 8, r.lowerTabs.Container), lower))
}

// chooseTab shows a question, and hands over the tool for whatever it lacks.
func (r *results) chooseTab(tab int) {
	r.studying = false
	r.answers.chooseTab(tab)
	r.offerTool()
}

func (r *results) offerTool() {
	if r.answers.shown().lacks != "" && r.doc.puzzle().Order() > 0 {
		r.takeTool()
	} else if r.stage.editor.tool == sourceTool {
		r.stage.editor.take(panTool)
	}
}

func (r *results) takeTool() {
	q := r.answers.shown().question
	if r.answers.tab == fixedTab || r.answers.fromRoot && q.Root == nil && len(q.Link) > 1 {
		r.stage.takeTool(rootTool)
	} else {
		r.stage.takeTool(linkTool)
	}
}

func (r *results) toggleFromRoot() {
	r.answers.fromRoot = !r.answers.fromRoot
	r.answers.follow()
	r.offerTool()
}

// study shows the tab's study, with the tool that goes with it, or else the moves.
func (r *results) study(on bool) {
	r.studying = on
	r.followStudies()
	switch {
	case on && r.answers.tab == fixedTab:
		r.stage.takeTool(rootTool)
	case on && r.answers.tab == linkTab:
		r.stage.takeTool(sourceTool)
	case r.stage.editor.tool == sourceTool:
		r.stage.editor.take(linkTool)
	}
	r.studied.emit()
}

// again searches once more for all that is on show.
func (r *results) again() {
	r.studies[r.answers.tab].follow(model.Question{}, anyColour)
	r.answers.again()
}

// cancel ends the searches for all that is on show.
func (r *results) cancel() {
	study := r.studies[r.answers.tab].slot
	if r.answers.running == nil && !study.Busy() {
		r.toast.say("No search is running.")
	}
	study.Stop()
	r.answers.cancel()
}

func (r *results) followStudies() {
	for tab, s := range r.studies {
		q := model.Question{}
		if p := r.doc.puzzle(); r.studying && tab == r.answers.tab && p != nil && p.Order() > 0 {
			if q.Puzzle = p; tab == linkTab && r.answers.fromRoot {
				q.Root = r.answers.tabs[fixedTab].question.Root
			}
		}
		s.follow(q, r.answers.colour)
	}
	r.stage.tree.accompany(r.studying && r.answers.tab == freeTab)
}

func (r *results) shade(view *drawing.View) { r.studies[r.answers.tab].findings.shade(view) }

func (r *results) refresh() {
	if !r.doc.isOpen() {
		return
	}
	tab, tool := r.answers.tab, r.stage.editor.tool
	for i := range r.answers.tabs {
		label := tabNames[i]
		if t := &r.answers.tabs[i]; t.fresh() != nil {
			label += "  " + span(t.bounds(anyColour))
		}
		r.tabs.Buttons[i].SetFace("", label)
		widgets.Show(r.studies[i].content, r.studying && i == tab)
	}
	r.tabs.Choose(tab)
	r.question.Set(describeQuestion(r.answers.shown().question, tab), look.Muted)
	r.choose.SetFace([]string{"", "root", "link"}[tab], []string{"", "Choose the root", "Choose"}[tab])
	r.choose.SetOn(r.stage.editing() && tool == []int{none, rootTool, linkTool}[tab])
	r.clear.SetEnabled(len(r.doc.puzzle().Link) > 0)
	r.fromRoot.SetOn(r.answers.fromRoot)
	widgets.Show(r.choose, tab != freeTab)
	widgets.Show(r.clear, tab == linkTab)
	widgets.Show(r.fromRoot, tab == linkTab)
	r.lowerTabs.Buttons[1].SetFace("", studyNames[tab])
	r.lowerTabs.Buttons[0].SetOn(!r.studying)
	r.lowerTabs.Buttons[1].SetOn(r.studying)
	widgets.Show(r.moves.content, !r.studying)
	r.colours.refresh(r.content.Size().Height, r.studying)
	r.moves.refresh()
	r.showFigure()
}

func describeQuestion(q model.Question, tab int) string {
	goal, where := "flood the puzzle", "anywhere"
	if tab == linkTab {
		if goal = "link chosen vertices"; len(q.Link) > 1 {
			goal = "link " + vertexNames(q.Puzzle, q.Link)
		}
	}
	if q.Root != nil {
		where = "at the root, " + q.Puzzle.VertexName(*q.Root)
	} else if tab == fixedTab {
		where = "at a root"
	}
	return "The fewest moves that " + goal + ", playing " + where + "."
}

func (r *results) showFigure() {
	shown, searching := r.answers.shown(), r.answers.searching()
	widgets.Show(r.problem, shown.lacks != "" || shown.err != nil)
	widgets.Show(r.headline, !r.problem.Visible())
	widgets.Show(r.more, !r.problem.Visible() && !searching && (shown.fresh() == nil || !shown.solved.Answer.Meets(model.Goal{})))
	if r.problem.Set(shown.lacks, look.Accent); shown.err != nil {
		r.problem.Set(dialogs.Sentence(shown.err), look.Bad)
	}
	switch figure := span(shown.lower, shown.upper) + " moves"; {
	case shown.upper < 0 && shown.solved != nil:
		r.setFigure(span(shown.bounds(anyColour))+" moves", look.Faint, "stale", look.Muted)
	case shown.upper < 0 && searching:
		r.setFigure("…", look.Faint, "solving", look.Muted)
	case shown.upper < 0:
		r.setFigure("?", look.Faint, "cancelled", look.Muted)
	case shown.lower == shown.upper:
		r.setFigure(count(shown.upper, "move"), look.Ink, "optimal", look.Good)
	case searching:
		r.setFigure(figure, look.Ink, "solving", look.Muted)
	default:
		r.setFigure(figure, look.Ink, "not proven", look.Caution)
	}
	r.credit.Set("", look.Muted)
	if solved := shown.fresh(); solved != nil {
		credit := solved.Answer.Module + ", " + duration(solved.Answer.Elapsed)
		if !r.more.Visible() { // beside that button there is no room
			credit = "Module " + credit
		}
		if solved.Cached {
			credit += ", cached"
		}
		r.credit.Set(credit, look.Muted)
	}
	widgets.Arrange(r.content)
}

func (r *results) setFigure(figure string, ink fyne.ThemeColorName, proof string, proofInk fyne.ThemeColorName) {
	r.figure.Set(figure, ink)
	r.proof.Set(proof, proofInk)
}

// report asks for a report of what is on show: the question and the study.
func (r *results) report() app.Report {
	shown, tab := r.answers.shown(), r.answers.tab
	report := app.Report{Census: r.studying && tab == freeTab, EveryRoot: r.studying && tab == fixedTab, EveryPair: r.studying && tab == linkTab}
	q := shown.question
	if shown.lacks != "" || shown.err != nil {
		return report
	}
	if q.Root != nil && !report.EveryRoot {
		report.Ask.Root = q.Puzzle.VertexName(*q.Root)
	}
	if !report.EveryPair {
		report.Ask.Link = mapped(q.Link, q.Puzzle.VertexName)
	}
	return report
}
