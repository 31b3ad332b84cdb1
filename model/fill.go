package model

import (
	"image/color"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
)

// everyday gives the common colour names shades that stay apart under the
// usual kinds of colour blindness (after Okabe and Ito).
var everyday = map[string]string{
	"red": "#d5432a", "green": "#009e73", "blue": "#0072b2", "yellow": "#f0e442",
	"black": "#2b2d33", "white": "#f7f5f0", "orange": "#e69f00", "purple": "#9a5fb5",
}

var initials = map[string]string{
	"r": "red", "g": "green", "b": "blue", "y": "yellow", "k": "black", "w": "white", "o": "orange",
}

// spare is handed out, in order, to colours whose name says nothing.
var spare = []string{
	"#0072b2", "#e69f00", "#009e73", "#d5432a", "#f0e442", "#cc79a7", "#56b4e9", "#5b3a8e",
	"#8c5a2b", "#b8bcc4", "#2b2d33", "#a6d96a", "#ffc9b8", "#1f5c5c", "#8e1b45",
}

// Fills returns the colour in which to draw each palette entry: its Fill, or
// else what its name means (a CSS name, a usual initial or #rrggbb), or else
// one that no other entry has.
func Fills(palette []Colour) []color.RGBA {
	fills := make([]color.RGBA, len(palette))
	taken := make(map[color.RGBA]bool, len(palette))
	for i, c := range palette {
		fill, ok := parseHex(c.Fill)
		if !ok {
			fill, ok = namedFill(foldName(c.Name))
			ok = ok && !taken[fill]
		}
		if ok {
			fills[i], taken[fill] = fill, true
		}
	}
	next := 0
	for i := range fills {
		for ; fills[i].A == 0; next++ {
			if fill := spareFill(next); !taken[fill] {
				fills[i], taken[fill] = fill, true
			}
		}
	}
	return fills
}

func namedFill(name string) (color.RGBA, bool) {
	if full, ok := initials[name]; ok {
		name = full
	}
	if hex, ok := everyday[name]; ok {
		return parseHex(hex)
	}
	if fill, ok := colornames.Map[strings.ReplaceAll(name, " ", "")]; ok {
		return fill, true
	}
	return parseHex(name)
}

// spareFill continues the spare list with an evenly spread walk through RGB.
func spareFill(i int) color.RGBA {
	if i < len(spare) {
		fill, _ := parseHex(spare[i])
		return fill
	}
	channel := func(step float64) uint8 { return uint8(30 + 210*math.Mod(float64(i)*step, 1)) }
	return color.RGBA{channel(0.8191725), channel(0.6710436), channel(0.5497005), 255}
}

func parseHex(text string) (color.RGBA, bool) {
	if len(text) != 7 || text[0] != '#' {
		return color.RGBA{}, false
	}
	rgb, err := strconv.ParseUint(text[1:], 16, 24)
	return color.RGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 255}, err == nil
}
