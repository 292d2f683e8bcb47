// Package ordered runs jobs on all cores, and prints their output in order.
package ordered

import (
	"io"
	"sync"
	"sync/atomic"
)

// maxHeld bounds the output that waits for its turn. A job that would exceed it
// waits instead, so memory does not grow with the number or size of the jobs.
const maxHeld = 8 << 20

// A Writer takes the output of one job.
type Writer interface {
	io.Writer
	// AwaitTurn returns when all earlier jobs are done.
	AwaitTurn()
}

// Run calls work(i, w) for each i below count, several at once. What they write reaches
// out in the order of i, and done(i) is called after it, never two at a time.
// Once a write to out has failed no more jobs start, and Run returns the error.
func Run(count, workers int, out io.Writer, work func(i int, w Writer), done func(i int)) error {
	q := &queue{out: out, done: done, jobs: make([]job, count)}
	q.turnChanged.L = &q.mutex
	var next atomic.Int64
	worker := func() {
		for i := int(next.Add(1)) - 1; i < count && !q.failed.Load(); i = int(next.Add(1)) - 1 {
			q.jobs[i].queue, q.jobs[i].index = q, i
			work(i, &q.jobs[i])
			q.finish(i)
		}
	}
	var helpers sync.WaitGroup
	for range min(workers, count) - 1 {
		helpers.Go(worker)
	}
	worker()
	helpers.Wait()
	return q.err
}

type queue struct {
	out    io.Writer
	done   func(int)
	failed atomic.Bool

	mutex       sync.Mutex // guards the rest
	turnChanged sync.Cond
	jobs        []job
	turn        int // the job whose output goes straight out
	held        int
	err         error
}

type job struct {
	queue    *queue
	index    int
	held     []byte
	finished bool
}

func (j *job) Write(p []byte) (int, error) {
	q := j.queue
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for q.turn != j.index && q.held+len(p) > maxHeld && q.err == nil {
		q.turnChanged.Wait()
	}
	if q.turn == j.index {
		q.write(p)
	} else {
		j.held = append(j.held, p...)
		q.held += len(p)
	}
	return len(p), q.err
}

func (j *job) AwaitTurn() {
	q := j.queue
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for q.turn != j.index && q.err == nil {
		q.turnChanged.Wait()
	}
}

func (q *queue) write(p []byte) {
	if q.err != nil || len(p) == 0 {
		return
	}
	if _, q.err = q.out.Write(p); q.err != nil {
		q.failed.Store(true)
		q.turnChanged.Broadcast()
	}
}

// finish passes the turn on, as far as the jobs are finished.
func (q *queue) finish(i int) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.jobs[i].finished = true
	for q.turn < len(q.jobs) && q.jobs[q.turn].finished {
		q.done(q.turn)
		if q.turn++; q.turn < len(q.jobs) {
			next := &q.jobs[q.turn]
			q.write(next.held)
			q.held -= len(next.held)
			next.held = nil
		}
	}
	q.turnChanged.Broadcast()
}
