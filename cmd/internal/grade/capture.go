package grade

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
)

// A capture reads one of a program's outputs, and keeps the start of it.
type capture struct {
	pipe       *os.File
	text       strings.Builder
	full, done chan struct{}
}

// start starts a program. If its outputs are merged they share a pipe, which keeps
// their order.
func start(cmd *exec.Cmd, isMerged bool, stderrLimit int64) (stdout, stderr *capture, err error) {
	stdout, out, err := newCapture(maxOutput + 1)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = out.Close() }() // the program has its own copy
	stderr, errOut, err := newCapture(stderrLimit)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = errOut.Close() }()
	if cmd.Stdout, cmd.Stderr = out, errOut; isMerged {
		cmd.Stderr = out
	}
	return stdout, stderr, cmd.Start()
}

func newCapture(limit int64) (*capture, *os.File, error) {
	r, w, err := os.Pipe()
	if err != nil {
		return nil, nil, err
	}
	c := &capture{pipe: r, full: make(chan struct{}), done: make(chan struct{})}
	go func() {
		if n, _ := io.CopyN(&c.text, r, limit); n == limit {
			close(c.full)
			_, _ = io.Copy(io.Discard, r) // so that the program is not held up
		}
		_ = r.Close()
		close(c.done)
	}()
	return c, w, nil
}

func (c *capture) closesWithin(wait time.Duration) bool {
	select {
	case <-c.done:
		return true
	case <-time.After(wait):
		return false
	}
}

// finish stops reading, even if a process that left the group holds the pipe.
func (c *capture) finish() string {
	_ = c.pipe.Close()
	if !c.closesWithin(linger) {
		return ""
	}
	return c.text.String()
}
