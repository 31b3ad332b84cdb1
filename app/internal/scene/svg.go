package scene

import (
	"fmt"
	"html"
	"image/color"
	"strconv"
)

// AppendSVG appends the scene to buf as an svg element, which may stand alone
// or within HTML. title says what it shows.
func (s *Scene) AppendSVG(buf []byte, title string) []byte {
	p := &svg{buf}
	p.printf(`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="%.0f" height="%.0f" viewBox="0 0 %d %d" fill="none" `+
		`stroke-linecap="round" text-anchor="middle" font-family="DejaVu Sans,Verdana,sans-serif"><title>%s</title>`,
		s.Width, s.Height, tenths(s.Width), tenths(s.Height), html.EscapeString(OneLine(title)))
	s.paint(p)
	return append(p.buf, "</svg>"...)
}

// svg counts in tenths of a unit, so that its numbers need no decimal point.
type svg struct{ buf []byte }

func (p *svg) printf(format string, args ...any) { p.buf = fmt.Appendf(p.buf, format, args...) }

// Hex returns a colour as "#rrggbb".
func Hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// ink writes the attribute fill or stroke.
func (p *svg) ink(attribute string, c color.NRGBA) {
	if c.A > 0 {
		p.printf(` %s="%s"`, attribute, Hex(c))
	}
	if c.A > 0 && c.A < 255 {
		p.printf(` %s-opacity="%.2f"`, attribute, float64(c.A)/255)
	}
}

// command writes a letter of a path, and its numbers.
func (p *svg) command(letter byte, numbers ...int) {
	p.buf = append(p.buf, letter)
	for i, n := range numbers {
		if i > 0 && n >= 0 {
			p.buf = append(p.buf, ' ')
		}
		p.buf = strconv.AppendInt(p.buf, int64(n), 10)
	}
}

func (p *svg) polyline(points []spot) {
	p.command('M', points[0].x, points[0].y)
	for i, to := range points[1:] {
		switch dx, dy := to.x-points[i].x, to.y-points[i].y; {
		case dy == 0:
			p.command('h', dx)
		case dx == 0:
			p.command('v', dy)
		default:
			p.command('l', dx, dy)
		}
	}
}

func (p *svg) tiles(t Tiles) {
	t.eachFill(func(fill color.NRGBA, patches []patch) {
		p.printf(`<path d="`)
		for _, patch := range patches {
			for _, loop := range patch {
				p.polyline(loop)
			}
		}
		p.printf(`"`)
		p.ink("fill", fill)
		p.printf("/>")
	})
}

func (p *svg) lines(l Lines) {
	p.printf(`<path d="`)
	for _, run := range l.runs() {
		p.polyline(run[:])
	}
	p.printf(`" stroke-width="%d"`, max(tenths(l.Width), 1))
	p.ink("stroke", l.Colour)
	p.printf("/>")
}

func (p *svg) disc(d Disc) {
	p.printf(`<circle cx="%d" cy="%d" r="%d"`, tenths(d.At.X), tenths(d.At.Y), tenths(d.Radius))
	p.ink("fill", d.Fill)
	if d.Width > 0 {
		p.ink("stroke", d.Rim)
		p.printf(` stroke-width="%d"`, tenths(d.Width))
	}
	p.printf("/>")
}

func (p *svg) box(b Box) {
	low, high := spotOf(b.Min), spotOf(b.Max)
	p.printf(`<rect x="%d" y="%d" width="%d" height="%d"`, low.x, low.y, high.x-low.x, high.y-low.y)
	p.ink("fill", b.Fill)
	p.printf("/>")
}

func (p *svg) label(l Label) {
	p.printf(`<text x="%d" y="%d" font-size="%d"`, tenths(l.At.X), tenths(l.baseline()), tenths(l.Size))
	if l.Bold {
		p.printf(` font-weight="bold"`)
	}
	p.ink("fill", l.Colour)
	p.printf(">%s</text>", html.EscapeString(OneLine(l.Text)))
}
