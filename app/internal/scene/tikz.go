package scene

import (
	"fmt"
	"image/color"
	"slices"
)

// AppendTikZ appends the scene to buf as a tikzpicture with scale points to a
// unit. It needs the packages tikz and, with option T1, fontenc.
func (s *Scene) AppendTikZ(buf []byte, scale float64) []byte {
	p := &tikz{buf: buf, scale: scale, defined: map[string]bool{}}
	p.printf("\\begin{tikzpicture}[x=%.4fpt,y=-%.4fpt,line cap=round,inner sep=0pt]\n", scale, scale)
	p.printf("\\useasboundingbox (0,0) rectangle (%.0f,%.0f);\n", s.Width, s.Height)
	s.paint(p)
	return append(p.buf, `\end{tikzpicture}`...)
}

type tikz struct {
	buf     []byte
	scale   float64
	defined map[string]bool
}

func (p *tikz) printf(format string, args ...any) { p.buf = fmt.Appendf(p.buf, format, args...) }

// ink returns the options that give a colour to fill, draw or text.
func (p *tikz) ink(key string, c color.NRGBA) string {
	name := "flood" + Hex(c)[1:]
	if !p.defined[name] {
		p.defined[name] = true
		p.printf("\\definecolor{%s}{RGB}{%d,%d,%d}\n", name, c.R, c.G, c.B)
	}
	if c.A < 255 {
		return fmt.Sprintf("%s=%s,%s opacity=%.2f", key, name, key, float64(c.A)/255)
	}
	return key + "=" + name
}

func (s spot) String() string { return fmt.Sprintf("(%g,%g)", float64(s.x)/10, float64(s.y)/10) }

func (p *tikz) polyline(points []spot) {
	p.printf(" %v", points[0])
	for i, to := range points[1:] {
		if i%100 == 99 {
			p.printf("\n")
		}
		p.printf("--%v", to)
	}
}

// TikZ takes time quadratic in the length of a path, so paths are kept short.
const (
	patchesPerPath = 8
	runsPerPath    = 24
)

func (p *tikz) tiles(t Tiles) {
	t.eachFill(func(fill color.NRGBA, patches []patch) {
		for some := range slices.Chunk(patches, patchesPerPath) {
			p.printf(`\path[%s]`, p.ink("fill", fill))
			for _, loop := range slices.Concat(some...) {
				p.polyline(loop)
			}
			p.printf(";\n")
		}
	})
}

func (p *tikz) lines(l Lines) {
	for some := range slices.Chunk(l.runs(), runsPerPath) {
		p.printf(`\path[%s,line width=%.2fpt]`, p.ink("draw", l.Colour), l.Width*p.scale)
		for _, run := range some {
			p.polyline(run[:])
		}
		p.printf(";\n")
	}
}

func (p *tikz) disc(d Disc) {
	options := fmt.Sprintf("line width=%.2fpt", d.Width*p.scale)
	if d.Fill.A > 0 {
		options += "," + p.ink("fill", d.Fill)
	}
	if d.Width > 0 {
		options += "," + p.ink("draw", d.Rim)
	}
	p.printf("\\path[%s] %v circle (%.2fpt);\n", options, spotOf(d.At), d.Radius*p.scale)
}

func (p *tikz) box(b Box) {
	p.printf("\\path[%s] %v rectangle %v;\n", p.ink("fill", b.Fill), spotOf(b.Min), spotOf(b.Max))
}

func (p *tikz) label(l Label) {
	series := ""
	if l.Bold {
		series = `\bfseries`
	}
	// Scaling a standard size works with any font, where choosing a size may not.
	p.printf("\\node[anchor=base,scale=%.3f,%s,font=\\normalsize\\sffamily%s] at %v {%s};\n",
		l.Size*p.scale/10, p.ink("text", l.Colour), series, spot{tenths(l.At.X), tenths(l.baseline())},
		escapeTeX(l.Text, func(rune) string { return `\textbf{?}` }))
}
