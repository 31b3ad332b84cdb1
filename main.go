// Floodlab is a workbench for flood-filling games on coloured graphs.
package main

import (
	"os"

	"github.com/floodlab/floodlab/app/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:], window)) }
