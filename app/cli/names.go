package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

// In --link and --moves, a name that holds a comma or an equals sign is put in
// double quotes, or has a backslash before that character. Other backslashes,
// and quotes inside a name, stand for themselves.

const special = `,="\`

// split cuts text at every separator that is neither escaped nor in quotes.
func split(text string, separator byte) (parts []string) {
	start, fresh := 0, true
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case escapes(text, i):
			i++
			fresh = false
		case c == '"' && fresh:
			i = max(i, closingQuote(text, i))
			fresh = false
		case c == separator:
			parts, start, fresh = append(parts, text[start:i]), i+1, true
		default:
			fresh = c == '=' || fresh && c == ' '
		}
	}
	return append(parts, text[start:])
}

func escapes(text string, i int) bool {
	return text[i] == '\\' && i+1 < len(text) && strings.IndexByte(special, text[i+1]) >= 0
}

func closingQuote(text string, open int) int {
	for i := open + 1; i < len(text); i++ {
		if escapes(text, i) {
			i++
		} else if text[i] == '"' {
			return i
		}
	}
	return -1
}

func unescape(text string) string {
	if bare := strings.TrimSpace(text); strings.HasPrefix(bare, `"`) && closingQuote(bare, 0) == len(bare)-1 {
		text = bare[1 : len(bare)-1]
	}
	var name []byte
	for i := 0; i < len(text); i++ {
		if escapes(text, i) {
			i++
		}
		name = append(name, text[i])
	}
	return string(name)
}

var escape = strings.NewReplacer(`,`, `\,`, `=`, `\=`, `"`, `\"`, `\`, `\\`).Replace

// items returns the comma-separated items, still escaped, of a repeated flag.
func items(values []string) (all []string) {
	for _, value := range values {
		all = append(all, split(value, ',')...)
	}
	return slices.DeleteFunc(all, func(item string) bool { return strings.TrimSpace(item) == "" })
}

// namedMove is a move as the user wrote it.
type namedMove struct{ vertex, colour string }

func parseMoves(values []string) (moves []namedMove, err error) {
	for i, item := range items(values) {
		parts := split(item, '=')
		if len(parts) < 2 {
			return nil, usagef(`move %d, %q, is not of the form VERTEX=COLOUR (write a comma in a name as \,)`, i+1, item)
		}
		last := len(parts) - 1
		moves = append(moves, namedMove{unescape(strings.Join(parts[:last], "=")), unescape(parts[last])})
	}
	return moves, nil
}

func findMoves(p *model.Puzzle, named []namedMove) (moves []model.Move, err error) {
	moves = make([]model.Move, len(named))
	for i, m := range named {
		if moves[i].Vertex, err = p.FindVertex(m.vertex); err == nil {
			moves[i].Colour, err = p.FindColour(m.colour)
		}
		if err != nil {
			return nil, fmt.Errorf("move %d: %w", i+1, err)
		}
	}
	return moves, nil
}

// spellMoves writes moves as --moves reads them.
func spellMoves(p *model.Puzzle, moves []model.Move) string {
	words := make([]string, len(moves))
	for i, m := range moves {
		words[i] = escape(p.VertexName(m.Vertex)) + "=" + escape(p.Palette[m.Colour].Name)
	}
	return strings.Join(words, ",")
}
