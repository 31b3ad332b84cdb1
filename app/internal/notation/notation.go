// Package notation reads and writes lists of names, as in --link and --moves.
//
// A name that holds a comma or an equals sign is put in double quotes, or has a
// backslash before that character. Other backslashes, and quotes inside a name,
// stand for themselves.
package notation

import (
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

const special = `,="\`

// Split cuts text at every separator that is neither escaped nor in quotes.
func Split(text string, separator byte) (parts []string) {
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

// Unescape returns the name that text stands for.
func Unescape(text string) string {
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

// Escape writes a name so that Unescape returns it and Split keeps it whole.
func Escape(name string) string { return escaper.Replace(name) }

var escaper = strings.NewReplacer(`,`, `\,`, `=`, `\=`, `"`, `\"`, `\`, `\\`)

// Items returns the comma-separated items, still escaped, of a repeated flag.
func Items(values []string) (all []string) {
	for _, value := range values {
		all = append(all, Split(value, ',')...)
	}
	return slices.DeleteFunc(all, func(item string) bool { return strings.TrimSpace(item) == "" })
}

// Vertices writes vertices as --link reads them.
func Vertices(p *model.Puzzle, vertices []int) string {
	items := make([]string, len(vertices))
	for i, v := range vertices {
		items[i] = Escape(p.VertexName(v))
	}
	return strings.Join(items, ",")
}

// Moves writes moves as --moves reads them.
func Moves(p *model.Puzzle, moves []model.Move) string {
	items := make([]string, len(moves))
	for i, m := range moves {
		items[i] = Escape(p.VertexName(m.Vertex)) + "=" + Escape(p.Palette[m.Colour].Name)
	}
	return strings.Join(items, ",")
}
