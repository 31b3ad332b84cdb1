package samples

import (
	"math"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

func boards() []*model.Puzzle {
	return []*model.Puzzle{
		sample{"Rose window", "A six-fold pattern of triangles. The middle looks like the place to start: is it?", "centre", "r7c1 r7c27"}.
			kaleidoscope(
				"Y",
				"YR",
				"WWG",
				"WRGG",
				"RRYGG",
				"RYYBWW",
				"YYBBBWW",
			),
		sample{"First steps", "Start here. A move recolours a whole region, and three moves are enough.", "r1c1", "r1c1 r4c4"}.
			drawn(model.Square, `
				BBBBBBBB
				BYYYYYYB
				BYRRRRYB
				BYRGGRYB
				BYRGGRYB
				BYRRRRYB
				BYYYYYYB
				BBBBBBBB`),
		sample{"Tumbling blocks", "A quilter's pattern. Each face touches four others.", "centre", "r1c3 r6c15"}.
			painted(model.Board{Shape: model.Triangle, Rows: 6, Cols: 17}, tumblingBlocks),
		sample{"Honeycomb", "Hexagons have six neighbours, so floods spread fast.", "centre", "r1c4 r11c8"}.
			drawn(model.Hexagon, `
				. . . O O B B O O . .
				 . . O Y Y B Y Y O . .
				. . B Y R R R R Y B .
				 . B B R W G W R B B .
				. O Y R G Y Y G R Y O
				 O Y R W Y K Y W R Y O
				. O Y R G Y Y G R Y O
				 . B B R W G W R B B .
				. . B Y R R R R Y B .
				 . . O Y Y B Y Y O . .
				. . . O O B B O O . .`),
		sample{"Lighthouse", "A picture is a puzzle too: what counts is which regions touch.", "r1c1", "r3c1 r14c14"}.
			drawn(model.Square, `
				BBBBBBRRBBBBBB
				YYBBBRRRRBBBYY
				YYYYYKYYKYYYYY
				YYBBBKYYKBBBYY
				BBBBKKKKKKBBBB
				BWWBBWWWWBBBBB
				WWWWBRRRRBBWWB
				BBBBBRRRRBWWWW
				BBBBWWWWWWBBBB
				BBBBWWWWWWBBBB
				BBBBRRKKRRBBBB
				BBGGRRKKRRGGBB
				BGGGGGYYGGGGGB
				GGGGGYYYGGGGGG`),
		sample{"Log cabin", "Strips wound about a hearth. Compare the free game with a root in the corner.", "r1c1", "r1c1 r6c6"}.
			drawn(model.Square, `
				GGGGGGGGGGGY
				BYYYYYYYYYOY
				BGBBBBBBBROY
				BGYOOOOOYROY
				BGYBGGGWYROY
				BGYBORRWYROY
				BGYBORRWYROY
				BGYBOBBBYROY
				BGYBWWWWWROY
				BGYGGGGGGGOY
				BGBBBBBBBBBY
				BRRRRRRRRRRR`),
		sample{"Basket weave", "Ribbons pass over and under. One move can join many pieces of a ribbon.", "r1c1", "r1c2 r13c12"}.
			painted(model.Board{Shape: model.Square, Rows: 13, Cols: 13}, basketWeave),
		sample{"Snowflake", "Holes make the arms long and thin, as in a tree.", "centre", "r1c5 r13c11"}.
			painted(model.Board{Shape: model.Hexagon, Rows: 13, Cols: 15}, snowflake),
		sample{"Pyramid", "Sierpiński's triangle, with its gaps filled in by size.", "r1c9", "r1c9 r8c2 r8c16"}.
			drawn(model.Triangle, `
				........R.......
				.......BYB......
				......RGGGR.....
				.....BYBGBYB....
				....ROOOOOOOR...
				...BYBOOOOOBYB..
				..RGGGROOORGGGR.
				.BYBGBYBOBYBGBYB`),
		sample{"Archipelago", "Three islands. Each is flooded by itself, and all must end in one colour.", "", "r4c3 r7c3"}.
			drawn(model.Hexagon, `
				. . Y Y Y . . . . . B B .
				 . Y G G Y . . . . B R B .
				. Y G R G Y . . . B R R B
				 Y G R R G Y . . . B Y B .
				. Y G G G Y . . . . Y Y .
				 . Y B B Y . . . . . . . .
				. . B B . . . G G Y . . .
				 . . . . . . G R Y B . . .
				. . . . . . . G B B R . .
				 . . . . . . . G R R . . .`),
		sample{"Corner classic", "The game as it is usually played: a jumbled board, flooded from the top left.", "r1c1", "r1c1 r9c9"}.
			drawn(model.Square, `
				RRBGYYPBG
				BYBGPRRYG
				GYYRPBGYR
				GPRRBBYPP
				YPBGGRYBB
				RRBYPRGGY
				BGGYPBBRY
				PPRBGGYRP
				YBRBYPYGG`),
	}
}

// drawn makes a board from a picture. Spaces in it only help the eye.
func (s sample) drawn(shape model.Shape, picture string) *model.Puzzle {
	colours, rows := strings.Join(strings.Fields(picture), ""), strings.Count(picture, "\n")
	return s.finish(&model.Puzzle{Board: &model.Board{Shape: shape, Rows: rows, Cols: len(colours) / rows}}, colours, "board", string(shape))
}

// painted makes a board from a rule that gives each cell its letter.
func (s sample) painted(b model.Board, letter func(b model.Board, cell int) byte) *model.Puzzle {
	colours := make([]byte, b.Rows*b.Cols)
	for cell := range colours {
		colours[cell] = letter(b, cell)
	}
	return s.finish(&model.Puzzle{Board: &b}, string(colours), "board", string(b.Shape))
}

// kaleidoscope mirrors a twelfth of a hexagon of triangles into the whole. The
// wedge has a row for each ring from the middle, from the centre of a side to a
// corner. The number of rings must be odd.
func (s sample) kaleidoscope(wedge ...string) *model.Puzzle {
	n := len(wedge)
	return s.painted(model.Board{Shape: model.Triangle, Rows: 2 * n, Cols: 4*n - 1}, func(b model.Board, cell int) byte {
		// The strips that the cell lies in, counted from the middle in the three directions.
		var strips []int
		for _, distance := range stripsFrom(model.Point{X: float64(n), Y: float64(n) * rowHeight}, b.Centre(cell)) {
			strips = append(strips, int(math.Abs(distance)))
		}
		slices.Sort(strips)
		if ring := strips[2]; ring < n {
			return wedge[ring][strips[1]-strips[0]]
		}
		return '.'
	})
}

const rowHeight = 0.8660254037844386

// stripsFrom measures, in rows, how far a point is from an origin across each
// of the three directions of the triangular lattice.
func stripsFrom(origin, at model.Point) [3]float64 {
	x, y := at.X-origin.X, (at.Y-origin.Y)/rowHeight
	return [3]float64{y, x - y/2, -x - y/2}
}

func tumblingBlocks(b model.Board, cell int) byte {
	return "BBYRRY"[(cell%b.Cols+3*(cell/b.Cols))%6]
}

func basketWeave(b model.Board, cell int) byte {
	row, col := cell/b.Cols, cell%b.Cols
	across, down := row%3 != 0, col%3 != 0
	switch {
	case across && (!down || (row/3+col/3)%2 == 0):
		return "BG"[row/3%2]
	case down:
		return "YR"[col/3%2]
	}
	return 'K'
}

func snowflake(b model.Board, cell int) byte {
	arm := []string{"Y", "B", "WW", "P.", "B..", "GG.", "W..."}
	var steps []int
	for _, distance := range stripsFrom(b.Centre(len(arm)*b.Cols-b.Cols/2-1), b.Centre(cell)) {
		steps = append(steps, int(math.Round(math.Abs(distance))))
	}
	slices.Sort(steps)
	if ring := steps[2]; ring < len(arm) {
		return arm[ring][steps[0]]
	}
	return '.'
}
