//go:build nogui

package main

// window is absent from this build.
var window func(libraryPath, file string) error
