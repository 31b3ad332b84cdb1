package cli

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"strings"

	"github.com/spf13/cobra"
)

const withoutWindow = "The commands work without one: try 'floodlab solve --collection Samples', or see 'floodlab --help'"

func (p *program) openWindow(c *cobra.Command, args []string, window func(libraryPath, file string) error) error {
	file := ""
	if len(args) > 0 {
		file = args[0]
		_, err := os.Stat(file)
		switch {
		case err != nil && !strings.ContainsAny(file, `./\`):
			if like := c.SuggestionsFor(file); len(like) > 0 {
				return usagef("unknown command %q; did you mean %s?", file, strings.Join(like, " or "))
			}
			return usagef("%q is neither a command nor a file", file)
		case len(args) > 1:
			return usagef("the window opens one file; for several, use 'floodlab import' or 'floodlab solve'")
		case err != nil:
			return fmt.Errorf("%s: %w", file, errors.Unwrap(err))
		}
	}
	switch {
	case window == nil:
		return errors.New("there is no window, because this build (tag nogui) leaves it out.\n" + withoutWindow)
	case runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "":
		return errors.New("there is no window, because there is no display (DISPLAY is not set).\n" + withoutWindow)
	}
	return window(p.libraryPath, file)
}
