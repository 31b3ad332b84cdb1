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
	workers []*worker
	job     func(*worker, int)
	shares  []share
	left    atomic.Int64
}

// share is a run of jobs. Neighbouring jobs have much in common, so they are
// best done by one thread, in order.
type share struct {
	next atomic.Int64
	end  int64
}

// run does jobs 0 to n-1, with a thread for each worker.
func (c *crew) run(workers []*worker, n int, job func(*worker, int)) {
	r := &round{workers: workers, job: job, shares: make([]share, len(workers))}
	for i := range r.shares {
		r.shares[i].next.Store(int64(i * n / len(workers)))
		r.shares[i].end = int64((i + 1) * n / len(workers))
	}
	r.left.Store(int64(n))
	c.current.Store(r)
	for helper := range len(workers) - 1 {
		if helper == len(c.awake) {
			c.awake = append(c.awake, new(atomic.Bool))
		}
		if !c.awake[helper].Swap(true) {
			go c.help(helper+1, c.awake[helper])
		}
	}
	for r.work(0); r.left.Load() > 0; {
		runtime.Gosched()
	}
}

func (c *crew) help(worker int, awake *atomic.Bool) {
	const linger = 500 * time.Microsecond
	defer awake.Store(false)
	var last *round
	for since := time.Now(); time.Since(since) < linger; runtime.Gosched() {
		if r := c.current.Load(); r != last && worker < len(r.workers) {
			r.work(worker)
			last, since = r, time.Now()
		}
	}
}

// work does a worker's own share of the jobs, and then helps with the others'.
func (r *round) work(worker int) {
	w := r.workers[worker]
	for k := range r.shares {
		share := &r.shares[(worker+k)%len(r.shares)]
		for i := share.next.Add(1) - 1; i < share.end; i = share.next.Add(1) - 1 {
			if !w.task.Stopped() {
				r.job(w, int(i))
			}
			r.left.Add(-1)
		}
	}
}
