package storage

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

// stripeAnswer floods a stripe from its middle, after some wasted moves.
func stripeAnswer(module string, lower, wasted int) model.Answer {
	result := func(colours ...int) model.Result {
		r := model.Result{Lower: lower}
		for _, d := range append(slices.Repeat([]int{1}, wasted), colours...) {
			r.Moves = append(r.Moves, model.Move{Vertex: 1, Colour: d})
		}
		return r
	}
	return model.Answer{
		Overall: result(2, 0), Colours: []model.Result{result(2, 0), result(2, 0, 1), result(0, 2)},
		Module: module, Version: 1, Elapsed: time.Second,
	}
}

func mustRecall(t testing.TB, l *Library, q model.Question) []model.Answer {
	t.Helper()
	answers, err := l.Recall(q)
	require.NoError(t, err)
	return answers
}

func firstSummary(t testing.TB, l *Library) Summary {
	t.Helper()
	all, err := l.List(Filter{})
	require.NoError(t, err)
	return all[0]
}

func TestTheKeyIsStructureColouringAndQuestion(t *testing.T) {
	l := mustCreate(t)
	require.NoError(t, l.Remember(model.Question{Puzzle: stripe("a")}, stripeAnswer("one", 2, 0)))
	for name, c := range map[string]struct {
		change func(q *model.Question)
		kept   bool
	}{
		"rename": {func(q *model.Question) {
			q.Puzzle.Name, q.Puzzle.Names[0], q.Puzzle.Palette[0].Name = "x", "x", "x"
		}, true},
		"move":           {func(q *model.Question) { q.Puzzle.Positions = make([]model.Point, 3) }, true},
		"suggest a root": {func(q *model.Question) { q.Puzzle.Root = new(1) }, true},
		"reorder edges":  {func(q *model.Question) { q.Puzzle.Edges = []model.Edge{{A: 2, B: 1}, {A: 1, B: 0}} }, true},
		"recolour":       {func(q *model.Question) { q.Puzzle.Colours[2] = 0 }, false},
		"add an edge":    {func(q *model.Question) { q.Puzzle.Edges = append(q.Puzzle.Edges, model.Edge{A: 0, B: 2}) }, false},
		"add a colour":   {func(q *model.Question) { q.Puzzle.Palette = append(q.Puzzle.Palette, model.Colour{Name: "x"}) }, false},
		"root":           {func(q *model.Question) { q.Root = new(1) }, false},
		"link":           {func(q *model.Question) { q.Link = []int{0, 2} }, false},
	} {
		q := model.Question{Puzzle: stripe("a")}
		c.change(&q)
		assert.Equal(t, c.kept, len(mustRecall(t, l, q)) == 1, name)
	}
	assert.Equal(t, []model.Answer{stripeAnswer("one", 2, 0)}, mustRecall(t, l, model.Question{Puzzle: stripe("a")}))
}

func TestARootStandsForItsRegion(t *testing.T) {
	l, p := mustCreate(t), stripe("a")
	p.Colours, p.Names, p.Edges = append(p.Colours, 1), append(p.Names, "b2"), append(p.Edges, model.Edge{A: 1, B: 3})
	require.NoError(t, l.Remember(model.Question{Puzzle: p, Root: new(1), Link: []int{0, 2}}, stripeAnswer("one", 2, 0)))
	answers := mustRecall(t, l, model.Question{Puzzle: p, Root: new(3), Link: []int{2, 0}})
	require.Len(t, answers, 1)
	assert.Equal(t, []model.Move{{Vertex: 3, Colour: 2}, {Vertex: 3, Colour: 0}}, answers[0].Overall.Moves)
}

func TestARangeKeepsTheTimeOfItsLongestSearch(t *testing.T) {
	l, q := mustCreate(t), model.Question{Puzzle: stripe("a")}
	mustAdd(t, l, "", q.Puzzle)
	for _, took := range []time.Duration{time.Second, time.Minute, time.Millisecond} {
		a := stripeAnswer("one", 1, 1)
		a.Elapsed = took
		require.NoError(t, l.Remember(q, a))
	}
	assert.Equal(t, time.Minute, mustRecall(t, l, q)[0].Elapsed)
	require.NoError(t, l.Remember(q, stripeAnswer("two", 2, 1)))
	assert.Equal(t, time.Minute, firstSummary(t, l).Free.Elapsed)
}

