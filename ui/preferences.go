package ui

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/model"
)

// preferences are remembered from one run to the next, in the library.
type preferences struct {
	Width, Height float32
	Theme         string
	LastPuzzle    int64
	Folder        string
	// Libraries has the paths of those last switched to or from, newest first.
	Libraries []string

	ColourLabels, Names, Snap, Numbers bool

	Module      string
	TimeLimit   time.Duration
	MemoryLimit int64
	Threads     int

	// stored is the preferences as the library has them.
	stored  string
	changed signal
}

const preferencesKey = "window"

// loadPreferences never fails: what is missing or damaged gets its default.
func loadPreferences(library *app.Library) *preferences {
	defaults := preferences{
		Width: 1280, Height: 720, Names: true,
		Module: app.Auto, TimeLimit: time.Minute, MemoryLimit: model.Effort{}.WithDefaults().MemoryLimit,
	}
	if library == nil {
		return &defaults
	}
	p := defaults
	if settings, err := library.Settings(); err != nil || json.Unmarshal([]byte(settings[preferencesKey]), &p) != nil {
		return &defaults
	}
	if !slices.ContainsFunc(app.Modules(), func(m app.Module) bool { return m.Name == p.Module }) {
		p.Module = app.Auto
	}
	p.stored = p.encode()
	return &p
}

// encode returns the preferences as they are stored.
func (p *preferences) encode() string {
	text, _ := json.Marshal(p) // plain fields cannot fail
	return string(text)
}

func (p *preferences) noteLibrary(path string) {
	const most = 8
	others := slices.DeleteFunc(p.Libraries, func(other string) bool { return other == path })
	p.Libraries = append([]string{path}, others[:min(len(others), most-1)]...)
}

// toggle returns the command that switches one of the preferences.
func (p *preferences) toggle(label string, field *bool) *command {
	return &command{label: label, checked: func() bool { return *field }, run: func() {
		*field = !*field
		p.changed.emit()
	}}
}
