package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/grade"
)

type gradeCommand struct {
	Tests        []string      `arg:"" name:"test" help:"Test files, or folders of them."`
	Command      string        `name:"run" required:"" placeholder:"COMMAND" help:"The student's program. {} stands for the test's path; without it the test is standard input. {out} stands for a file that is graded in place of standard output. No shell is used."`
	Stderr       bool          `help:"Grade standard error too, merged in the order written."`
	StderrAfter  bool          `help:"Grade standard error too, after all of standard output."`
	Input        string        `placeholder:"NAME" help:"A test is a folder that holds a file of this name. The program finds a copy in its working folder."`
	Deadline     time.Duration `placeholder:"TIME" help:"End the whole run within this time, with a report. Tests that were not run earn nothing."`
	Timeout      time.Duration `default:"10s" help:"The time allowed for one test."`
	Submissions  string        `relative:"" placeholder:"PATH" help:"Grade a class: the zip that Canvas, Moodle or Gradescope delivers, or a folder with a folder or zip for each student."`
	Build        string        `placeholder:"COMMAND" help:"Run this first in each submission. If it fails, the score is zero and the student gets its output."`
	BuildTimeout time.Duration `default:"2m" help:"The time allowed for a build."`
	User         string        `placeholder:"NAME" help:"Build and run submissions as this user. Needs root."`

	answerFlags `group:"Flags for the course's own answers:"`

	IgnoreSpace  bool     `group:"Scoring flags:" help:"Blanks within a line do not matter."`
	IgnoreCase   bool     `group:"Scoring flags:" help:"Letter case does not matter."`
	Tolerance    float64  `group:"Scoring flags:" placeholder:"X" help:"Numbers may differ by X."`
	AllOrNothing bool     `group:"Scoring flags:" help:"A test with any difference earns nothing."`
	Points       *float64 `group:"Scoring flags:" placeholder:"N" help:"Scale the total to N."`
	Weight       []string `group:"Scoring flags:" sep:"none" placeholder:"PATTERN=W" help:"Tests whose names match are worth W, not 1."`
	Part         []string `group:"Scoring flags:" sep:"none" placeholder:"NAME[=W]" help:"Grade these apart, and average by weight: stdout, stderr, status, or a file that the program writes."`
	Hidden       []string `group:"Scoring flags:" sep:"none" placeholder:"PATTERN" help:"Give no feedback on tests whose names match."`

	Report    string `group:"Report flags:" enum:"text,gradescope,autolab,junit,csv" default:"text" placeholder:"FORMAT" help:"text, gradescope, autolab, junit or csv."`
	Out       string `group:"Report flags:" relative:"" placeholder:"FILE" help:"Write the report here, atomically."`
	Feedback  string `group:"Report flags:" relative:"" placeholder:"DIR" help:"Also write each submission's text report to DIR/NAME.txt."`
	Gradebook string `group:"Report flags:" relative:"" placeholder:"FILE.csv" help:"With --report csv: the platform's own export, which is written with the scores in --column."`
	Column    string `group:"Report flags:" placeholder:"NAME" help:"The heading of that column."`
	Problem   string `group:"Report flags:" default:"Correctness" help:"The name of the problem in Autolab."`

	streamFlags `group:"Flags for the expected output:"`
	scanFlags   `group:"Scanning flags:"`
}

func (gradeCommand) Help() string {
	return `A test earns the lines that align with the expected output, over the lines of the longer side.
This is no sandbox: the student's program runs with your rights, or with those of --user.

Examples:

  tokdump grade --run './scanner {}' tests
  tokdump grade --run 'python3 scan.py' --template course.tmpl --points 100 tests
  tokdump grade --run './scanner {}' --submissions class --report csv --out grades.csv tests
  tokdump grade --run './scanner {}' --reference 'solution/scanner {}' --build make --submissions class --feedback out tests
  tokdump grade --run './checker {}' --reference 'tokdump check --semantics --format kinds {}' tests
  tokdump grade --config course.toml --submissions submissions.zip --report csv --gradebook export.csv --column Scanner tests`
}

func isAmount(x float64) bool { return x >= 0 && !math.IsInf(x, 0) }

func (c *gradeCommand) checkFlags() error {
	switch {
	case c.Timeout <= 0 || c.BuildTimeout <= 0:
		return errors.New("--timeout and --build-timeout must be more than 0")
	case c.Deadline < 0:
		return errors.New("--deadline must be more than 0")
	case c.Stderr && c.StderrAfter:
		return errors.New("--stderr merges standard error and --stderr-after appends it; give one of them")
	case c.Input != "" && (!filepath.IsLocal(c.Input) || filepath.Base(c.Input) != c.Input):
		return fmt.Errorf("--input needs the name of a file, such as input.txt, not %q", c.Input)
	case (c.Gradebook == "") != (c.Column == ""):
		return errors.New("--gradebook and --column go together")
	case c.Gradebook != "" && (c.Report != "csv" || c.Submissions == ""):
		return errors.New("--gradebook needs --submissions and --report csv")
	case isSameFile(c.Out, c.Submissions):
		return fmt.Errorf("--out would replace the class %s", c.Submissions)
	case !isAmount(c.Tolerance):
		return errors.New("--tolerance must be 0 or more")
	case c.Points != nil && (!isAmount(*c.Points) || *c.Points == 0):
		return errors.New("--points must be more than 0")
	case c.Submissions != "" && (c.Report == "gradescope" || c.Report == "autolab"):
		return fmt.Errorf("--report %s is for one submission; for a class choose text, csv or junit", c.Report)
	}
	return cmp.Or(c.checkAnswerFlags(c.Input != ""), cli.CheckOutput(c.Out))
}

