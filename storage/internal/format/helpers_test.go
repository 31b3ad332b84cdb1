package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/floodlab/floodlab/model"
)

func readText(text, format string) (Contents, error) {
	return Read("in", strings.NewReader(text), format)
}

func mustRead(t *testing.T, text string) Contents {
	t.Helper()
	c, err := readText(text, "")
	require.NoError(t, err, text)
	return c
}

func mustWrite(t require.TestingT, format string, puzzles ...*model.Puzzle) (text string, notes []string) {
	var out strings.Builder
	notes, err := Write(&out, format, Contents{Puzzles: puzzles})
	require.NoError(t, err)
	return out.String(), notes
}

// show spells puzzles out: a board as "R G/G .", a graph as "a=red b=blue a-b".
func show(puzzles ...*model.Puzzle) string {
	var all []string
	for _, p := range puzzles {
		var parts []string
		for v, c := range p.Colours {
			switch {
			case c == model.Hole:
				parts = append(parts, ".")
			case p.Board != nil:
				parts = append(parts, p.Palette[c].Name)
			default:
				parts = append(parts, p.Names[v]+"="+p.Palette[c].Name)
			}
		}
		for _, e := range p.Edges {
			parts = append(parts, fmt.Sprintf("%s-%s", p.Names[e.A], p.Names[e.B]))
		}
		rows := []string{strings.Join(parts, " ")}
		if p.Board != nil {
			rows = nil
			for row := range slices.Chunk(parts, p.Board.Cols) {
				rows = append(rows, strings.Join(row, " "))
			}
		}
		all = append(all, strings.Join(rows, "/"))
	}
	return strings.Join(all, " | ")
}

// reading is a file, what it must be read as, and a piece of the note that it must give, if any.
type reading struct{ text, want, note string }

func checkReadings(t *testing.T, format string, cases map[string]reading) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			got := mustRead(t, c.text)
			require.Equal(t, format, got.Format)
			require.Equal(t, c.want, show(got.Puzzles...))
			if c.note == "" {
				require.Empty(t, got.Notes)
			}
			require.Contains(t, strings.Join(got.Notes, "\n"), c.note)
		})
	}
}

// checkRefusals takes files and a piece of the error that each must give.
func checkRefusals(t *testing.T, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		c, err := readText(text, "")
		if err == nil {
			t.Errorf("%s was read as %s", quote(text), show(c.Puzzles...))
		} else if !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "in: ") {
			t.Errorf("%s gives %q, and not %q", quote(text), err, want)
		}
	}
}
