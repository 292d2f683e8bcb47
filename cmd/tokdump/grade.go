package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/grade"
	"github.com/tokdump/tokdump/cmd/internal/ordered"
)

type gradeCommand struct {
	Tests        []string      `arg:"" name:"test" help:"Test files, or folders of them."`
	Command      string        `name:"run" required:"" placeholder:"COMMAND" help:"The student's scanner. {} stands for the test's path; without it the test is standard input. {out} stands for a file that is graded in place of standard output. No shell is used."`
	Stderr       bool          `help:"Grade standard error too, merged in the order written."`
	Timeout      time.Duration `default:"10s" help:"The time allowed for one test."`
	Submissions  string        `relative:"" placeholder:"DIR" help:"Grade a class: build and run in each folder of DIR."`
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
	Hidden       []string `group:"Scoring flags:" sep:"none" placeholder:"PATTERN" help:"Give no feedback on tests whose names match."`

	Report   string `group:"Report flags:" enum:"text,gradescope,autolab,junit,csv" default:"text" placeholder:"FORMAT" help:"text, gradescope, autolab, junit or csv."`
	Out      string `group:"Report flags:" relative:"" placeholder:"FILE" help:"Write the report here, atomically."`
	Feedback string `group:"Report flags:" relative:"" placeholder:"DIR" help:"Also write each submission's text report to DIR/NAME.txt."`
	Problem  string `group:"Report flags:" default:"Correctness" help:"The name of the problem in Autolab."`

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
  tokdump grade --config course.toml tests`
}

func isAmount(x float64) bool { return x >= 0 && !math.IsInf(x, 0) }

func (c *gradeCommand) checkFlags() error {
	switch {
	case c.Timeout <= 0 || c.BuildTimeout <= 0:
		return errors.New("--timeout and --build-timeout must be more than 0")
	case !isAmount(c.Tolerance):
		return errors.New("--tolerance must be 0 or more")
	case c.Points != nil && (!isAmount(*c.Points) || *c.Points == 0):
		return errors.New("--points must be more than 0")
	case c.Submissions != "" && (c.Report == "gradescope" || c.Report == "autolab"):
		return fmt.Errorf("--report %s is for one submission; for a class choose text, csv or junit", c.Report)
	}
	return cmp.Or(c.checkAnswerFlags(), cli.CheckOutput(c.Out))
}

func (c *gradeCommand) Run(parsed *kong.Context) error {
	grader, err := c.grader()
	if err != nil {
		return err
	}
	folders, err := c.folders()
	if err != nil {
		return err
	}
	// The programs have process groups of their own, so Ctrl-C would not reach them.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if grader.Tests, err = c.loadTests(ctx, parsed); err != nil {
		return err
	}
	if err := c.prepareFeedback(folders, grader.Tests); err != nil {
		return err
	}
	class, err := gradeAll(ctx, grader, folders)
	if err != nil {
		return err
	}
	return errors.Join(c.report(class), c.writeFeedback(class))
}

// grader returns what the flags ask for, but for the tests.
func (c *gradeCommand) grader() (g *grade.Grader, err error) {
	if err := c.checkFlags(); err != nil {
		return nil, err
	}
	g = &grade.Grader{
		Program: grade.Program{Timeout: c.Timeout, Stderr: c.Stderr},
		Rules:   grade.Rules{IgnoreSpace: c.IgnoreSpace, IgnoreCase: c.IgnoreCase, Tolerance: c.Tolerance, AllOrNothing: c.AllOrNothing},
	}
	if c.User != "" {
		if g.Program.Account, err = grade.FindAccount(c.User); err != nil {
			return nil, fmt.Errorf("--user: %w", err)
		}
	}
	if g.Program.Command, err = splitCommand("--run", c.Command); err != nil || c.Build == "" {
		return g, err
	}
	g.Build = &grade.Program{Timeout: c.BuildTimeout, Stderr: true, Account: g.Program.Account}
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

// folders returns the submissions' folders; "" is the current one.
func (c *gradeCommand) folders() ([]string, error) {
	if c.Submissions == "" {
		return []string{""}, nil
	}
	entries, err := os.ReadDir(c.Submissions)
	var folders []string
	for _, entry := range entries {
		path := filepath.Join(c.Submissions, entry.Name())
		if info, err := os.Stat(path); err == nil && info.IsDir() && !isHidden(path) && !isSameFile(path, c.Feedback) {
			folders = append(folders, path)
		}
	}
	if err == nil && len(folders) == 0 {
		err = fmt.Errorf("--submissions: %s holds no folders; each student needs one", c.Submissions)
	}
	return folders, err
}

func submissionName(folder string) string {
	if folder == "" {
		return "submission"
	}
	return filepath.Base(folder)
}

func gradeAll(ctx context.Context, grader *grade.Grader, folders []string) ([]grade.Submission, error) {
	progress := cli.NewProgress(len(folders)*len(grader.Tests), "tests")
	defer progress.Clear()
	class := make([]grade.Submission, len(folders))
	err := ordered.Run(len(folders), runtime.GOMAXPROCS(0), io.Discard, func(i int, _ ordered.Writer) {
		class[i] = grader.Grade(ctx, submissionName(folders[i]), folders[i], progress.Step)
	}, func(int) {})
	if ctx.Err() != nil {
		return nil, errors.New("interrupted; no report was written")
	}
	return class, err
}
