//go:build !nogui

package main

import "github.com/floodlab/floodlab/ui"

var window = ui.Run
