package work

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func newLoop() (*Loop, chan func()) {
	queue := make(chan func(), 1000)
	return NewLoop(func(f func()) { queue <- f }), queue
}

func TestALateResultIsDropped(t *testing.T) {
	loop, queue := newLoop()
	slot, release := loop.NewSlot(), make(chan struct{})
	var shown []string
	slot.Start(func(job *Job) func() {
		<-release
		job.Report(func() { shown = append(shown, "old progress") })
		return func() { shown = append(shown, "old") }
	})
	slot.Start(func(*Job) func() { return func() { shown = append(shown, "new") } })
	(<-queue)()
	close(release)
	(<-queue)()
	(<-queue)()
	assert.Equal(t, []string{"new"}, shown)
}

func TestAStoppedJobDeliversAndReportsAreThrottled(t *testing.T) {
	loop, queue := newLoop()
	slot, reports, latest, ended := loop.NewSlot(), 0, 0, false
	slot.Start(func(job *Job) func() {
		for i := range 10_000 {
			job.Report(func() { reports, latest = reports+1, i })
		}
		job.Pause(time.Hour)
		return func() { ended = true }
	})
	for latest < 9_999 {
		(<-queue)()
	}
	assert.Less(t, reports, 100)
	slot.Stop()
	for slot.Busy() {
		(<-queue)()
	}
	assert.True(t, ended)
}

func TestOrderedJobsOutliveTheWindow(t *testing.T) {
	loop, queue := newLoop()
	var order []int
	for i := range 5 {
		loop.InOrder(func(ctx context.Context) func() {
			if ctx.Err() == nil {
				order = append(order, i)
			}
			return func() { t.Error("reached a closed window") }
		})
	}
	loop.Close()
	loop.Wait()
	for len(queue) > 0 {
		(<-queue)()
	}
	assert.Equal(t, []int{0, 1, 2, 3, 4}, order)
}
