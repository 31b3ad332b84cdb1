// Package icons holds the application's icon and those of its toolbars.
package icons

import (
	"bytes"
	"embed"
	"fmt"
	"image/color"
)

//go:embed *.svg floodlab.png
var files embed.FS

// Application returns the application's icon as a PNG image.
func Application() []byte { return read("floodlab.png") }

// SVG returns the named toolbar icon, drawn in the given ink. The names are
// those of the files in this folder; any other is a programming error.
func SVG(name string, ink color.Color) []byte {
	c := color.NRGBAModel.Convert(ink).(color.NRGBA)
	return bytes.ReplaceAll(read(name+".svg"), []byte("currentColor"), fmt.Appendf(nil, "#%02x%02x%02x", c.R, c.G, c.B))
}

func read(name string) []byte {
	content, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return content
}
