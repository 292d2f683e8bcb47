package grade

import (
	"context"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const (
	maxOutput = 16 << 20
	maxStderr = 2 << 10 // that is kept for feedback
	// linger is how long output may stay open after the program has ended.
	linger = time.Second
)

// A Program is a command, and the way in which it is run.
type Program struct {
	Command []string // from SplitCommand
	Timeout time.Duration
	Stderr  StderrUse
	Account *Account // nil for the grader's own
	Parts   []Part
	Input   string // the name by which it finds the test in its own folder, if it does
}

// A StderrUse says whether standard error counts as a part of standard output.
type StderrUse uint8

// The uses.
const (
	Apart  StderrUse = iota
	Merged           // in the order written
	Appended
)

// A run is what came of running a program once.
type run struct {
	output, stderr string
	status         int
	failure        string   // why it costs the test, if it does
	results        []result // by part
}

const (
	flooded    = "the program printed more output than the limit of 16 MiB, and was stopped"
	leftAChild = "the program left a child process running, which was stopped"
	outOfTime  = "not run, because grading had to end"
)

func (p *Program) mentions(placeholder string) bool {
	return slices.ContainsFunc(p.Command, func(word string) bool { return strings.Contains(word, placeholder) })
}

// runOn runs the program on a copy of a test.
func (p *Program) runOn(ctx context.Context, folder string, copies *mirror, test string) run {
	if ctx.Err() != nil {
		return run{failure: outOfTime}
	}
	copied, text, err := copies.copyOf(test)
	if err != nil {
		return run{failure: "the test could not be copied: " + err.Error()}
	}
	place, err := p.prepare(folder, text)
	if err != nil {
		return run{failure: "the program's folder could not be prepared: " + err.Error()}
	}
	defer place.restore()
	r := p.runOnFile(ctx, folder, copied)
	r.output, r.stderr = copies.disguise(r.output, copied, test), copies.disguise(r.stderr, copied, test)
	for _, part := range p.Parts {
		got := r.result(part, place)
		got.text = copies.disguise(got.text, copied, test)
		r.results = append(r.results, got)
	}
	return r
}

func (p *Program) runOnFile(ctx context.Context, folder, test string) run {
	var out *outFile
	placeholders := []string{"{}", test}
	if p.mentions("{out}") {
		var err error
		if out, err = newOutFile(p.Account); err != nil {
			return run{failure: "no file could be made for {out}: " + err.Error()}
		}
		defer out.remove()
		placeholders = append(placeholders, "{out}", out.path())
	}
	cmd := p.command(folder, strings.NewReplacer(placeholders...))
	if !p.mentions("{}") {
		input, err := os.Open(test)
		if err != nil {
			return run{failure: err.Error()}
		}
		defer func() { _ = input.Close() }() // it was only read
		cmd.Stdin = input
	}
	return p.execute(ctx, cmd, out)
}

func (p *Program) command(folder string, placeholders *strings.Replacer) *exec.Cmd {
	words := make([]string, len(p.Command))
	for i, word := range p.Command {
		words[i] = placeholders.Replace(word)
	}
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir = folder
	isolate(cmd, p.Account)
	return cmd
}

// execute takes the output from out, unless that is nil.
func (p *Program) execute(ctx context.Context, cmd *exec.Cmd, out *outFile) run {
	if ctx.Err() != nil {
		return run{failure: outOfTime}
	}
	stderrLimit := int64(maxStderr)
	if p.Stderr != Apart || p.grades(Stderr) {
		stderrLimit = maxOutput + 1
	}
	stdout, stderr, err := start(cmd, p.Stderr == Merged && out == nil, stderrLimit)
	if err != nil {
		return run{failure: "the program could not be started: " + err.Error()}
	}
	failure := p.supervise(ctx, cmd, stdout, stderr, out)
	r := run{output: stdout.finish(), stderr: stderr.finish(), status: cmd.ProcessState.ExitCode(), failure: failure}
	if out != nil {
		r.output, err = out.read()
	}
	if p.Stderr != Apart {
		r.output, r.stderr = r.output+r.stderr, ""
	}
	switch {
	case r.failure != "":
	case len(r.output) > maxOutput:
		r.failure = flooded
	case crashed(cmd.ProcessState):
		r.failure = "the program crashed (" + cmd.ProcessState.String() + ")"
	case err != nil:
		r.failure = err.Error()
	}
	return r
}

// supervise waits for the program, then ends its whole process group. It returns
// the reason if that had to be done early.
func (p *Program) supervise(ctx context.Context, cmd *exec.Cmd, stdout, stderr *capture, out *outFile) (failure string) {
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // the status is in cmd.ProcessState
		close(exited)
	}()
	select {
	case <-exited:
		if !stdout.closesWithin(linger) || !stderr.closesWithin(linger) {
			failure = leftAChild
		}
	case <-stdout.full:
		failure = flooded
	case <-out.overflows(exited):
		failure = flooded
	case <-time.After(p.Timeout):
		failure = "the program timed out after " + p.Timeout.String() + ", and was stopped"
	case <-ctx.Done():
		failure = outOfTime
	}
	killGroup(cmd.Process)
	<-exited
	return failure
}

func (r run) stderrStart() string {
	const mostShown = 5
	lines := SplitLines(r.stderr[:min(len(r.stderr), maxStderr)])
	if len(lines) == 0 {
		return ""
	}
	return "Standard error began:\n" + indented(lines[:min(len(lines), mostShown)])
}
