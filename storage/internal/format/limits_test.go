package format

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

// repeated writes the pattern n times, with # standing for the count so far.
func repeated(n int, pattern string) string {
	var text strings.Builder
	pattern = strings.ReplaceAll(pattern, "#", "%[1]d")
	for i := range n {
		fmt.Fprintf(&text, pattern, i)
	}
	return text.String()
}

// pastLimit is a file just past a limit. It is large if making it takes a while.
type pastLimit struct {
	name  string
	want  error
	large bool
	text  func() string
}

func pastLimits() []pastLimit {
	const vertices, edges, colours = model.MaxVertices + 1, model.MaxEdges + 1, model.MaxColours + 1
	const header = "source,target,source_colour,target_colour\n"
	nested := func(open string) string { return strings.Repeat(open, maxDepth) }
	return []pastLimit{
		{"tatham", errVertices, false, func() string { return "4294967296x4294967296:0,1" }},
		{"tatham-overflow", errVertices, false, func() string { return "1x99999999999999999999:0,1" }},
		{"colorfill", errVertices, false, func() string { return ";ColorFill;501;500;2;0;12;0;;" }},
		{"kami2", errVertices, false, func() string { return "01|P|0|0|1000|2000000000|1z|1" }},
		{"floodlab", errVertices, false, func() string { return `{"floodlab":1,"puzzles":[{"board":{"rows":100000,"columns":100000}}]}` }},
		{"grid", errVertices, false, func() string { return strings.Repeat(strings.Repeat("R", 501)+"\n", 500) }},
		{"grid-spaced", errVertices, false, func() string { return strings.Repeat(strings.Repeat("R", 501)+"\n\n", 500) }},
		{"grid-row", errVertices, true, func() string { return strings.Repeat("R,", 30<<20) }},
		{"grid-rows", errVertices, true, func() string { return strings.Repeat(strings.Repeat("R", 1<<20+1)+"\n", 60) }},
		{"grid-column", errVertices, true, func() string { return strings.Repeat("R\n\n", 20<<20) }},
		{"lines", errVertices, false, func() string { return strings.Repeat("R", 501*501) }},
		{"grid-colours", errColours, false, func() string { return repeated(colours, "# ") }},
		{"nodelink-vertices", errVertices, false, func() string { return `{"nodes":[` + strings.Repeat("{},", vertices-1) + `{}]}` }},
		{"nodelink-edges", errEdges, true, func() string { return `{"links":[` + strings.Repeat(`{"source":0,"target":1},`, edges) }},
		{"nodelink-colours", errColours, false, func() string { return `{"nodes":[` + repeated(colours, `{"id":#,"color":#},`) }},
		{"nodelink-depth", errDepth, false, func() string { return `{"graph":` + nested("[") }},
		{"graphml-vertices", errVertices, true, func() string { return "<graphml><graph>" + repeated(vertices, `<node id="#"/>`) }},
		{"graphml-edges", errEdges, true, func() string { return "<graphml><graph>" + strings.Repeat(`<edge source="0" target="1"/>`, edges) }},
		{"graphml-depth", errDepth, false, func() string { return "<graphml>" + nested("<a>") }},
		{"gml-vertices", errVertices, true, func() string { return "graph [" + repeated(vertices, "node [ id # ]\n") }},
		{"gml-edges", errEdges, true, func() string { return "graph [" + strings.Repeat("edge [ source 0 target 1 ]\n", edges) }},
		{"gml-depth", errDepth, false, func() string { return "graph [" + nested(" a [") }},
		{"dot-vertices", errVertices, true, func() string { return "graph {" + repeated(vertices, "v#;") }},
		{"dot-edges", errEdges, true, func() string { return "graph {" + strings.Repeat(repeated(1000, "v# -- w;\n"), 2001) }},
		{"dot-product", errEdges, false, func() string { return "graph { {" + repeated(1500, "a# ") + "} -- {" + repeated(1500, "b# ") + "} }" }},
		{"dot-colours", errColours, false, func() string { return "graph {" + repeated(colours, "v# [color=#]") + "}" }},
		{"dot-depth", errDepth, false, func() string { return "graph {" + nested("{") }},
		{"edges-vertices", errVertices, true, func() string { return header + repeated(vertices, "v#,w,red,red\n") }},
		{"edges-edges", errEdges, true, func() string { return header + strings.Repeat("v,w,red,red\n", edges) }},
	}
}

func TestFilesPastALimitAreRefused(t *testing.T) {
	for _, c := range pastLimits() {
		if !c.large || !testing.Short() {
			_, err := readText(c.text(), "")
			assert.ErrorIs(t, err, c.want, c.name)
		}
	}
	assert.EqualError(t, errVertices, "too many vertices: the limit is 250,000")
}

func TestALargeFileIsRefusedUnread(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "large"))
	require.NoError(t, err)
	require.NoError(t, file.Truncate(maxBytes+1))
	_, err = Read("large", file, "")
	assert.EqualError(t, err, "large: the file is too large: the size limit is 64 MiB")
	assert.NoError(t, file.Close())
}

func TestFilesAtTheLimitsAreRead(t *testing.T) {
	assert.Len(t, mustRead(t, strings.Repeat(strings.Repeat("R", 500)+"\n\n", 500)).Puzzles[0].Colours, model.MaxVertices)
	assert.Len(t, mustRead(t, repeated(model.MaxColours, "# ")).Puzzles[0].Palette, model.MaxColours)
	mustRead(t, "graph {"+strings.Repeat("{", maxDepth-1)+"a [color=red]"+strings.Repeat("}", maxDepth))
}

func BenchmarkRefuse(b *testing.B) {
	for _, c := range pastLimits() {
		b.Run(c.name, func(b *testing.B) {
			text := c.text()
			b.ReportAllocs()
			for b.Loop() {
				_, err := readText(text, "")
				require.ErrorIs(b, err, c.want)
			}
		})
	}
}

func BenchmarkReadBoards(b *testing.B) {
	board, err := readText(repeated(196, "#")[:196], "")
	require.NoError(b, err)
	for _, format := range []string{"lines", "grid", "floodlab"} {
		for _, n := range []int{1_000, 10_000} {
			b.Run(fmt.Sprintf("%s-%d", format, n), func(b *testing.B) {
				text, _ := mustWrite(b, format, slices.Repeat(board.Puzzles, n)...)
				b.ReportAllocs()
				for b.Loop() {
					c, err := readText(text, "")
					require.NoError(b, err)
					require.Len(b, c.Puzzles, n)
				}
			})
		}
	}
}