func (c *gradeCommand) Run(parsed *kong.Context) error {
	ctx, stop := c.lifetime()
	defer stop()
	grader, err := c.grader()
	if err != nil {
		return err
	}
	roll, err := c.openClass()
	if err != nil {
		return err
	}
	defer roll.Close()
	if grader.Tests, err = c.loadTests(parsed, grader.Program.Parts); err != nil {
		return err
	}
	if grader.Mirrors, err = grade.NewMirrors(grader.Tests); err != nil {
		return err
	}
	defer grader.Mirrors.Close()
	if err := cmp.Or(c.findAnswers(ctx, grader), c.prepareFeedback(roll, grader)); err != nil {
		return err
	}
	graded, errFeedback := c.gradeAll(ctx, grader, roll)
	if isInterrupted(ctx) {
		return errors.Join(errors.New("interrupted; no report was written, but the feedback that was finished stays"), errFeedback)
	}
	return errors.Join(c.report(roll, graded), errFeedback)
}

// lifetime ends at a signal, or a little before the deadline. The programs have process
// groups of their own, which the terminal's signals do not reach.
func (c *gradeCommand) lifetime() (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT}
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	if c.Deadline == 0 {
		return ctx, stop
	}
	const timeToReport = 5 * time.Second
	ctx, cancel := context.WithTimeout(ctx, c.Deadline-min(c.Deadline/10, timeToReport))
	return ctx, func() {
		cancel()
		stop()
	}
}

func isOver(ctx context.Context) bool { return ctx.Err() != nil }

func isInterrupted(ctx context.Context) bool { return errors.Is(ctx.Err(), context.Canceled) }

// grader returns what the flags ask for, but for the tests.
func (c *gradeCommand) grader() (g *grade.Grader, err error) {
	if err := c.checkFlags(); err != nil {
		return nil, err
	}
	g = &grade.Grader{
		Program: grade.Program{Timeout: c.Timeout, Input: c.Input},
		Rules:   grade.Rules{IgnoreSpace: c.IgnoreSpace, IgnoreCase: c.IgnoreCase, Tolerance: c.Tolerance, AllOrNothing: c.AllOrNothing},
	}
	if c.Stderr {
		g.Program.Stderr = grade.Merged
	} else if c.StderrAfter {
		g.Program.Stderr = grade.Appended
	}
	if g.Program.Parts, err = c.parts(); err != nil {
		return nil, err
	}
	if c.User != "" {
		if g.Program.Account, err = grade.FindAccount(c.User); err != nil {
			return nil, fmt.Errorf("--user: %w", err)
		}
	}
	if g.Program.Command, err = splitCommand("--run", c.Command); err != nil || c.Build == "" {
		return g, err
	}
	g.Build = &grade.Program{Timeout: c.BuildTimeout, Stderr: grade.Merged, Account: g.Program.Account}
	if g.Build.Command, err = splitCommand("--build", c.Build); err != nil {
		return nil, err
	}
	if tool := g.Build.Command[0]; filepath.Base(tool) == tool { // no student is to blame if it is missing
		if _, err := exec.LookPath(tool); errors.Is(err, exec.ErrNotFound) {
			return nil, fmt.Errorf("--build: %s is not installed; for a file of the submission, write ./%[1]s", tool)
		}
	}
	return g, nil
}

func splitCommand(flag, command string) ([]string, error) {
	words, err := grade.SplitCommand(command)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	warnOfShellSyntax(flag, command)
	return words, nil
}

// warnOfShellSyntax catches ./scanner < {}, which would leave every student's
// program without input. A command with quotes may well start a shell itself.
func warnOfShellSyntax(flag, command string) {
	for word := range strings.FieldsSeq(command) {
		if strings.ContainsAny(word, `'"`) {
			return
		}
		if strings.ContainsAny(word[:1], "<>|&;") || strings.HasPrefix(word, "2>") {
			program.Complain(fmt.Errorf("warning: %s uses no shell, so %s is only an argument; use sh -c, or leave out {} to give a test as standard input", flag, word))
			return
		}
	}
}

// parts returns standard output alone, unless --part is given.
func (c *gradeCommand) parts() (parts []grade.Part, err error) {
	total := 0.0
	for _, flag := range c.Part {
		name, weight, hasWeight := strings.Cut(flag, "=")
		part := grade.Part{Name: name, Weight: 1}
		if hasWeight {
			part.Weight, err = strconv.ParseFloat(weight, 64)
		}
		switch {
		case err != nil || !isAmount(part.Weight) || !filepath.IsLocal(name) || name == ".":
			return nil, fmt.Errorf("--part needs stdout, stderr, status or a file in the program's folder, and perhaps a weight, as in stderr=2, not %q", flag)
		case slices.ContainsFunc(parts, func(other grade.Part) bool { return other.Name == name }):
			return nil, fmt.Errorf("--part %s is given twice", name)
		case name == grade.Stderr && (c.Stderr || c.StderrAfter):
			return nil, errors.New("--part stderr grades it apart, so it goes without --stderr and --stderr-after")
		}
		parts, total = append(parts, part), total+part.Weight
	}
	if len(parts) == 0 {
		return []grade.Part{{Name: grade.Stdout, Weight: 1}}, nil
	} else if total == 0 {
		return nil, errors.New("--part leaves no part worth anything")
	}
	return parts, nil
}
