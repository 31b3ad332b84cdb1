package ui

import (
	"context"
	"slices"

	"github.com/floodlab/floodlab/ui/internal/work"
)

// jobs are the long things that the user has asked for, such as imports,
// exports and Solve all. The status bar shows the newest.
type jobs struct {
	loop    *work.Loop
	running []*activity
	changed signal
}

// activity is something under way that can be cancelled.
type activity struct {
	// unit is what done and total count.
	title, unit string
	done, total int
	cancel      func()
}

// start runs a job, which may report progress from any goroutine, and then on
// the window what it returns, even if it was cancelled.
func (j *jobs) start(title, unit string, run func(ctx context.Context, progress func(done, total int)) func()) {
	slot := j.loop.NewSlot()
	a := &activity{title: title, unit: unit, cancel: slot.Stop}
	j.running = append(j.running, a)
	slot.Start(func(job *work.Job) func() {
		then := run(job, func(done, total int) {
			job.Report(func() {
				a.done, a.total = done, total
				j.changed.emit()
			})
		})
		return func() {
			j.running = slices.DeleteFunc(j.running, func(other *activity) bool { return other == a })
			j.changed.emit()
			then()
		}
	})
	j.changed.emit()
}

// find returns the running job with a title, or nil.
func (j *jobs) find(title string) *activity {
	if at := slices.IndexFunc(j.running, func(a *activity) bool { return a.title == title }); at >= 0 {
		return j.running[at]
	}
	return nil
}
