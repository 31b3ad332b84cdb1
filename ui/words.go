package ui

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"github.com/floodlab/floodlab/model"
	"github.com/floodlab/floodlab/ui/internal/look"
)

// count spells a number of things: "1 move", "12,000 vertices".
func count(n int, noun string) string {
	switch {
	case n == 1:
	case noun == "vertex":
		noun = "vertices"
	default:
		noun += "s"
	}
	return grouped(n) + " " + noun
}

func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}

// span spells bounds: "7" if they meet, or else "7–9".
func span(lower, upper int) string {
	if lower == upper {
		return strconv.Itoa(upper)
	}
	return fmt.Sprintf("%d–%d", lower, upper)
}

// proofInk tells a proven figure from a range.
func proofInk(lower, upper int) fyne.ThemeColorName {
	if lower == upper {
		return look.Good
	}
	return look.Caution
}

func duration(d time.Duration) string {
	switch {
	case d < time.Millisecond:
		return "< 1 ms"
	case d < time.Second:
		return fmt.Sprintf("%d ms", d.Milliseconds())
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}

// vertexNames lists a few vertices: "a, b and c".
func vertexNames(p *model.Puzzle, vertices []int) string {
	if len(vertices) > 5 {
		return count(len(vertices), "vertex")
	}
	var names []string
	for _, v := range vertices {
		names = append(names, p.VertexName(v))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

func quoted(name string) string { return "“" + name + "”" }

func hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// number reads a whole number from a field of a form.
func number(what, text string, least, most int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("%s must be a whole number from %d to %s", what, least, grouped(most))
	}
	return n, nil
}

// withoutFlags turns the advice of readers and writers, which is meant for the command line, into advice for the window.
var withoutFlags = strings.NewReplacer(
	"use --format", "import it with Format set to", "with --format", "with Format set to", "or --format", "or",
	"with --library", "with “Open another library” in the File menu",
)
