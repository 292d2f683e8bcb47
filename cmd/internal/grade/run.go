package grade

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/display"
)

const (
	maxOutput = 16 << 20
	maxStderr = 2 << 10 // that is kept for feedback
	// linger is how long output may stay open after the program has ended.
	linger = time.Second
)

// SplitCommand splits a command into words, obeying quotes as a shell does. A
// backslash escapes only a quote or a blank, so Windows paths need no doubling.
func SplitCommand(command string) ([]string, error) {
	var words []string
	var word []byte
	quote, inWord := byte(0), false
	for i := 0; i < len(command); i++ {
		switch c := command[i]; {
		case c == '\\' && quote != '\'' && i+1 < len(command) && isEscapable(command[i+1], quote):
			i++
			word, inWord = append(word, command[i]), true
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote, inWord = c, true
		case quote != 0 || c != ' ' && c != '\t' && c != '\n':
			word, inWord = append(word, c), true
		case inWord:
			words, word, inWord = append(words, string(word)), nil, false
		}
	}
	if inWord {
		words = append(words, string(word))
	}
	switch {
	case quote != 0:
		return nil, fmt.Errorf("the command lacks a closing %c", quote)
	case len(words) == 0:
		return nil, errors.New("the command is empty")
	}
	return words, nil
}

func isEscapable(c, quote byte) bool { return c == '"' || quote == 0 && (c == '\'' || c == ' ') }

// A run is what came of running a program once.
type run struct {
	stdout, stderr string
	status         int
	failure        string // why it costs the test, if it does
}

func (g *Grader) run(ctx context.Context, folder, test string) run {
	if ctx.Err() != nil {
		return run{failure: interrupted}
	}
	cmd, err := g.command(folder, test)
	if err != nil {
		return run{failure: err.Error()}
	}
	if file, ok := cmd.Stdin.(*os.File); ok {
		defer func() { _ = file.Close() }() // it was only read
	}
	stdout, stderr, err := start(cmd)
	if err != nil {
		return run{failure: "the program could not be started: " + err.Error()}
	}
	failure := g.supervise(ctx, cmd, stdout, stderr)
	r := run{stdout.finish(), stderr.finish(), cmd.ProcessState.ExitCode(), failure}
	switch {
	case r.failure != "":
	case len(r.stdout) > maxOutput:
		r.failure = flooded
	case crashed(cmd.ProcessState):
		r.failure = "the program crashed (" + cmd.ProcessState.String() + ")"
	case !utf8.ValidString(r.stdout):
		r.failure = fmt.Sprintf("line %d of the output is not valid UTF-8", firstInvalidLine(r.stdout))
	}
	return r
}

const (
	flooded     = "the program printed more output than the limit of 16 MiB, and was stopped"
	interrupted = "grading was interrupted"
)

func (g *Grader) command(folder, test string) (*exec.Cmd, error) {
	words, named := make([]string, len(g.Command)), false
	for i, word := range g.Command {
		words[i], named = strings.ReplaceAll(word, "{}", test), named || strings.Contains(word, "{}")
	}
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir = folder
	ownGroup(cmd)
	if named {
		return cmd, nil
	}
	input, err := os.Open(test)
	cmd.Stdin = input
	return cmd, err
}

// supervise waits for the program, then ends its whole process group. It returns
// the reason if that had to be done early.
func (g *Grader) supervise(ctx context.Context, cmd *exec.Cmd, stdout, stderr *capture) (failure string) {
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // the status is in cmd.ProcessState
		close(exited)
	}()
	select {
	case <-exited:
		if !stdout.closesWithin(linger) || !stderr.closesWithin(linger) {
			failure = "the program left a child process running, which was stopped"
		}
	case <-stdout.full:
		failure = flooded
	case <-time.After(g.Timeout):
		failure = "the program timed out after " + g.Timeout.String() + ", and was stopped"
	case <-ctx.Done():
		failure = interrupted
	}
	killGroup(cmd.Process)
	<-exited
	return failure
}

// A capture reads one of a program's outputs, and keeps the start of it.
type capture struct {
	pipe       *os.File
	text       strings.Builder
	full, done chan struct{}
}

func start(cmd *exec.Cmd) (stdout, stderr *capture, err error) {
	stdout, out, err := newCapture(maxOutput + 1)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = out.Close() }() // the program has its own copy
	stderr, errOut, err := newCapture(maxStderr)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = errOut.Close() }()
	cmd.Stdout, cmd.Stderr = out, errOut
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

func firstInvalidLine(text string) int {
	number := 1
	for line := range strings.Lines(text) {
		if !utf8.ValidString(line) {
			break
		}
		number++
	}
	return number
}

// remarks are for a student whose test has failed.
func (r run) remarks() string {
	const mostLines = 5
	text := ""
	if r.status > 0 {
		text = fmt.Sprintf("The exit status was %d, which costs nothing by itself.\n", r.status)
	}
	if lines := SplitLines(r.stderr); len(lines) > 0 {
		text += "Standard error began:\n"
		for _, line := range lines[:min(len(lines), mostLines)] {
			text += "  " + display.String(abridge(line)) + "\n"
		}
	}
	return text
}
