package report

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"

	"github.com/floodlab/floodlab/algo"
	"github.com/floodlab/floodlab/app/drawing"
	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

// page is what HTML, PDF and LaTeX have in common. All text is plain, and one line.
type page interface {
	// heading has level 1 for a puzzle, 2 for a question and 3 for a part of that.
	heading(level int, text string)
	paragraph(text string)
	table(t table)
	// figures go side by side where they fit.
	figures(figures ...figure)
	// steps shows the positions of a solution.
	steps(frames []figure)
	// room is how many vertices and edges a figure may have, and all of a solution's frames.
	room() (inFigure, inSteps int)
}

// pageWidth is the width of a page's text, in the units of its figures.
const pageWidth = 720

type figure struct {
	*scene.Scene
	caption string
	// weight counts the vertices and edges.
	weight int
}

// slot is the width that a figure takes with its caption.
func (f figure) slot() float64 { return max(f.Width, pageWidth/2-10) }

type table struct {
	head []string
	// numeric marks the columns that are set to the right.
	numeric []bool
	rows    [][]cell
}

type cell struct {
	text   string
	swatch color.NRGBA
	bold   bool
	// entry, if not zero, is the number of the entry that the cell leads to.
	entry int
}

// newTable takes the titles of the columns; "#" before one marks it as numeric.
func newTable(titles ...string) table {
	var t table
	for _, title := range titles {
		title, numeric := strings.CutPrefix(title, "#")
		t.head, t.numeric = append(t.head, title), append(t.numeric, numeric)
	}
	return t
}

var figureTitles = []string{"#Moves", "Status", "Module", "#Time"}

// figureCells gives a figure with its status, module and time.
func figureCells(a model.Answer, r model.Result, bold bool) []cell {
	return []cell{{text: bounds(r), bold: bold}, {text: status(r)}, {text: a.Module}, {text: elapsed(a.Elapsed)}}
}

func (r *Report) isCollection() bool { return len(r.Entries) != 1 }

func (r *Report) title() string {
	if !r.isCollection() {
		return titleOf(r.Entries[0].Puzzle)
	}
	return cmp.Or(name(r.Title), counted(len(r.Entries), "puzzle", "puzzles"))
}

// composeSummary opens a collection.
func (r *Report) composeSummary(p page) {
	t := newTable(slices.Concat([]string{"#No.", "Puzzle"}, figureTitles)...)
	var proven, ranges []int
	variant := model.Free
	for i, e := range r.Entries {
		row := []cell{{text: strconv.Itoa(i + 1)}, {text: titleOf(e.Puzzle), entry: i + 1}}
		if e.Failure != nil {
			t.rows = append(t.rows, append(row, cell{}, cell{text: "no answer"}, cell{}, cell{}))
			continue
		}
		a := e.Answers[0]
		t.rows, variant = append(t.rows, append(row, figureCells(a.Answer, result(a), true)...)), a.Question.Variant()
		if best := result(a); best.Optimal() {
			proven = tally(proven, best.Upper())
		} else {
			ranges = tally(ranges, best.Upper())
		}
	}
	p.heading(1, r.title())
	text := fmt.Sprintf("%s in the %s variant: %d proven optimal", counted(len(r.Entries), "puzzle", "puzzles"), variant, sum(proven))
	caption := "Puzzles by the length of their shortest solution."
	if len(ranges) > 0 {
		text += fmt.Sprintf(", and %d known within a range", sum(ranges))
		caption = "Puzzles by the length of their shortest known solution; the pale part is not proven."
	}
	p.paragraph(text + ".")
	p.figures(histogram(proven, ranges, caption))
	p.table(t)
}

// composer writes one entry on a page.
type composer struct {
	page
	Entry
	*pictures
	// brief is set in a large collection, whose strips are kept short.
	brief bool
}

// mostInFull is the size of the largest collection that is shown like single puzzles.
const mostInFull = 30

func (r *Report) compose(p page, i int) error {
	e := r.Entries[i]
	c := composer{p, e, newPictures(e.Puzzle, r.ColourLabels), len(r.Entries) > mostInFull}
	title := titleOf(e.Puzzle)
	if r.isCollection() {
		title = fmt.Sprintf("%d. %s", i+1, title)
	}
	p.heading(1, title)
	p.paragraph(facts(e.Puzzle))
	c.prose(e.Puzzle.Notes)
	if e.Failure != nil {
		c.prose("No answer: " + e.Failure.Error() + ".")
	}
	c.prose(strings.Join(e.Remarks, "\n"))
	c.show(c.figure(drawing.View{Root: e.Puzzle.Root, Link: e.Puzzle.Link}, "The starting position."+marks(e.Puzzle.Root, e.Puzzle.Link)))
	if e.Roots != nil {
		c.everyRoot()
	}
	if e.Pairs != nil {
		c.everyPair()
	}
	for i, a := range e.Answers {
		if err := c.answer(a, i == 0); err != nil {
			return err
		}
	}
	return nil
}

func marks(root *int, link []int) (text string) {
	if root != nil {
		text += " The root has a ring."
	}
	if len(link) > 0 {
		text += " The vertices to link have diamonds."
	}
	return text
}

