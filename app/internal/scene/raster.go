package scene

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"runtime"
	"sync"

	"github.com/floodlab/floodlab/model"
)

// Raster paints the scene over img, scaled to its width.
func (s *Scene) Raster(img *image.RGBA) {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	if width <= 0 || height <= 0 || s.Width <= 0 {
		return
	}
	const leastPixels = 50_000 // below this a goroutine costs more than it saves
	bands := max(1, min(runtime.GOMAXPROCS(0), 8, width*height/leastPixels))
	var wg sync.WaitGroup
	for i := range bands {
		r := &raster{img: img, scale: float64(width) / s.Width, width: width, top: height * i / bands, bottom: height * (i + 1) / bands}
		wg.Go(func() {
			r.fill(0, r.top, width, r.bottom, s.Background) // to the last pixel, however the height was rounded
			(&Scene{Shapes: s.Shapes}).paint(r)
		})
	}
	wg.Wait()
}

// raster paints the rows from top up to bottom, with anti-aliasing.
type raster struct {
	img                *image.RGBA
	scale              float64
	width, top, bottom int
}

func (r *raster) row(y int) []byte { return r.img.Pix[y*r.img.Stride:][:4*r.width] }

func (r *raster) place(p model.Point) (x, y float64) { return p.X * r.scale, p.Y * r.scale }

// rows returns the rows of the band whose centres lie between two heights.
func (r *raster) rows(low, high float64) (first, end int) {
	return clamp(low+.5, r.top, r.bottom), clamp(high+.5, r.top, r.bottom)
}

// columns is the horizontal twin of rows.
func (r *raster) columns(low, high float64) (first, end int) {
	return clamp(low+.5, 0, r.width), clamp(high+.5, 0, r.width)
}

// lanes holds a colour's four channels 16 bits apart, so that one
// multiplication scales them all.
type lanes uint64

const laneMask = 0x00ff00ff00ff00ff

func spread(pixel uint32) lanes { return (lanes(pixel) | lanes(pixel)<<24) & laneMask }

// pack takes the high byte of each lane.
func (l lanes) pack() uint32 {
	l = l >> 8 & laneMask
	return uint32(l | l>>24)
}

// inkOf splits a colour into its opaque form and its opacity, out of 256.
func inkOf(c color.NRGBA) (ink lanes, opacity float64) {
	return spread(uint32(c.R) | uint32(c.G)<<8 | uint32(c.B)<<16 | 0xff<<24), float64(c.A) * 256 / 255
}

// blend lays ink over pixel x, with a weight out of 256.
func blend(row []byte, x int, ink lanes, weight int) {
	pixel := row[4*x : 4*x+4]
	under := spread(binary.LittleEndian.Uint32(pixel))
	binary.LittleEndian.PutUint32(pixel, (ink*lanes(weight) + under*lanes(256-weight)).pack())
}

func (r *raster) box(b Box) {
	top, bottom := r.rows(b.Min.Y*r.scale, b.Max.Y*r.scale)
	left, right := r.columns(b.Min.X*r.scale, b.Max.X*r.scale)
	r.fill(left, top, right, bottom, b.Fill)
}

func (r *raster) fill(left, top, right, bottom int, c color.NRGBA) {
	ink, opacity := inkOf(c)
	for y := top; y < bottom && left < right && c.A > 0; y++ {
		row := r.row(y)
		if c.A == 255 && y > top {
			copy(row[4*left:4*right], r.row(top)[4*left:])
			continue
		}
		for x := left; x < right; x++ {
			blend(row, x, ink, int(opacity))
		}
	}
}

func (r *raster) lines(l Lines) {
	ink, opacity := inkOf(l.Colour)
	width := l.Width * r.scale
	if width < 1 { // a hairline is drawn fainter, not thinner
		opacity, width = opacity*width, 1
	}
	for _, s := range l.Segments {
		r.segment(s, width/2+.5, ink, opacity)
	}
}

// segment inks each pixel by how far its centre is within reach of s.
func (r *raster) segment(s Segment, reach float64, ink lanes, opacity float64) {
	if s.A.Y > s.B.Y {
		s.A, s.B = s.B, s.A
	}
	ax, ay := r.place(s.A)
	bx, by := r.place(s.B)
	top, bottom := r.rows(ay-reach, by+reach)
	if top >= bottom {
		return
	}
	left, right := r.columns(min(ax, bx)-reach, max(ax, bx)+reach)
	length := math.Sqrt((bx-ax)*(bx-ax) + (by-ay)*(by-ay))
	ux, uy := 1.0, 0.0
	if length > 0 {
		ux, uy = (bx-ax)/length, (by-ay)/length
	}
	slope, half := ux/uy, reach/uy
	for y := top; y < bottom && left < right; y++ {
		first, end, dy := left, right, float64(y)+.5-ay
		if uy > 1e-4 {
			middle := ax + dy*slope + .5
			first, end = clamp(middle-half, left, right), clamp(middle+half, left, right)
		}
		row, dx := r.row(y), float64(first)+.5-ax
		along, across := dx*ux+dy*uy, dx*uy-dy*ux
		for x := first; x < end; x++ {
			distance := math.Abs(across)
			if along < 0 {
				distance = math.Sqrt(along*along + across*across)
			} else if past := along - length; past > 0 {
				distance = math.Sqrt(past*past + across*across)
			}
			if cover := reach - distance; cover >= 1 {
				blend(row, x, ink, int(opacity))
			} else if cover > 0 {
				blend(row, x, ink, int(cover*opacity))
			}
			along, across = along+ux, across+uy
		}
	}
}

func (r *raster) disc(d Disc) {
	cx, cy := r.place(d.At)
	radius, halfRim := d.Radius*r.scale, d.Width*r.scale/2
	fill, fillOpacity := inkOf(d.Fill)
	rim, rimOpacity := inkOf(d.Rim)
	if halfRim < .5 {
		rimOpacity, halfRim = rimOpacity*2*halfRim, .5
	}
	outer, inner := radius+halfRim+.5, max(0, radius-halfRim-.5)
	top, bottom := r.rows(cy-outer, cy+outer)
	for y := top; y < bottom; y++ {
		row, dy := r.row(y), float64(y)+.5-cy
		half := math.Sqrt(max(0, outer*outer-dy*dy))
		first, end := r.columns(cx-half, cx+half)
		for x := first; x < end; x++ {
			dx := float64(x) + .5 - cx
			square := dx*dx + dy*dy
			if square < inner*inner {
				blend(row, x, fill, int(fillOpacity))
				continue
			}
			out := math.Sqrt(square) - radius
			blend(row, x, fill, weigh(.5-out, fillOpacity))
			blend(row, x, rim, weigh(halfRim+.5-math.Abs(out), rimOpacity))
		}
	}
}

func weigh(cover, opacity float64) int {
	switch {
	case cover >= 1:
		return int(opacity)
	case cover > 0:
		return int(cover * opacity)
	}
	return 0
}
