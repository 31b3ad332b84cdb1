package main

import (
	"bytes"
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
	b.header("Set", "One thread", "Two threads", "All colours, one thread", "Hardest board, one thread", "Two threads")
	for _, name := range hardSets {
		set := b.boardSet(name, ".optimum", 0, 0)
		answers, one := b.prove(set, "--threads", "1")
		_, two := b.prove(set, "--threads", "2")
		_, all := b.prove(set, "--threads", "1", "--colour", "all")
		hardest := 0
		for i, a := range answers {
			if a.Seconds > answers[hardest].Seconds {
				hardest = i
			}
		}
		board := b.boardSet(name, ".optimum", hardest, 1)
		_, alone := b.prove(board, "--threads", "1")
		_, shared := b.prove(board, "--threads", "2")
		b.row("%s | %.2f s | %.2f times faster | %.1f times slower | %.2f s | %.2f times faster",
			name, one.seconds, one.seconds/two.seconds, all.seconds/one.seconds, alone.seconds, alone.seconds/shared.seconds)
	}
	fmt.Println()
	b.header("Task", "Result", "Time", "Peak memory")
	answers, spent := b.solve(b.generate("square", "14x14", 6, 1), "--every-root")
	b.row("Every root of 14×14, 6 colours, each colour | %d of %d proven | %.2f s | %d MB", countProven(answers), len(answers), spent.seconds, spent.megabytes)
	b.pastProof("1s")
	answers, spent = b.solve(b.generate("square", "100x100", 6, 1), "--root", "top-left", "--colour", "any", "--time-limit", "2s")
	b.row("100×100, 6 colours, limit 2 s | %s moves | %.2f s | %d MB", answers[0].bounds, spent.seconds, spent.megabytes)
	answers, spent = b.solveSet(b.boardSet("b24c6", ".best", 1, 1), "--time-limit", "20s", "--memory-limit", "200MB")
	b.row("A board of b24c6, limit 200 MB | %s moves | %.2f s | %d MB", answers[0].bounds, spent.seconds, spent.megabytes)
}

func (b *bench) unproven() {
	b.header("Task", "Result", "Time", "Peak memory")
	b.pastProof("60s")
}

// pastProof gives each board of b24c6 the whole machine for a time.
func (b *bench) pastProof(limit string) {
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
