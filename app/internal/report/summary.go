package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/floodlab/floodlab/app/internal/words"
	"github.com/floodlab/floodlab/model"
)

func (r *Report) isCollection() bool { return len(r.Entries) != 1 }

func (r *Report) title() string {
	if !r.isCollection() {
		return titleOf(r.Entries[0].Puzzle)
	}
	return cmp.Or(name(r.Title), words.Count(len(r.Entries), "puzzle", "puzzles"))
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
		t.rows, variant = append(t.rows, append(row, figureCells(a.Answer, a.Result(), true)...)), a.Question.Variant()
		if best := a.Result(); best.Optimal() {
			proven = tally(proven, best.Upper())
		} else {
			ranges = tally(ranges, best.Upper())
		}
	}
	p.heading(1, r.title())
	text := fmt.Sprintf("%s in the %s variant: %d proven optimal", words.Count(len(r.Entries), "puzzle", "puzzles"), variant, sum(proven))
	caption := "Puzzles by the length of their shortest solution."
	if len(ranges) > 0 {
		text += fmt.Sprintf(", and %d known within a range", sum(ranges))
		caption = "Puzzles by the length of their shortest known solution; the pale part is not proven."
	}
	p.paragraph(text + ".")
	p.figures(histogram(proven, ranges, caption))
	p.table(t)
}