func TestBoundsOnlyTighten(t *testing.T) {
	l, p := mustCreate(t), stripe("a")
	p.Root = new(1)
	mustAdd(t, l, "", p)
	assert.Equal(t, "unsolved", firstSummary(t, l).Status())
	q := model.Question{Puzzle: p}
	for _, a := range []model.Answer{stripeAnswer("one", 1, 3), stripeAnswer("one", 0, 1), stripeAnswer("one", 0, 2)} {
		require.NoError(t, l.Remember(q, a))
	}
	assert.Equal(t, []model.Answer{stripeAnswer("one", 1, 1)}, mustRecall(t, l, q))
	assert.Equal(t, "bounds", firstSummary(t, l).Status())

	require.NoError(t, l.Remember(q, stripeAnswer("two", 2, 0)))
	require.NoError(t, l.Remember(model.Question{Puzzle: p, Root: p.Root}, stripeAnswer("one", 2, 0)))
	proven := Figure{Known: true, Lower: 2, Upper: 2, Elapsed: time.Second}
	assert.Equal(t, Summary{ID: 1, Revision: 1, Collection: DefaultCollection, Name: "a", Vertices: 3, Regions: 3, Colours: 3,
		Free: proven, Fixed: proven}, firstSummary(t, l))
	assert.Equal(t, "optimal", firstSummary(t, l).Status())
	mustAdd(t, l, "", stripe("b"))
	named, err := l.List(Filter{Name: "a"})
	require.NoError(t, err)
	assert.Equal(t, []Summary{firstSummary(t, l)}, named)
}

func TestRaisingAVersionRetiresItsProofsAlone(t *testing.T) {
	l, q := mustCreate(t), model.Question{Puzzle: stripe("a")}
	mustAdd(t, l, "", q.Puzzle)
	require.NoError(t, l.Remember(q, stripeAnswer("one", 2, 0)))
	require.NoError(t, l.Remember(q, stripeAnswer("two", 1, 1)))

	later, err := Open(l.Path(), Setup{Versions: map[string]int{"one": 2, "two": 1}})
	require.NoError(t, err)
	defer func() { assert.NoError(t, later.Close()) }()
	assert.Equal(t, []model.Answer{stripeAnswer("two", 1, 1), stripeAnswer("one", 0, 0)}, mustRecall(t, later, q))
	assert.Equal(t, Figure{true, 1, 2, time.Second}, firstSummary(t, later).Free)

	fresh := stripeAnswer("one", 1, 0)
	fresh.Version = 2
	require.NoError(t, later.Remember(q, fresh))
	assert.Equal(t, fresh, mustRecall(t, later, q)[0], "the old proof does not come back")
}

func TestARowThatDoesNotReplayIsDiscarded(t *testing.T) {
	l, q := mustCreate(t), model.Question{Puzzle: stripe("a")}
	mustAdd(t, l, "", q.Puzzle)
	for _, text := range []string{
		"[[1,1,0],[1,1,0],[1,1,1],[1,1,2]]", "[[2,9,2,1,0],[2],[2],[2]]", "[[2,1,-7,1,0],[2],[2],[2]]", "[[2,1,2,1,0]]", "[[]]", "[]", "junk",
	} {
		require.NoError(t, l.Remember(q, stripeAnswer("one", 2, 0)))
		require.True(t, firstSummary(t, l).Free.Known)
		_, err := l.writer.Exec("UPDATE results SET answer = ?", text)
		require.NoError(t, err)
		assert.Empty(t, mustRecall(t, l, q), text)
		assert.False(t, firstSummary(t, l).Free.Known, text)
	}
	wrong := stripeAnswer("one", 1, 0)
	wrong.Overall.Moves = wrong.Overall.Moves[:1]
	require.ErrorContains(t, l.Remember(q, wrong), "do not flood")
}

func TestStrayResultsArePruned(t *testing.T) {
	l, q := mustCreate(t), model.Question{Puzzle: stripe("a")}
	e := mustAdd(t, l, "", q.Puzzle)
	require.NoError(t, l.Remember(q, stripeAnswer("one", 2, 0)))
	_, err := l.writer.Exec(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 600)
		INSERT INTO results SELECT randomblob(32), 'free', 'one', 1, 0, 0, 0, '' FROM n`)
	require.NoError(t, err)
	_, err = l.Save(e.ID, e.Revision, q.Puzzle)
	require.NoError(t, err)
	require.NoError(t, l.Close())

	l = mustOpen(t, l.Path())
	var rows int
	require.NoError(t, l.reader.QueryRow("SELECT count(*) FROM results").Scan(&rows))
	assert.Equal(t, 1+strayResults, rows)
	assert.Len(t, mustRecall(t, l, q), 1)
}
