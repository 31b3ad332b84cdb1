package main

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// boardSet is a file of boards, one a line, and a figure for each.
type boardSet struct {
	path    string
	figures []int
}

// boardSet copies some boards of a set to the scratch folder, since ColorFill
// writes beside its input. A count of 0 takes as many as -boards says.
func (b *bench) boardSet(name, figures string, first, count int) boardSet {
	boards, numbers := b.lines("fixed", name+".txt"), b.lines("fixed", name+figures)
	if count == 0 {
		count = b.prefix
	}
	if count == 0 || first+count > len(boards) {
		count = len(boards) - first
	}
	set := boardSet{path: filepath.Join(b.scratch, fmt.Sprintf("%s-%d-%d.txt", name, first, count))}
	if b.err == nil {
		b.fail(os.WriteFile(set.path, []byte(strings.Join(boards[first:first+count], "\n")+"\n"), 0o600))
		for _, text := range numbers[first : first+count] {
			set.figures = append(set.figures, b.number(text))
		}
	}
	return set
}

func (b *bench) solveSet(set boardSet, args ...string) ([]answer, cost) {
	return b.solve(append([]string{set.path, "--format", "lines", "--root", "top-left", "--colour", "any"}, args...)...)
}

// prove solves a set and checks that it gives the optima.
func (b *bench) prove(set boardSet, args ...string) ([]answer, cost) {
	answers, spent := b.solveSet(set, args...)
	if !slices.EqualFunc(answers, set.figures, func(a answer, optimum int) bool { return a.proven() && a.Upper == optimum }) {
		b.fail(fmt.Errorf("%s %v: the answers are not the proven optima", filepath.Base(set.path), args))
	}
	return answers, spent
}

var colorFillTotals = regexp.MustCompile(`solutions with +(\d+) steps(?s:.*)total=(\d+)`)

// colorFill returns the solving time that ColorFill reports, which leaves out
// the start of Java.
func (b *bench) colorFill(set boardSet) cost {
	var out bytes.Buffer
	spent := b.execute(&out, "java", "-Xms6G", "-Xmx6G", "-XX:+UseParallelGC", "-jar", b.jar, "-benchmark", set.path, "AStarPuchertStrategy")
	totals := colorFillTotals.FindStringSubmatch(out.String())
	if totals == nil || b.number(totals[1]) != sum(set.figures) {
		b.fail(fmt.Errorf("ColorFill did not report the optima of %s", filepath.Base(set.path)))
		return spent
	}
	spent.seconds = float64(b.number(totals[2])) / 1000
	return spent
}

func sum(values []int) (total int) {
	for _, v := range values {
		total += v
	}
	return total
}

var hardSets = []string{"b10c15", "b12c12", "b14c8", "b18c6", "b24c4"}

func (b *bench) versusColorFill() {
	b.header("Set", "Boards", "Floodlab, one thread", "ColorFill", "Ratio")
	logRatios := 0.0
	for _, name := range append([]string{"pc19"}, hardSets...) {
		set := b.boardSet(name, ".optimum", 0, 0)
		_, ours := b.prove(set, "--threads", "1")
		peer := "not run: give JAR=path | "
		if b.jar != "" {
			theirs := b.colorFill(set)
			ratio := theirs.seconds / ours.seconds
			peer = fmt.Sprintf("%.1f s, %d MB | %.1f", theirs.seconds, theirs.megabytes, ratio)
			if slices.Contains(hardSets, name) {
				logRatios += math.Log(ratio)
			}
		}
		b.row("%s | %d | %.2f s, %d MB | %s", name, len(set.figures), ours.seconds, ours.megabytes, peer)
	}
	if b.jar != "" {
		b.row("Geometric mean, without pc19 | | | | %.1f", math.Exp(logRatios/float64(len(hardSets))))
	}
}

func (b *bench) fixed() {
	b.header("Boards", "One thread", "Two threads", "All colours, one thread")
	compare := func(name string, run func(args ...string) ([]answer, cost)) {
		var one, two, all []float64
		for range 3 {
			_, alone := run("--threads", "1")
			_, shared := run("--threads", "2")
			_, colours := run("--threads", "1", "--colour", "all")
			one, two, all = append(one, alone.seconds), append(two, shared.seconds), append(all, colours.seconds)
		}
		b.row("%s | %.2f s | %.2f times faster | %.1f times slower", name, median(one), median(one)/median(two), median(all)/median(one))
	}
	for _, name := range append(slices.Clone(hardSets), "b24c6") {
		figures := ".optimum"
		if name == "b24c6" {
			figures = ".best"
		}
		set := b.boardSet(name, figures, 0, 0)
		compare(name, func(args ...string) ([]answer, cost) { return b.prove(set, args...) })
	}
	hard, optimum := b.generate("square", "28x28", 6, 1), 0
	compare("One of 28×28, 6 colours", func(args ...string) ([]answer, cost) {
		answers, spent := b.solve(append([]string{hard, "--root", "top-left", "--colour", "any"}, args...)...)
		if optimum = cmp.Or(optimum, answers[0].Upper); !answers[0].proven() || answers[0].Upper != optimum {
			b.fail(fmt.Errorf("%v: %s moves on the hard board, and another run proved %d", args, answers[0].bounds, optimum))
		}
		return answers, spent
	})
	fmt.Println()
	b.header("Task", "Result", "Time", "Peak memory")
	answers, spent := b.solve(b.generate("square", "14x14", 6, 1), "--every-root")
	b.row("Every root of 14×14, 6 colours, each colour | %d of %d proven | %.2f s | %d MB", countProven(answers), len(answers), spent.seconds, spent.megabytes)
	b.unpublished("1s")
	b.unpublished("60s")
	answers, spent = b.solve(b.generate("square", "100x100", 6, 1), "--root", "top-left", "--colour", "any", "--time-limit", "2s")
	b.row("100×100, 6 colours, limit 2 s | %s moves | %.2f s | %d MB", answers[0].bounds, spent.seconds, spent.megabytes)
	answers, spent = b.solve(b.generate("square", "40x40", 6, 1), "--root", "top-left", "--colour", "any", "--time-limit", "10s", "--memory-limit", "200MB")
	b.row("40×40, 6 colours, limits 10 s and 200 MB | %s moves | %.2f s | %d MB", answers[0].bounds, spent.seconds, spent.megabytes)
}

// unpublished gives each board of b24c6, which has no published optima, the whole machine for a time.
func (b *bench) unpublished(limit string) {
	best := b.boardSet("b24c6", ".best", 0, 0).figures
	var answers []answer
	var spent cost
	total, better, worse := 0, 0, 0
	for i, published := range best {
		one, took := b.solveSet(b.boardSet("b24c6", ".best", i, 1), "--time-limit", limit)
		answers, spent = append(answers, one[0]), cost{spent.seconds + took.seconds, max(spent.megabytes, took.megabytes)}
		total += one[0].Upper
		if one[0].Upper < published {
			better++
		} else if one[0].Upper > published {
			worse++
		}
	}
	b.row("b24c6, limit %s a board | %d moves against the best published %d (%d better, %d worse); %d of %d proven | %.1f s | %d MB",
		limit, total, sum(best), better, worse, countProven(answers), len(best), spent.seconds, spent.megabytes)
}

func countProven(answers []answer) (count int) {
	for _, a := range answers {
		if a.proven() {
			count++
		}
	}
	return count
}
