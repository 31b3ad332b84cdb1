package drawing

import (
	"math"

	"github.com/floodlab/floodlab/app/internal/scene"
	"github.com/floodlab/floodlab/model"
)

func edgeWidth(radius float64) float64 { return min(max(radius/8, .6), 3.5) }

func (s *sketch) drawGraph() {
	s.drawSnapGrid()
	var region []bool
	if next := s.view.Next; next != nil && playable(s.puzzle, *next) {
		region = s.region(next.Vertex)
		s.drawRegion(region)
	}
	s.drawEdges()
	s.drawHalos()
	s.drawChosen(s.radius+min(max(s.radius/3, 3), 6), 1.42*s.radius+min(max(s.radius/5, 3), 5), s.theme.text, s.theme.paper)
	s.drawVertices()
	if region != nil && len(s.view.Moves) == 0 {
		s.drawBadge(s.badgePlace(s.view.Next.Vertex, 0), s.view.Next.Colour, "")
	}
}

// drawSnapGrid leaves out lines, by halves, until they are far enough apart.
func (s *sketch) drawSnapGrid() {
	pitch := s.view.Grid * s.camera.Zoom
	if !(pitch > 0) {
		return
	}
	for pitch < 12 {
		pitch *= 2
	}
	origin := s.camera.ToPixel(model.Point{})
	var lines []scene.Segment
	for x := math.Mod(origin.X, pitch); x < s.Width; x += pitch {
		lines = append(lines, scene.Segment{A: model.Point{X: x}, B: model.Point{X: x, Y: s.Height}})
	}
	for y := math.Mod(origin.Y, pitch); y < s.Height; y += pitch {
		lines = append(lines, scene.Segment{A: model.Point{Y: y}, B: model.Point{X: s.Width, Y: y}})
	}
	s.Add(scene.Lines{Segments: lines, Width: 1, Colour: faded(s.theme.edge, .17)})
}

// drawRegion wraps the vertices and edges of a region in one outline.
func (s *sketch) drawRegion(inside []bool) {
	var edges []model.Edge
	for _, e := range s.puzzle.Edges {
		if inside[e.A] && inside[e.B] {
			edges = append(edges, e)
		}
	}
	segments, pad := s.segments(edges), min(max(s.radius/2.2, 2), 9)
	outline := min(pad/3, 1.8)
	for _, layer := range []scene.Disc{
		{Radius: pad + outline, Fill: s.theme.text},
		{Radius: pad, Fill: mix(s.theme.paper, s.palette[s.view.Next.Colour], .35)},
	} {
		var discs scene.Discs
		for v, in := range inside {
			if in && s.sees(s.at(v), 2*s.radius) {
				discs = append(discs, scene.Disc{At: s.at(v), Radius: s.radius + layer.Radius, Fill: layer.Fill})
			}
		}
		s.Add(scene.Lines{Segments: segments, Width: 2 * layer.Radius, Colour: layer.Fill}, discs)
	}
}

// drawEdges gives an edge within a region that region's colour.
func (s *sketch) drawEdges() {
	width, plain := edgeWidth(s.radius), s.theme.edge
	between, within := s.puzzle.Edges, make([][]model.Edge, len(s.palette))
	if len(s.view.Tree) > 0 {
		plain = mix(plain, s.theme.paper, .5)
	} else if s.view.Heat == nil {
		between = make([]model.Edge, 0, len(between))
		for _, e := range s.puzzle.Edges {
			if c := s.colours[e.A]; c == s.colours[e.B] {
				within[c] = append(within[c], e)
			} else {
				between = append(between, e)
			}
		}
	}
	s.Add(scene.Lines{Segments: s.segments(between), Width: width, Colour: plain})
	for c, edges := range within {
		if fill := s.palette[c]; len(edges) > 0 {
			if gap := brightness(fill) - brightness(s.theme.paper); max(gap, -gap) < 50 {
				fill = mix(fill, s.theme.text, .22)
			}
			s.Add(scene.Lines{Segments: s.segments(edges), Width: 2 * width, Colour: fill})
		}
	}
	s.Add(scene.Lines{Segments: s.segments(s.view.Tree), Width: 2.2 * width, Colour: s.theme.text})
	if edges := s.view.SelectedEdges; len(edges) > 0 {
		s.cased(s.segments(edges), 2*width+1, s.theme.accent, s.theme.paper)
	}
	if w := s.view.Wire; w != nil {
		end := s.camera.ToPixel(w.To)
		s.Add(scene.Lines{Segments: []scene.Segment{{A: s.camera.ToPixel(w.From), B: end}}, Width: width + 1, Colour: s.theme.accent},
			scene.Discs{{At: end, Radius: width + 2.5, Fill: s.theme.accent}})
	}
}

// drawHalos goes under the selected vertices and the one under the pointer.
func (s *sketch) drawHalos() {
	var halos scene.Discs
	radius := s.radius + min(max(s.radius/2.5, 3), 7)
	for _, v := range s.view.Selected {
		if s.puzzle.Has(v) && s.sees(s.at(v), radius) {
			halos = append(halos, scene.Disc{At: s.at(v), Radius: radius, Fill: faded(s.theme.accent, .3), Rim: s.theme.accent, Width: 1.8})
		}
	}
	if v := s.view.Hover; v != nil && s.puzzle.Has(*v) {
		halos = append(halos, scene.Disc{At: s.at(*v), Radius: radius, Fill: faded(s.theme.accent, .3)})
	}
	s.Add(halos)
}

func (s *sketch) drawVertices() {
	var labels scene.Labels
	var unnamed []int
	discs := make(scene.Discs, 0, min(len(s.shade), 4096))
	for v, shade := range s.shade {
		at, fill := s.at(v), s.shades[shade]
		if !s.sees(at, s.radius+60) {
			continue
		}
		discs = append(discs, scene.Disc{At: at, Radius: s.radius, Fill: fill, Rim: mix(fill, s.theme.text, .55), Width: min(s.radius/9, 2)})
		label, captioned := inscribe(s.caption(v), at, s.radius, fill)
		if s.view.Names && s.drawing.shortNames && s.view.Heat == nil && s.labels == nil {
			label, captioned = inscribe(scene.OneLine(s.puzzle.Names[v]), at, s.radius, fill)
		} else if s.view.Names {
			unnamed = append(unnamed, v)
		}
		if captioned {
			labels = append(labels, label)
		}
	}
	s.Add(discs, labels)
	s.drawNames(unnamed, discs)
}
