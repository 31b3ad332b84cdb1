package work

import (
	"context"
	"sync/atomic"
	"time"
)

// Slot runs one job at a time, and only the latest reaches the window: what a
// replaced job reports or returns is dropped, however late it comes.
type Slot struct {
	loop    *Loop
	current *Job
}

// Job is a running job's view of its slot.
type Job struct {
	context.Context
	cancel  context.CancelFunc
	slot    *Slot
	pending atomic.Pointer[func()]
}

// NewSlot returns an empty slot.
func (l *Loop) NewSlot() *Slot { return &Slot{loop: l} }

// Start replaces the slot's job. What the new one returns is run on the window.
func (s *Slot) Start(run func(job *Job) func()) {
	s.Drop()
	job := &Job{slot: s}
	job.Context, job.cancel = context.WithCancel(s.loop.ctx)
	s.current = job
	s.loop.Go(func(context.Context) func() {
		then := run(job)
		return func() {
			if s.current == job {
				s.Drop()
				if then != nil {
					then()
				}
			}
		}
	})
}

// Busy reports whether a job has yet to deliver.
func (s *Slot) Busy() bool { return s.current != nil }

// Stop asks the job to end early. What it returns still arrives.
func (s *Slot) Stop() {
	if s.current != nil {
		s.current.cancel()
	}
}

// Drop stops the job and ignores it from now on.
func (s *Slot) Drop() {
	s.Stop()
	s.current = nil
}

// reportEvery keeps a chatty job from flooding the window's unbounded queue.
const reportEvery = 60 * time.Millisecond

// Report has the window run f shortly, unless a newer report overtakes it.
// It is for any goroutine.
func (j *Job) Report(f func()) {
	if j.pending.Swap(&f) == nil {
		j.slot.loop.After(reportEvery, func() {
			if latest := *j.pending.Swap(nil); j.slot.current == j {
				latest()
			}
		})
	}
}

// Pause waits for a while, and reports whether the job is still wanted.
func (j *Job) Pause(delay time.Duration) bool {
	select {
	case <-j.Done():
		return false
	case <-time.After(delay):
		return true
	}
}
