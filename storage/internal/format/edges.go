package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

var edgesFormat = Format{
	Name:        "edges",
	Description: "A table of edges, with the columns source, target, source_colour and target_colour",
	Extensions:  []string{".csv", ".edges"},
	detect:      func(in *input) bool { return findHeader(in).number > 0 },
	read:        readEdges,
	write:       writeEdges,
}

var edgeColumns = []string{"source", "target", "source_colour", "target_colour"}

// mostColumns is as wide as a spreadsheet gets.
const mostColumns = 1 << 14

// header is the line that names a table's columns.
type header struct {
	line
	separator byte
	cells     []string
}

var headingSpellings = strings.NewReplacer("color", "colour", " ", "", "\u00a0", "", "_", "", "-", "", ".", "", "#", "")

func heading(cell string) string { return headingSpellings.Replace(fold(cell)) }

// findHeader returns the zero header if there is none.
func findHeader(in *input) header {
	const longest = 1 << 16
	var wanted []string
	for _, name := range edgeColumns {
		wanted = append(wanted, heading(name))
	}
	for _, l := range in.head(headLines) {
		for _, separator := range []byte(",;\t| ") {
			cells, _ := splitCells(nil, l.text[:min(len(l.text), longest)], separator, mostColumns) // a header splits
			known := 0
			for i := range cells {
				cells[i] = heading(cells[i])
				if slices.Contains(wanted, cells[i]) {
					known++
				}
			}
			// A title may well say "source to target".
			if known > 2 || (known == 2 && (separator != ' ' || len(cells) == 2)) {
				return header{l, separator, cells}
			}
		}
	}
	return header{}
}

// edgeTable reads the rows below a header.
type edgeTable struct {
	*graph
	header
	// columns gives the place of each of edgeColumns.
	columns [4]int
	row     []string
	// spelt gives the first spelling of each folded name.
	spelt map[string]string
}

func readEdges(in *input) error {
	t := &edgeTable{graph: in.newGraph(), header: findHeader(in), spelt: map[string]string{}}
	if err := t.findColumns(); err != nil {
		return err
	}
	if t.tooManyRows() {
		return errEdges
	}
	var open line // a row so far, if a quoted cell has a line break in it
	for l := range in.lines() {
		if l.number < t.number {
			in.noteTitle(l)
		}
		if l.number <= t.number || l.text == t.text {
			continue
		}
		if open.number > 0 {
			l.number, l.offset, l.text = open.number, open.offset, in.text[open.offset:l.offset+len(l.text)]
		}
		const tallestRow = 50
		err := t.readRow(l)
		if open = (line{}); errors.Is(err, errQuote) && strings.Count(l.text, "\n") < tallestRow {
			open = l
		} else if err != nil {
			return atLine(l.number, err)
		}
	}
	if open.number > 0 {
		return atLine(open.number, errQuote)
	}
	return t.finish()
}

// tooManyRows tells by counting lines, many times faster than reading them,
// that the table has too many edges. A row with an empty cell may be a lone vertex.
func (t *edgeTable) tooManyRows() bool {
	if strings.Count(t.in.text, "\n") < model.MaxEdges {
		return false
	}
	rows, full, empty := 0, 0, string([]byte{t.separator, t.separator})
	for l := range t.in.lines() {
		if l.number <= t.number {
			continue
		}
		if rows++; !strings.Contains(l.text, empty) {
			full++
		}
		if full > model.MaxEdges || rows > model.MaxEdges+model.MaxVertices {
			return true
		}
	}
	return false
}

