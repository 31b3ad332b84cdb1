package report

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html"
	"image/png"
	"io"
	"math"
	"runtime"
	"sync"

	"github.com/floodlab/floodlab/app/internal/scene"
)

var (
	//go:embed report.css
	styles string
	//go:embed report.js
	script string
)

// The policy lets the page run its own script and nothing else, and fetch nothing.
const htmlHead = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Floodlab">
<title>%s</title>
<style>
%s</style>
</head>
<body>
<main>
`

func writeHTML(ctx context.Context, w io.Writer, r *Report) error {
	hash := sha256.Sum256([]byte(script))
	p := &htmlPage{}
	p.printf(htmlHead, base64.StdEncoding.EncodeToString(hash[:]), html.EscapeString(r.title()), styles)
	if r.isCollection() {
		r.composeSummary(p)
	}
	if len(r.Entries) > mostInFull {
		p.heading(2, "The puzzles")
		p.paragraph("Open a puzzle to see its tables and drawings; this needs JavaScript. The open ones are printed.")
	}
	if _, err := w.Write(p.buf); err != nil {
		return err
	}
	if err := r.writeEntries(ctx, w, func(i int) ([]byte, error) { return r.htmlEntry(ctx, i) }); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w, "<footer>%s</footer>\n</main>\n<script>%s</script>\n</body>\n</html>\n", colophon, script)
	return err
}

const colophon = "Made with Floodlab. Every solution was replayed; a range runs from a proven lower bound to the shortest solution known."

// writeEntries renders a few entries at a time, in parallel, and writes them in order.
func (r *Report) writeEntries(ctx context.Context, w io.Writer, render func(i int) ([]byte, error)) error {
	batch := 4 * runtime.GOMAXPROCS(0)
	texts, errs := make([][]byte, batch), make([]error, batch)
	return r.each(ctx, func(i int, _ Entry) error {
		if i%batch == 0 {
			var group sync.WaitGroup
			for k := range min(batch, len(r.Entries)-i) {
				group.Go(func() { texts[k], errs[k] = render(i + k) })
			}
			group.Wait()
		}
		if err := errs[i%batch]; err != nil {
			return err
		}
		_, err := w.Write(texts[i%batch])
		return err
	})
}

// htmlEntry packs the entries of a large collection, which the browser then
// has neither to parse nor to lay out until they are opened.
func (r *Report) htmlEntry(ctx context.Context, i int) ([]byte, error) {
	const usualSize = 200_000 // of a 14×14 board's entry
	p := &htmlPage{buf: make([]byte, 0, usualSize)}
	if r.isCollection() {
		p.depth = 1
	}
	if err := r.compose(ctx, p, i); err != nil {
		return nil, err
	}
	if len(r.Entries) <= mostInFull {
		return fmt.Appendf(nil, "<article id=\"puzzle-%d\">\n%s</article>\n", i+1, p.buf), nil
	}
	return fmt.Appendf(nil, "<details id=\"puzzle-%d\" data-packed=\"%s\"><summary>%d. %s</summary></details>\n",
		i+1, pack(p.buf), i+1, html.EscapeString(titleOf(r.Entries[i].Puzzle))), nil
}

var packers = sync.Pool{New: func() any {
	packer, _ := gzip.NewWriterLevel(nil, 3) // the level is valid
	return packer
}}

// pack compresses text and encodes it as base64.
func pack(text []byte) []byte {
	var packed bytes.Buffer
	packer := packers.Get().(*gzip.Writer)
	defer packers.Put(packer)
	packer.Reset(&packed)
	_, _ = packer.Write(text) // a bytes.Buffer cannot fail
	_ = packer.Close()
	return base64.StdEncoding.AppendEncode(nil, packed.Bytes())
}

type htmlPage struct {
	buf []byte
	// depth is added to the level of each heading.
	depth int
}

func (p *htmlPage) printf(format string, args ...any) { p.buf = fmt.Appendf(p.buf, format, args...) }

func (p *htmlPage) room() (inFigure, inSteps int) { return math.MaxInt, 500_000 }

func (p *htmlPage) heading(level int, text string) {
	p.printf("<h%d class=\"level%d\">%s</h%[1]d>\n", level+p.depth, level, html.EscapeString(text))
}

func (p *htmlPage) paragraph(text string) { p.printf("<p>%s</p>\n", html.EscapeString(text)) }

func (p *htmlPage) table(t table) {
	class := func(column int) string {
		if t.numeric[column] {
			return ` class="n"`
		}
		return ""
	}
	p.printf(`<div class="table"><table><thead><tr>`)
	for i, title := range t.head {
		p.printf("<th%s>%s</th>", class(i), html.EscapeString(title))
	}
	p.printf("</tr></thead><tbody>\n")
	for _, row := range t.rows {
		p.printf("<tr>")
		for i, c := range row {
			p.printf("<td%s>%s</td>", class(i), htmlCell(c))
		}
		p.printf("</tr>\n")
	}
	p.printf("</tbody></table></div>\n")
}

func htmlCell(c cell) string {
	text := html.EscapeString(c.text)
	if len(c.text) > 16 {
		text = `<span class="long">` + text + "</span>"
	}
	if c.bold {
		text = "<b>" + text + "</b>"
	}
	if c.entry > 0 {
		text = fmt.Sprintf(`<a href="#puzzle-%d">%s</a>`, c.entry, text)
	}
	if c.swatch.A > 0 {
		text = fmt.Sprintf(`<i style="background:%s"></i>%s`, scene.Hex(c.swatch), text)
	}
	return text
}

// mostAsVectors is the weight above which a picture is lighter as pixels.
const mostAsVectors = 2500

func (p *htmlPage) figure(f figure, density float64) {
	if f.weight <= mostAsVectors {
		p.buf = f.AppendSVG(p.buf, f.caption)
	} else {
		var picture bytes.Buffer
		encoder := png.Encoder{CompressionLevel: png.BestSpeed}
		_ = encoder.Encode(&picture, rasterise(f.Scene, density)) // a bytes.Buffer cannot fail
		p.printf(`<img width="%.0f" height="%.0f" alt="%s" src="data:image/png;base64,%s">`,
			f.Width, f.Height, html.EscapeString(f.caption), base64.StdEncoding.EncodeToString(picture.Bytes()))
	}
	p.printf("<figcaption>%s</figcaption></figure>\n", html.EscapeString(f.caption))
}

func (p *htmlPage) figures(figures ...figure) {
	p.printf(`<div class="figures">`)
	for _, f := range figures {
		p.printf(`<figure style="width:%.1f%%;min-width:min(100%%,%.0fpx)">`, 100*f.slot()/pageWidth, .85*f.slot())
		p.figure(f, 2)
	}
	p.printf("</div>\n")
}

func (p *htmlPage) steps(frames []figure) {
	p.printf(`<div class="strip">`)
	for _, f := range frames {
		p.printf("<figure>")
		p.figure(f, 1.25)
	}
	p.printf("</div>\n")
}
