// Package look is the window's theme: its colours in light and dark, its
// sizes, and icons in its inks.
package look

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/floodlab/floodlab/icons"
)

// The roles of colours. Drawings and tables lie on Paper, the rest on Panel.
const (
	Ink      = theme.ColorNameForeground
	Muted    = theme.ColorNamePlaceHolder
	Faint    = theme.ColorNameDisabled
	Accent   = theme.ColorNamePrimary
	OnAccent = theme.ColorNameForegroundOnPrimary
	Good     = theme.ColorNameSuccess
	Caution  = theme.ColorNameWarning
	Bad      = theme.ColorNameError
	Panel    = theme.ColorNameBackground
	Rule     = theme.ColorNameSeparator
	Well     = theme.ColorNameButton
	Hover    = theme.ColorNameHover
	Chosen   = theme.ColorNameSelection

	Paper fyne.ThemeColorName = "paper"
)

// shades has each colour as 0xRRGGBBAA, in light and in dark.
var shades = map[fyne.ThemeColorName][2]uint32{
	Ink:      {0x1d2430ff, 0xe6e9eeff},
	Muted:    {0x5f6b7cff, 0x98a2b3ff},
	Faint:    {0xa8b0bdff, 0x5d6675ff},
	Accent:   {0x0b66c3ff, 0x6cb2ffff},
	OnAccent: {0xffffffff, 0x0c1826ff},
	Good:     {0x0a7a55ff, 0x4fd1a1ff},
	Caution:  {0xa85d00ff, 0xf2b552ff},
	Bad:      {0xc0321cff, 0xff8a75ff},
	Panel:    {0xf4f5f8ff, 0x22252cff},
	Rule:     {0xdadee6ff, 0x363b46ff},
	Well:     {0xe4e7eeff, 0x323741ff},
	Hover:    {0x1d243012, 0xffffff14},
	Chosen:   {0x0b66c326, 0x6cb2ff33},
	Paper:    {0xffffffff, 0x1a1c21ff},

	theme.ColorNameFocus:             {0x0b66c340, 0x6cb2ff48},
	theme.ColorNameDisabledButton:    {0xeceef3ff, 0x2a2e36ff},
	theme.ColorNameInputBackground:   {0xebeef3ff, 0x323741ff},
	theme.ColorNameInputBorder:       {0xd3d8e1ff, 0x414957ff},
	theme.ColorNameMenuBackground:    {0xffffffff, 0x2c3039ff},
	theme.ColorNameOverlayBackground: {0xf9fafcff, 0x272b33ff},
	theme.ColorNameScrollBar:         {0x1d243055, 0xffffff44},
	theme.ColorNameShadow:            {0x10182830, 0x00000070},

	theme.ColorNameScrollBarBackground: {0, 0},
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            13,
	theme.SizeNameCaptionText:     11.5,
	theme.SizeNameSubHeadingText:  15,
	theme.SizeNameHeadingText:     24,
	theme.SizeNameInnerPadding:    7,
	theme.SizeNameInlineIcon:      18,
	theme.SizeNameInputRadius:     6,
	theme.SizeNameSelectionRadius: 6,
	theme.SizeNameScrollBar:       9,
}

// The names of the themes. Any other follows the desktop.
const (
	Light = "light"
	Dark  = "dark"
)

// Theme returns the named theme.
func Theme(name string) fyne.Theme { return named{theme.DefaultTheme(), name} }

type named struct {
	fyne.Theme
	name string
}

func (t named) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	shade := shades[name][0]
	if t.name == Dark || t.name != Light && variant == theme.VariantDark {
		shade, variant = shades[name][1], theme.VariantDark
	} else {
		variant = theme.VariantLight
	}
	if _, ours := shades[name]; !ours {
		return t.Theme.Color(name, variant)
	}
	c := color.NRGBA{R: uint8(shade >> 24), G: uint8(shade >> 16), B: uint8(shade >> 8), A: uint8(shade)}
	if name == Ink {
		// Fyne writes a menu's shortcuts with the low byte of 0.95 times this alpha, which for 0xffff is illegible.
		return color.RGBA64{R: uint16(c.R) * 0x101, G: uint16(c.G) * 0x101, B: uint16(c.B) * 0x101, A: 0xff6a}
	}
	return c
}

func (t named) Size(name fyne.ThemeSizeName) float32 {
	if size, ours := sizes[name]; ours {
		return size
	}
	return t.Theme.Size(name)
}

// IsDark reports whether the window is dark at present.
func IsDark() bool { return Contrast(theme.Color(Paper)) == color.White }

// Contrast returns black or white, whichever reads better on a colour.
func Contrast(on color.Color) color.Color {
	if color.GrayModel.Convert(on).(color.Gray).Y > 140 {
		return color.Black
	}
	return color.White
}

// Icon returns a toolbar icon in the present shade of an ink.
func Icon(name string, ink fyne.ThemeColorName) fyne.Resource {
	shade := theme.Color(ink)
	// Fyne keeps rendered pictures by name, so the name has to tell the shade.
	return fyne.NewStaticResource(fmt.Sprint(name, shade, ".svg"), icons.SVG(name, shade))
}
