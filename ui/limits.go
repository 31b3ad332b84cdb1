package ui

import (
	"cmp"
	"runtime"
	"slices"
	"strconv"
	"time"

	"github.com/floodlab/floodlab/app"
	"github.com/floodlab/floodlab/ui/internal/dialogs"
	"github.com/floodlab/floodlab/ui/internal/look"
	"github.com/floodlab/floodlab/ui/internal/widgets"
)

// askLimits lets the user choose the module and what it may spend.
func askLimits(s *shell, then func()) {
	const mebibyte, week = 1 << 20, 7 * 24 * 3600
	modules := append([]app.Module{{Name: app.Auto, Description: "chooses the modules that suit each question"}}, app.Modules()...)
	names := mapped(modules, func(m app.Module) string { return m.Name })
	module, about := widgets.NewChoice(names, slices.Index(names, s.prefs.Module)), widgets.NewNote("", 2)
	module.OnChanged = func(string) { about.Set(modules[module.SelectedIndex()].Description, look.Muted) }
	module.OnChanged("")
	seconds := widgets.NewEntry(strconv.Itoa(int(s.prefs.TimeLimit.Seconds())))
	memory := widgets.NewEntry(strconv.Itoa(int(s.prefs.MemoryLimit / mebibyte)))
	threads := widgets.NewEntry(strconv.Itoa(cmp.Or(s.prefs.Threads, runtime.NumCPU())))
	s.dialogs.Show(&dialogs.Dialog{
		Title: "Module and limits", Confirm: "Apply", Width: 480, Focus: seconds,
		Body: dialogs.Form(dialogs.Row{Label: "Module", Field: module}, dialogs.Row{Field: about},
			measure("Time", seconds, "seconds for each question; 0 for no limit"), measure("Memory", memory, "MiB"),
			measure("Threads", threads, "on "+count(runtime.NumCPU(), "core"))),
		Submit: func(done func(error)) {
			limit, timeErr := number("the time", seconds.Text, 0, week)
			size, memoryErr := number("the memory", memory.Text, 16, mebibyte)
			cores, threadsErr := number("the number of threads", threads.Text, 1, 1024)
			err := cmp.Or(timeErr, memoryErr, threadsErr)
			if done(err); err == nil {
				p := s.prefs
				p.Module, p.TimeLimit, p.MemoryLimit, p.Threads = module.Selected, time.Duration(limit)*time.Second, int64(size)*mebibyte, cores
				if cores == runtime.NumCPU() {
					p.Threads = 0 // every core, on whichever machine opens the library
				}
				p.changed.emit()
				then()
			}
		},
	})
}

// measure is the row of a form for a number and its unit.
func measure(label string, entry *widgets.Entry, unit string) dialogs.Row {
	after := widgets.NewText(unit, look.Muted)
	return dialogs.Row{Label: label, Field: widgets.Row(8, after, widgets.AtLeast(76, 0, entry), after)}
}
