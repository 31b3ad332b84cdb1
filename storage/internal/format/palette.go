package format

import (
	"cmp"
	"fmt"
	"image/color"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/image/colornames"
	"golang.org/x/text/unicode/norm"

	"github.com/floodlab/floodlab/model"
)

// palette numbers colours by name as a reader meets them. Names that differ
// only in case or outer spaces are one colour, spelt as it first was.
type palette struct {
	notes   *notes
	colours []model.Colour
	index   map[string]int
	// ascii holds 1 + the index of each one-byte name: the cells of most boards.
	ascii [128]int16
}

func fold(name string) string { return strings.ToLower(strings.TrimSpace(name)) }

var fractional = regexp.MustCompile(`^\d+(\.\d+|(\.\d+)?e\+\d+)$`)

// colourKey is the same for the spellings of one colour. Beyond case and outer
// spaces, they may differ in the form of their characters, or be 1 and 1.0.
func colourKey(name string) string {
	key := fold(norm.NFKC.String(name))
	if strings.ContainsAny(key, ".+") && fractional.MatchString(key) {
		if x, err := strconv.ParseFloat(key, 64); err == nil {
			return strconv.FormatFloat(x, 'f', -1, 64)
		}
	}
	return key
}

func (p *palette) add(name string) (int, error) {
	short := len(name) == 1 && name[0] < 128
	if short && p.ascii[name[0]] > 0 {
		return int(p.ascii[name[0]]) - 1, nil
	}
	name = strings.TrimSpace(name)
	key := colourKey(name)
	c, known := p.index[key]
	switch {
	case !known && len(p.colours) == model.MaxColours:
		return 0, errColours
	case !known:
		if p.index == nil {
			p.index = map[string]int{}
		}
		c = len(p.colours)
		p.index[key] = c
		p.colours = append(p.colours, model.Colour{Name: strings.Clone(name), Fill: otherHex(name)})
	case short && p.colours[c].Name != name && len(p.colours[c].Name) == 1:
		// Single letters may well have been meant to differ.
		p.notes.note("%q and %q differ only in case, so they are one colour", p.colours[c].Name, name)
	}
	if short && name != "" {
		p.ascii[name[0]] = int16(c + 1)
	}
	return c, nil
}

// sorted returns the palette in the order of its names, and renumbers colours
// to match, so that a puzzle is the same whichever format it came in. The
// first keep entries stay where they are.
func (p *palette) sorted(keep int, colours []int) []model.Colour {
	p.noteSlips(keep)
	order := make([]int, len(p.colours))
	for c := range order {
		order[c] = c
	}
	slices.SortFunc(order[keep:], func(a, b int) int { return compareNames(p.colours[a].Name, p.colours[b].Name) })
	result, place := make([]model.Colour, len(order)), make([]int, len(order))
	for i, c := range order {
		result[i], place[c] = p.colours[c], i
	}
	for v, c := range colours {
		if c != model.Hole {
			colours[v] = place[c]
		}
	}
	return result
}

// missingValues are what spreadsheets and scripts leave where a value should be.
var missingValues = []string{"nan", "n/a", "#n/a", "null", "#div/0!", "#ref!", "#name?", "#value!"}

// noteSlips points out those colours, from the given one on, that are probably mistakes.
func (p *palette) noteSlips(from int) {
	for _, c := range p.colours[from:] {
		if len(c.Name) == 1 {
			continue
		}
		key := colourKey(c.Name)
		bare := strings.TrimFunc(key, func(r rune) bool { return strings.ContainsRune(`.,;:!"'`, r) || unicode.Is(unicode.Cf, r) })
		if like, ok := p.index[bare]; ok && bare != key {
			p.notes.note("%s and %s were read as two colours", quote(c.Name), quote(p.colours[like].Name))
		} else if slices.Contains(missingValues, key) {
			p.notes.note("%s was read as the name of a colour", quote(c.Name))
		}
	}
}

// compareNames puts whole numbers first, by value, and other names after them.
func compareNames(a, b string) int {
	switch x, y := isDigits(a), isDigits(b); {
	case x && y:
		return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	case x:
		return -1
	case y:
		return 1
	}
	return cmp.Compare(fold(a), fold(b))
}

func isDigits(text string) bool { return text != "" && strings.TrimLeft(text, "0123456789") == "" }

var hexColour = regexp.MustCompile(`^#(?i:[0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})$`)

// otherHex returns the fill that a name of the form #rgb or #rrggbbaa means.
func otherHex(name string) string {
	if len(name) == len("#rrggbb") || !strings.HasPrefix(name, "#") || !hexColour.MatchString(name) {
		return ""
	}
	if name = strings.ToLower(name); len(name) == len("#rgb") {
		return string([]byte{'#', name[1], name[1], name[2], name[2], name[3], name[3]})
	}
	return name[:len("#rrggbb")]
}

// isColourName reports whether text is a CSS colour, by name or in hexadecimal.
func isColourName(text string) bool {
	if len(text) > len("light goldenrod yellow") {
		return false
	}
	_, named := colornames.Map[strings.ReplaceAll(fold(text), " ", "")]
	return named || hexColour.MatchString(text)
}

func hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// rgb names the colour with the given channels, from 0 to 255.
func rgb(r, g, b string) (string, bool) {
	var channel [3]uint8
	for i, text := range []string{r, g, b} {
		value, err := strconv.ParseUint(strings.TrimSpace(text), 10, 8)
		if err != nil {
			return "", false
		}
		channel[i] = uint8(value)
	}
	return hex(color.RGBA{R: channel[0], G: channel[1], B: channel[2]}), true
}
