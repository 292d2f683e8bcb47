package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/syntax"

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
	inputs    []input
	opener    *opener
	out       *bufio.Writer
	color     bool
	screen    *screen
	isListing bool // the output itself says what was not checked
	glances   bool // at a file that is not checked in full, to say whether it has deeper mistakes
	workers   int  // 1 for jobs that share something
	status    cli.Status
}

func (s *sources) batch(context *kong.Context) (*batch, error) {
	opener, err := s.opener(context)
	if err != nil {
		return nil, err
	}
	opener.trustsNames = len(s.Files) > 100
	signal.Ignore(syscall.SIGPIPE) // so that a closed pipe is a failed write, with that exit status
	out, color := cli.Output(s.Color)
	b := &batch{inputs: opener.expand(s.Files), opener: opener, screen: &screen{Writer: out}, color: color, workers: runtime.GOMAXPROCS(0)}
	b.out = bufio.NewWriterSize(b.screen, 32<<10)
	return b, nil
}

// A job reads one scanner to its end, and writes the result.
type job func(s *scan.Scanner, w *slot) error

// A slot is one file's place in the output.
type slot struct {
	ordered.Writer
	isFirst bool
	unit    *syntax.Unit // that the job's scanner replays, if the file has been parsed
	then    func()       // if a job sets it, it is called in the order of the files

	errors   int
	doubts   []scan.Guess
	unparsed error
	remarks  []string // for standard error
	err      error
}

// run does the job for every input, on all cores, with the output in order.
// Trouble with one file is reported, and does not stop the others.
func (b *batch) run(do job) {
	slots := make([][]slot, len(b.inputs))
	progress := cli.NewProgress(len(b.inputs), "files")
	b.screen.progress = progress
	defer progress.Clear()
	// A failed write stays in b.out, and finish reports it.
	_ = ordered.Run(len(b.inputs), b.workers, b.out, func(i int, w ordered.Writer) {
		slots[i] = b.process(b.inputs[i], do, slot{Writer: w, isFirst: i == 0})
	}, func(i int) {
		if progress != nil && b.out.Flush() == nil { // so that the bar starts on a fresh line
			progress.Step()
		}
		for j := range slots[i] {
			b.conclude(&slots[i][j])
		}
		slots[i] = nil
	})
}

// process does the job for a file or, if that proves to be a folder with the name
// of one, for each file in it.
func (b *batch) process(in input, do job, blank slot) []slot {
	slots := []slot{blank}
	s, unit, err := b.opener.open(in)
	if err == nil {
		var glanced *scan.Recording
		if slots[0].unit = unit; unit == nil && b.glances {
			glanced = glance(s)
		} else if b.glances {
			glanceAtNames(s, unit)
		}
		if unchecked := s.Findings().Unchecked; unchecked != "" && !b.isListing {
			slots[0].remarks = []string{s.Main().Name + ": " + unchecked}
		}
		err = do(s, &slots[0])
		slots[0].errors, _ = s.Counts()
		slots[0].doubts, slots[0].unparsed = s.Guesses(), s.Unparsed()
		if s.Close(); unit != nil {
			slots[0].unit = nil
			unit.Release()
		} else if glanced != nil {
			glanced.Release()
		}
	} else if in.err == nil && isFolder(in.path) {
		slots = nil
		for _, in := range b.opener.sourcesIn(in.path) {
			slots, blank.isFirst = append(slots, b.process(in, do, blank)...), false
		}
		return slots
	}
	slots[0].err = err
	return slots
}

func (b *batch) conclude(s *slot) {
	if s.errors > 0 {
		b.status = max(b.status, cli.No)
	}
	if s.err == nil && s.then != nil {
		s.then()
	}
	for _, guess := range s.doubts {
		if guess.Doubt != "" {
			b.complain(doubt(guess))
		}
	}
	if s.unparsed != nil && s.err == nil {
		b.complain(s.unparsed)
	}
	for _, remark := range s.remarks {
		b.complain(errors.New(remark))
	}
	if s.err != nil {
		b.complain(s.err)
		b.status = cli.Trouble
	}
}

func doubt(g scan.Guess) error {
	return fmt.Errorf("%s: read as %s (%s); give %s to be sure", g.File, g.Value, g.Doubt, g.Flag)
}

func (b *batch) complain(err error) {
	if b.out.Flush() == nil {
		b.screen.progress.Clear()
		program.Complain(err)
	}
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
	b.run(do)
	return b.finish()
}

// apart puts a separator between the listings of two files.
func apart(separator string, do job) job {
	return func(s *scan.Scanner, w *slot) error {
		if !w.isFirst {
			if _, err := io.WriteString(w, separator); err != nil {
				return err
			}
		}
		return do(s, w)
	}
}

// nameAmongSeveral heads the output for a file, in a format that does not name it.
func (b *batch) nameAmongSeveral(w *slot, file *scan.File) {
	if len(b.inputs) > 1 {
		_, _ = fmt.Fprintln(w, display.String(file.Name)+":") // finish reports a failed write
	}
}

// withMistakes makes a job of one that shows a unit, and sends its diagnostics to standard error.
func (b *batch) withMistakes(limit limitFlag, show func(w *slot) error) job {
	return func(s *scan.Scanner, w *slot) error {
		if err := show(w); err != nil {
			return err
		}
		var mistakes bytes.Buffer
		w.then = func() {
			if b.out.Flush() == nil {
				_, _ = mistakes.WriteTo(os.Stderr) // there is nowhere to report that
			}
		}
		return listing.Check(&mistakes, s, listing.Options{MaxErrors: int(limit.MaxErrors)})
	}
}