func (t *edgeTable) findColumns() error {
	if t.number == 0 {
		t.separator = styleOf(t.in.sample()).separator
		if t.in.guessed || t.separator == 0 {
			return fmt.Errorf("there is no header with the columns %s", strings.Join(edgeColumns, ", "))
		}
		t.in.note("there is no header, so the columns were taken to be %s", strings.Join(edgeColumns, ", "))
		t.columns, t.cells = [4]int{0, 1, 2, 3}, edgeColumns
		return nil
	}
	for i, name := range edgeColumns {
		switch t.columns[i] = slices.Index(t.cells, heading(name)); {
		case t.columns[i] < 0:
			return atLine(t.number, fmt.Errorf("the header has no column %q; it needs %s", name, strings.Join(edgeColumns, ", ")))
		case slices.Contains(t.cells[t.columns[i]+1:], heading(name)):
			return atLine(t.number, fmt.Errorf("the header has the column %q twice", name))
		}
	}
	return nil
}

// readRow reads an edge, or a lone vertex if the row has one end only.
func (t *edgeTable) readRow(l line) (err error) {
	if t.row, err = splitCells(t.row[:0], l.text, t.separator, mostColumns); err != nil {
		return err
	}
	if n, want := len(filled(t.row)), len(filled(t.cells)); n > want {
		return fmt.Errorf("the row has %d cells but the header has %d; a name with %q in it needs quotation marks", n, want, t.separator)
	}
	if len(t.row) <= slices.Max(t.columns[:]) && len(t.row) != 1+max(t.columns[0], t.columns[2]) {
		return fmt.Errorf("the row has %s but the header has %d", count(len(t.row), "cell"), len(filled(t.cells)))
	}
	ends := make([]int32, 0, 2)
	for end := range 2 {
		name, colour := t.cell(end), t.cell(end+2)
		if name == "" && colour == "" {
			continue
		}
		if name == "" {
			return fmt.Errorf("the row has a %s but no %s", edgeColumns[end+2], edgeColumns[end])
		}
		v, err := t.readEnd(name, colour, l.offset)
		if err != nil {
			return err
		}
		ends = append(ends, v)
	}
	if len(ends) < 2 {
		return nil
	}
	return t.join(ends[0], ends[1])
}

func (t *edgeTable) cell(column int) string {
	if t.columns[column] >= len(t.row) {
		return ""
	}
	text := t.row[t.columns[column]]
	if isFormula(text) {
		return strings.TrimPrefix(text, "'")
	}
	return text
}

func (t *edgeTable) readEnd(name, colour string, offset int) (int32, error) {
	i, err := t.mention(name, offset)
	if err != nil {
		return 0, err
	}
	v := t.vertices[i]
	if !v.declared {
		if other, ok := t.spelt[fold(name)]; ok {
			t.in.note("%s and %s differ only in case, but are two vertices", quote(other), quote(name))
		}
		t.spelt[fold(name)] = name
		return i, t.declare(vertex{id: name, colour: colour, offset: offset})
	}
	if v.colour == "" {
		v.colour = colour
	}
	if colour != "" && colour != v.colour && colourKey(colour) != colourKey(v.colour) {
		return 0, fmt.Errorf("vertex %s is %s here, but %s above", quote(name), quote(colour), quote(v.colour))
	}
	return i, nil
}

func writeEdges(out *output) error {
	p := out.portable(out.puzzles[0])
	names, colours := make([]string, len(p.Names)), make([]string, len(p.Names))
	for v, name := range p.Names {
		names[v], colours[v] = spreadsheetCell(name), spreadsheetCell(p.Palette[p.Colours[v]].Name)
	}
	out.printf("%s\n", strings.Join(edgeColumns, ","))
	joined := make([]bool, len(names))
	for _, e := range p.Edges {
		out.printf("%s,%s,%s,%s\n", names[e.A], names[e.B], colours[e.A], colours[e.B])
		joined[e.A], joined[e.B] = true, true
	}
	for v := range names {
		if !joined[v] {
			out.printf("%s,,%s,\n", names[v], colours[v])
		}
	}
	positions := feature{"positions", func(p *model.Puzzle) bool { return len(p.Positions) > 0 }}
	out.drops(boardShape, positions, puzzleName, puzzleNote, tags, root, linkSet, shades, unusedColours)
	return nil
}
