package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/ordered"
	"github.com/tokdump/tokdump/scan"
)

// sources are the operands and flags of a command that scans files.
type sources struct {
	Files     []string `arg:"" name:"file" help:"Source files, folders of them, or - for standard input."`
	scanFlags `group:"Scanning flags:"`
}

// A batch is a run over some files.
type batch struct {
	inputs  []input
	opener  *opener
	out     *bufio.Writer
	color   bool
	screen  *screen
	workers int // 1 for jobs that share something
	status  cli.Status
}

func (s *sources) batch(context *kong.Context) (*batch, error) {
	opener, err := s.opener(context)
	if err != nil {
		return nil, err
	}
	signal.Ignore(syscall.SIGPIPE) // so that a closed pipe is a failed write, with that exit status
	out, color := cli.Output(s.Color)
	b := &batch{inputs: opener.expand(s.Files), opener: opener, screen: &screen{Writer: out}, color: color, workers: runtime.GOMAXPROCS(0)}
	b.out = bufio.NewWriterSize(b.screen, 32<<10)
	return b, nil
}

// A job reads one scanner to its end, and writes the result for input i.
type job func(i int, s *scan.Scanner, w io.Writer) error

// run does the job for every input, on all cores, with the output in order.
// If then is not nil, it is called in order for each job that succeeded.
// Trouble with one file is reported, and does not stop the others.
func (b *batch) run(do job, then func(i int)) {
	type outcome struct {
		errors int
		err    error
	}
	outcomes := make([]outcome, len(b.inputs))
	progress := cli.NewProgress(len(b.inputs), "files")
	b.screen.progress = progress
	defer progress.Clear()
	// A failed write stays in b.out, and finish reports it.
	_ = ordered.Run(len(b.inputs), b.workers, b.out, func(i int, w io.Writer) {
		s, err := b.opener.open(b.inputs[i])
		if err == nil {
			err = do(i, s, w)
			outcomes[i].errors, _ = s.Counts()
			s.Close()
		}
		outcomes[i].err = err
	}, func(i int) {
		if progress != nil && b.out.Flush() == nil { // so that the bar starts on a fresh line
			progress.Step()
		}
		if outcomes[i].errors > 0 {
			b.status = max(b.status, cli.No)
		}
		if outcomes[i].err == nil && then != nil {
			then(i)
		}
		if outcomes[i].err != nil && b.out.Flush() == nil {
			progress.Clear()
			program.Complain(outcomes[i].err)
			b.status = cli.Trouble
		}
	})
}

// A screen takes the progress bar away before it writes results.
type screen struct {
	io.Writer
	progress *cli.Progress
}

func (s *screen) Write(p []byte) (int, error) {
	s.progress.Clear()
	return s.Writer.Write(p)
}

// finish flushes the output, and returns the exit status.
func (b *batch) finish() error {
	if err := b.out.Flush(); errors.Is(err, syscall.EPIPE) {
		return cli.Trouble // the reader has seen enough, as head does; that needs no message
	} else if err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return b.status
}

// finishAfter is finish for a command whose last step may have failed.
func (b *batch) finishAfter(err error) error {
	if err != nil && b.out.Flush() == nil {
		return err
	}
	return b.finish()
}

// runAll is run and finish, for a command with nothing to add at the end.
func (b *batch) runAll(do job) error {
	b.run(do, nil)
	return b.finish()
}

// apart puts a separator between the listings of two files.
func apart(separator string, do job) job {
	return func(i int, s *scan.Scanner, w io.Writer) error {
		if i > 0 {
			if _, err := io.WriteString(w, separator); err != nil {
				return err
			}
		}
		return do(i, s, w)
	}
}
