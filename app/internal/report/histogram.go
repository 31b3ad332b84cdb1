package report

import (
	"image/color"
	"strconv"

	"github.com/floodlab/floodlab/app/internal/drawing"
	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

// The colours of a report's own text and rules, which report.css repeats.
var (
	paper  = color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
	ink    = color.NRGBA{R: 0x23, G: 0x26, B: 0x2e, A: 0xff}
	muted  = color.NRGBA{R: 0x5f, G: 0x66, B: 0x72, A: 0xff}
	rule   = color.NRGBA{R: 0xd5, G: 0xd8, B: 0xde, A: 0xff}
	accent = color.NRGBA{R: 0x00, G: 0x72, B: 0xb2, A: 0xff}
	pale   = color.NRGBA{R: 0xa9, G: 0xd0, B: 0xe8, A: 0xff}
)

// tally adds one to the count of a number of moves.
func tally(counts []int, moves int) []int {
	counts = append(counts, make([]int, max(0, moves+1-len(counts)))...)
	counts[moves]++
	return counts
}

func sum(counts []int) (total int) {
	for _, n := range counts {
		total += n
	}
	return total
}

type bar struct {
	moves          drawing.Heat
	proven, ranges int
}

// bars groups numbers of moves until there are few enough to label.
func bars(proven, ranges []int) (all []bar) {
	const most = 20
	end := max(len(proven), len(ranges))
	within := func(counts []int, from, to int) int { return sum(counts[min(from, len(counts)):min(to, len(counts))]) }
	first := 0
	for first < end && within(proven, first, first+1)+within(ranges, first, first+1) == 0 {
		first++
	}
	step := 1
	if end-first > most {
		step = (end - first + most/2 - 1) / (most / 2) // a label such as 10–14 takes the room of two
	}
	for from := first; from < end; from += step {
		moves := drawing.Heat{Lower: from, Upper: from + step - 1, Known: true}
		all = append(all, bar{moves, within(proven, from, from+step), within(ranges, from, from+step)})
	}
	return all
}

// histogram draws counts that are indexed by a number of moves.
func histogram(proven, ranges []int, caption string) figure {
	const height, top, foot, size = 220.0, 22.0, 176.0, 12.0
	all := bars(proven, ranges)
	width := min(max(64*float64(len(all)), 340), pageWidth)
	s := &scene.Scene{Width: width, Height: height, Background: paper}
	tallest, pitch := 1, min(width/float64(max(len(all), 1)), 72)
	for _, b := range all {
		tallest = max(tallest, b.proven+b.ranges)
	}
	labels := scene.Labels{{At: model.Point{X: width / 2, Y: height - size}, Text: "moves", Size: size, Colour: muted}}
	write := func(text string, x, y float64, colour color.NRGBA) {
		labels = append(labels, scene.Label{At: model.Point{X: x, Y: y}, Text: text, Size: min(size, .92*pitch/scene.TextWidth(text, false)), Colour: colour})
	}
	level := func(count int) float64 {
		return foot - max((foot-top)*float64(count)/float64(tallest), float64(min(count, 1)))
	}
	for i, b := range all {
		x, total := width/2+pitch*(float64(i)-float64(len(all)-1)/2), b.proven+b.ranges
		s.Add(scene.Box{Min: model.Point{X: x - .4*pitch, Y: level(total)}, Max: model.Point{X: x + .4*pitch, Y: level(b.proven)}, Fill: pale},
			scene.Box{Min: model.Point{X: x - .4*pitch, Y: level(b.proven)}, Max: model.Point{X: x + .4*pitch, Y: foot}, Fill: accent})
		write(b.moves.String(), x, foot+size, ink)
		if total > 0 {
			write(strconv.Itoa(total), x, level(total)-.8*size, muted)
		}
	}
	axis := scene.Segment{A: model.Point{X: 1, Y: foot}, B: model.Point{X: width - 1, Y: foot}}
	s.Add(scene.Lines{Segments: []scene.Segment{axis}, Width: 1, Colour: muted}, labels)
	return figure{Scene: s, caption: caption}
}