// prose writes a paragraph for each line of a user's text.
func (c composer) prose(text string) {
	const longest = 3000 // TeX holds a whole paragraph in memory
	for line := range strings.Lines(text) {
		for part := range slices.Chunk([]rune(scene.OneLine(line)), longest) {
			c.paragraph(string(part))
		}
	}
}

// show adds figures, unless the puzzle is too large for this kind of page.
func (c composer) show(figures ...func() figure) {
	if most, _ := c.room(); c.weight > most {
		c.paragraph("The puzzle is too large to draw in this format; a PDF report has the drawings.")
		return
	}
	drawn := make([]figure, len(figures))
	for i, draw := range figures {
		drawn[i] = draw()
	}
	c.figures(drawn...)
}

func (c composer) colourCell(d int, bold bool) cell {
	text := name(c.Puzzle.Palette[d].Name)
	if c.labels != nil && c.labels[d] != text {
		text += " (" + c.labels[d] + ")"
	}
	return cell{text: text, swatch: color.NRGBA(c.fills[d]), bold: bold}
}

func (c composer) answer(a Answer, asked bool) error {
	q, best := a.Question, result(a)
	c.heading(2, task(q))
	text := verdict(a) + "." + meaning(q)
	glanced := !asked && !best.Optimal() && !a.Cached && c.Answers[0].Question.Variant() != model.Free
	if glanced {
		text += " This variant was not asked for, and was searched only for a moment."
	}
	c.paragraph(text)
	t := newTable(slices.Concat([]string{"Final colour"}, figureTitles)...)
	if a.Goal.Colour == nil {
		t.rows = append(t.rows, append([]cell{{text: "Any colour", bold: true}}, figureCells(a.Answer, a.Answer.Overall, true)...))
	}
	for _, d := range coloursAsked(a) {
		r := a.Answer.Colours[d]
		t.rows = append(t.rows, append([]cell{c.colourCell(d, false)}, figureCells(a.Answer, r, r.Upper() == best.Upper())...))
	}
	c.table(t)
	if best.Upper() > 0 && (asked || !c.brief && !glanced) {
		if err := c.solution(q, best.Moves); err != nil {
			return err
		}
	}
	if asked && c.Census != nil {
		c.census(*c.Census)
	}
	return nil
}

func meaning(q model.Question) string {
	if q.Variant() == model.Free {
		return " The table gives m(G, ω, d): the fewest moves that give every vertex the colour d."
	}
	return " The table gives the fewest moves that do this and end in each colour."
}

func (c composer) solution(q model.Question, moves []model.Move) error {
	const mostSpelt = 200
	tree, err := algo.TreeOf(q, moves)
	if err != nil {
		return err
	}
	c.heading(3, "The solution and its spanning tree")
	var spelt []string
	for i, m := range moves[:min(len(moves), mostSpelt)] {
		spelt = append(spelt, strings.ReplaceAll(spell(c.Puzzle, i, m), " → ", "\u00a0→\u00a0"))
	}
	if len(moves) > mostSpelt {
		spelt = append(spelt, fmt.Sprintf("and %d more, which a CSV or JSON report lists", len(moves)-mostSpelt))
	}
	c.paragraph(strings.Join(spelt, "; ") + ".")
	c.show(c.figure(drawing.View{Root: q.Root, Link: q.Link, Moves: moves}, "Each number lies in the region that its move changes, and has the colour played."),
		c.figure(drawing.View{Root: q.Root, Link: q.Link, Tree: tree.Edges}, treeCaption(q, tree)))
	c.strip(q, moves)
	return nil
}

func treeCaption(q model.Question, tree algo.Tree) string {
	what := "A spanning tree that the same moves flood"
	if len(q.Link) > 0 {
		what = "A tree through the linked vertices that the same moves flood"
	} else if len(tree.Edges) < tree.Puzzle.Order()-1 {
		what = "A spanning forest that the same moves flood"
	}
	return what + ", checked by replaying them on it alone."
}

func (c composer) strip(q model.Question, moves []model.Move) {
	inFigure, inSteps := c.room()
	most := min(inSteps/c.weight, mostFrames)
	if c.weight > inFigure || most < 3 {
		return
	}
	c.heading(3, "Step by step")
	frames := c.frames(q, moves, most, frameSize)
	text := "Each picture outlines the region that its move is about to change."
	if len(frames) <= len(moves) {
		text += fmt.Sprintf(" %d of the %d positions are shown.", len(frames), len(moves)+1)
	}
	c.paragraph(text)
	c.steps(frames)
}

func (c composer) census(census algo.Census) {
	c.heading(3, "Every spanning tree")
	c.paragraph(census.String())
	if census.Solved == 0 {
		return
	}
	c.figures(histogram(census.Overall.Trees, nil, "Spanning trees by the moves they need, in any colour."))
	t := newTable("Final colour", "#Least of a tree", "#Trees that need it", "#Whole graph")
	for d, h := range census.Colours {
		t.rows = append(t.rows, []cell{c.colourCell(d, false), {text: strconv.Itoa(h.Least())}, {text: strconv.Itoa(h.Trees[h.Least()])}, {text: bounds(h.Graph)}})
	}
	c.table(t)
}
