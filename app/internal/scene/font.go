package scene

import (
	"image"
	"image/draw"
	"math"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// typeface is an embedded font, with what has been measured and drawn of it.
type typeface struct {
	ttf []byte

	mu       sync.Mutex
	font     *sfnt.Font
	buffer   sfnt.Buffer
	advances map[rune]float64
	masks    map[glyphKey]*image.Alpha
}

var regular, heavy = newTypeface(dejavusans.TTF), newTypeface(dejavusansbold.TTF)

func newTypeface(ttf []byte) func() *typeface {
	return sync.OnceValue(func() *typeface {
		parsed, err := sfnt.Parse(ttf)
		if err != nil {
			panic("the embedded font is damaged: " + err.Error())
		}
		return &typeface{ttf: ttf, font: parsed, advances: map[rune]float64{}, masks: map[glyphKey]*image.Alpha{}}
	})
}

func face(bold bool) *typeface {
	if bold {
		return heavy()
	}
	return regular()
}

// TextWidth returns the width of a line of text of size 1.
func TextWidth(text string, bold bool) float64 {
	t, width := face(bold), 0.0
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, c := range text {
		width += t.advance(c)
	}
	return width
}

// advance measures a character, or the box that stands for a missing one.
func (t *typeface) advance(c rune) float64 {
	width, known := t.advances[c]
	if !known {
		const size = 1024
		index, _ := t.font.GlyphIndex(&t.buffer, c)
		advance, _ := t.font.GlyphAdvance(&t.buffer, index, fixed.I(size), font.HintingNone)
		width = float64(advance) / 64 / size
		t.advances[c] = width
	}
	return width
}

// glyphKey names a character at a size in half pixels, moved right by quarters of a pixel.
type glyphKey struct {
	char        rune
	size, shift int16
	bold        bool
}

const mostGlyphs = 8192

func (t *typeface) mask(key glyphKey) *image.Alpha {
	t.mu.Lock()
	defer t.mu.Unlock()
	if mask, ok := t.masks[key]; ok {
		return mask
	}
	if len(t.masks) >= mostGlyphs {
		clear(t.masks)
	}
	mask := &image.Alpha{}
	if sized, err := opentype.NewFace(t.font, &opentype.FaceOptions{Size: float64(key.size) / 2, DPI: 72}); err == nil {
		if bounds, shape, from, _, _ := sized.Glyph(fixed.Point26_6{X: fixed.Int26_6(key.shift) * 16}, key.char); shape != nil {
			mask = image.NewAlpha(bounds)
			draw.Draw(mask, bounds, shape, from, draw.Src)
		}
	}
	t.masks[key] = mask
	return mask
}

func (r *raster) label(l Label) {
	size := math.Round(2*l.Size*r.scale) / 2
	baseline := math.Round(l.baseline() * r.scale)
	if baseline+size < float64(r.top) || baseline-2*size > float64(r.bottom) || size < 1 || size > 1000 {
		return
	}
	ink, opacity := inkOf(l.Colour)
	x := l.At.X*r.scale - TextWidth(l.Text, l.Bold)*size/2
	for _, c := range visualOrder(l.Text) {
		if x > -2*size && x < float64(r.width) {
			quarters := int(math.Round(4 * x))
			mask := face(l.Bold).mask(glyphKey{c, int16(2 * size), int16(quarters & 3), l.Bold})
			r.stamp(mask, image.Pt(quarters>>2, int(baseline)), ink, int(opacity))
		}
		x += TextWidth(string(c), l.Bold) * size
	}
}

func (r *raster) stamp(mask *image.Alpha, at image.Point, ink lanes, opacity int) {
	area := mask.Rect.Add(at).Intersect(image.Rect(0, r.top, r.width, r.bottom))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := r.row(y)
		for i, cover := range mask.Pix[mask.PixOffset(area.Min.X-at.X, y-at.Y):][:area.Dx()] {
			if cover > 0 {
				blend(row, area.Min.X+i, ink, (int(cover)+1)*opacity>>8)
			}
		}
	}
}
