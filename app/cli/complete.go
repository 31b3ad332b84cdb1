package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/floodlab/floodlab/app"
)

// complete tells shells the values of a flag.
func complete(c *cobra.Command, flag string, values func() []string) {
	_ = c.RegisterFlagCompletionFunc(flag, // fails only for a flag that does not exist
		func(_ *cobra.Command, _ []string, typed string) (found []string, _ cobra.ShellCompDirective) {
			for _, value := range values() {
				if strings.HasPrefix(value, typed) {
					found = append(found, value)
				}
			}
			return found, cobra.ShellCompDirectiveNoFileComp
		})
}

// A library that cannot be read completes nothing; the command will say why.

func (p *program) puzzleNames(trash bool) (names []string) {
	if library, err := p.open(); err == nil {
		all, _ := library.List(app.Filter{Trash: trash})
		for _, s := range all {
			names = append(names, s.Name)
		}
	}
	return names
}

func (p *program) collectionNames() (names []string) {
	if library, err := p.open(); err == nil {
		names, _ = collectionsOf(library, false)
	}
	return names
}

// addCompletion adds cobra's completion command, and makes a missing or unknown
// shell a mistake rather than a request for help.
func addCompletion(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	if c, _, err := root.Find([]string{"completion"}); err == nil {
		c.Short, c.Args = "Print a script that completes commands in your shell", cobra.ArbitraryArgs
		c.RunE = func(*cobra.Command, []string) error {
			return usagef("completion needs a shell: bash, zsh, fish or powershell")
		}
	}
}
