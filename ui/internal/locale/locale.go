// Package locale is imported for its effect: it keeps Fyne from logging an
// error, at the start of every command, about a locale such as C.UTF-8.
//
// Fyne reads the locale while it is being initialised. Go initialises packages
// in the order of their paths as soon as their imports are ready, so this one,
// which must import next to nothing, comes before Fyne's locale library.
package locale

import "os"

func init() {
	if os.Getenv("LANGUAGE") != "" {
		return
	}
	for _, variable := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if name := os.Getenv(variable); name != "" {
			if len(name) > 2 && name[:2] == "C." {
				_ = os.Setenv("LANGUAGE", "en") // failing only lets the log line through
			}
			return
		}
	}
}
