package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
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
	Tests       []string      `arg:"" name:"test" help:"Test files, or folders of them."`
	Command     string        `name:"run" required:"" placeholder:"COMMAND" help:"The student's scanner. {} stands for the test's path; without it the test is standard input. No shell is used."`
	Submissions string        `placeholder:"DIR" help:"Grade a class: run COMMAND in each folder of DIR."`
	Expect      string        `placeholder:"DIR" help:"Take the expected output from DIR/NAME.out, not from tokdump."`
	Timeout     time.Duration `default:"10s" help:"The time allowed for one test."`

	IgnoreSpace  bool     `group:"Scoring flags:" help:"Blanks within a line do not matter."`
	IgnoreCase   bool     `group:"Scoring flags:" help:"Letter case does not matter."`
	Tolerance    float64  `group:"Scoring flags:" placeholder:"X" help:"Numbers may differ by X."`
	AllOrNothing bool     `group:"Scoring flags:" help:"A test with any difference earns nothing."`
	Points       *float64 `group:"Scoring flags:" placeholder:"N" help:"Scale the total to N."`
	Weight       []string `group:"Scoring flags:" sep:"none" placeholder:"PATTERN=W" help:"Tests whose names match are worth W, not 1."`
	Hidden       []string `group:"Scoring flags:" sep:"none" placeholder:"PATTERN" help:"Give no feedback on tests whose names match."`

	Report  string `group:"Report flags:" enum:"text,gradescope,autolab,junit,csv" default:"text" placeholder:"FORMAT" help:"text, gradescope, autolab, junit or csv."`
	Out     string `group:"Report flags:" placeholder:"FILE" help:"Write the report here, atomically."`
	Problem string `group:"Report flags:" default:"Correctness" help:"The name of the problem in Autolab."`

	streamFlags `group:"Flags for the expected output:"`
	scanFlags   `group:"Scanning flags:"`
}

func (gradeCommand) Help() string {
	return `A test earns the lines that align with the expected output, over the lines of the longer side.
This is no sandbox: the student's program runs with your rights.

Examples:

  tokdump grade --run './scanner {}' tests
  tokdump grade --run 'python3 scan.py' --template course.tmpl --points 100 tests
  tokdump grade --run './scanner {}' --submissions class --report csv --out grades.csv tests`
}

func isAmount(x float64) bool { return x >= 0 && !math.IsInf(x, 0) }

func (c *gradeCommand) checkFlags() error {
	switch {
	case c.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	case !isAmount(c.Tolerance):
		return errors.New("--tolerance must be 0 or more")
	case c.Points != nil && (!isAmount(*c.Points) || *c.Points == 0):
		return errors.New("--points must be more than 0")
	case c.Submissions != "" && (c.Report == "gradescope" || c.Report == "autolab"):
		return fmt.Errorf("--report %s is for one submission; for a class choose text, csv or junit", c.Report)
	}
	return cli.CheckOutput(c.Out)
}

func (c *gradeCommand) Run(parsed *kong.Context) error {
	grader := grade.Grader{Timeout: c.Timeout, Rules: grade.Rules{
		IgnoreSpace: c.IgnoreSpace, IgnoreCase: c.IgnoreCase, Tolerance: c.Tolerance, AllOrNothing: c.AllOrNothing,
	}}
	err := c.checkFlags()
	if err != nil {
		return err
	}
	if grader.Command, err = grade.SplitCommand(c.Command); err != nil {
		return fmt.Errorf("--run: %w", err)
	}
	warnOfShellSyntax(c.Command)
	if grader.Tests, err = c.loadTests(parsed); err != nil {
		return err
	}
	class, err := c.gradeAll(&grader)
	if err != nil {
		return err
	}
	var report bytes.Buffer
	if err := c.writeReport(&report, class); err != nil {
		return err
	}
	if c.Submissions != "" && c.Report != "text" {
		defer fmt.Fprint(os.Stderr, grade.MostFailed(class))
	}
	return cli.WriteOutput(c.Out, report.Bytes())
}

// warnOfShellSyntax catches ./scanner < {}, which would leave every student's
// program without input. A command with quotes may well start a shell itself.
func warnOfShellSyntax(command string) {
	for word := range strings.FieldsSeq(command) {
		if strings.ContainsAny(word, `'"`) {
			return
		}
		if strings.ContainsAny(word[:1], "<>|&;") || strings.HasPrefix(word, "2>") {
			program.Complain(fmt.Errorf("warning: --run uses no shell, so %s is only an argument; leave out {} to give the test as standard input, or use sh -c", word))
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
		if info, err := os.Stat(path); err == nil && info.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			folders = append(folders, path)
		}
	}
	if err == nil && len(folders) == 0 {
		err = fmt.Errorf("--submissions: %s holds no folders; each student needs one", c.Submissions)
	}
	return folders, err
}

func (c *gradeCommand) gradeAll(grader *grade.Grader) ([]grade.Submission, error) {
	folders, err := c.folders()
	if err != nil {
		return nil, err
	}
	// The programs have process groups of their own, so Ctrl-C would not reach them.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	progress := cli.NewProgress(len(folders)*len(grader.Tests), "tests")
	defer progress.Clear()
	class := make([]grade.Submission, len(folders))
	err = ordered.Run(len(folders), runtime.GOMAXPROCS(0), io.Discard, func(i int, _ ordered.Writer) {
		name := filepath.Base(folders[i])
		if folders[i] == "" {
			name = "submission"
		}
		class[i] = grader.Grade(ctx, name, folders[i], progress.Step)
	}, func(int) {})
	if ctx.Err() != nil {
		return nil, errors.New("interrupted; no report was written")
	}
	return class, err
}

func (c *gradeCommand) writeReport(w io.Writer, class []grade.Submission) error {
	switch {
	case c.Report == "gradescope":
		return grade.WriteGradescope(w, class[0])
	case c.Report == "autolab":
		return grade.WriteAutolab(w, class[0], c.Problem)
	case c.Report == "junit":
		return grade.WriteJUnit(w, class)
	case c.Report == "csv":
		return grade.WriteCSV(w, class)
	case c.Submissions != "":
		return grade.WriteClass(w, class)
	}
	return grade.WriteText(w, class[0])
}
