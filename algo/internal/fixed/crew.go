package fixed

import (
	"runtime"
	"sync/atomic"
	"time"
)

// crew shares rounds of jobs among threads. A round often takes less time than
// waking a thread does, so helpers stay awake a little while for the next one,
// and the caller never waits for a helper that has not taken a job.
type crew struct {
	current atomic.Pointer[round]
	// awake has an entry for each helper.
	awake []*atomic.Bool
}

type round struct {
	workers     []*worker
	job         func(*worker, int)
	jobs        int64
	taken, done atomic.Int64
}

// run does jobs 0 to n-1, begun in that order, with a thread for each worker.
func (c *crew) run(workers []*worker, n int, job func(*worker, int)) {
	r := &round{workers: workers, job: job, jobs: int64(n)}
	c.current.Store(r)
	for helper := range len(workers) - 1 {
		if helper == len(c.awake) {
			c.awake = append(c.awake, new(atomic.Bool))
		}
		if !c.awake[helper].Swap(true) {
			go c.help(helper+1, c.awake[helper])
		}
	}
	for r.work(workers[0]); r.done.Load() < r.jobs; {
		runtime.Gosched()
	}
}

func (c *crew) help(worker int, awake *atomic.Bool) {
	const linger = 500 * time.Microsecond
	defer awake.Store(false)
	var last *round
	for since := time.Now(); time.Since(since) < linger; runtime.Gosched() {
		if r := c.current.Load(); r != last && worker < len(r.workers) {
			r.work(r.workers[worker])
			last, since = r, time.Now()
		}
	}
}

func (r *round) work(w *worker) {
	for i := r.taken.Add(1) - 1; i < r.jobs; i = r.taken.Add(1) - 1 {
		if !w.task.Stopped() {
			r.job(w, int(i))
		}
		r.done.Add(1)
	}
}
