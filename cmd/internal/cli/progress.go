package cli

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"
)

const (
	quietStart = 500 * time.Millisecond // a short run shows nothing
	redrawGap  = 100 * time.Millisecond
	barWidth   = 30
)

// A Progress draws a bar on standard error. A nil one does nothing.
type Progress struct {
	noun  string
	total int

	mutex    sync.Mutex
	done     int
	nextDraw time.Time
	isShown  bool
}

// NewProgress returns nil unless standard error is a terminal, and there
// is more than one thing to do.
func NewProgress(total int, noun string) *Progress {
	if total < 2 || !IsTerminal(os.Stderr) {
		return nil
	}
	return &Progress{noun: noun, total: total, nextDraw: time.Now().Add(quietStart)}
}

// Step counts one more thing as done.
func (p *Progress) Step() {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.done++; time.Now().After(p.nextDraw) {
		p.nextDraw, p.isShown = time.Now().Add(redrawGap), true
		fmt.Fprintf(os.Stderr, "\r[%-*s] %d of %d %s", barWidth, strings.Repeat("=", barWidth*p.done/p.total), p.done, p.total, p.noun)
	}
}

// Clear removes the bar, until a later Step draws it again.
func (p *Progress) Clear() {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.isShown {
		p.isShown = false
		fmt.Fprint(os.Stderr, "\r\x1b[K")
	}
}
