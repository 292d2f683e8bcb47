package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/grade"
)

// report writes what --report and --out ask for.
func (c *gradeCommand) report(class []grade.Submission) error {
	var report bytes.Buffer
	if err := c.writeReport(&report, class); err != nil {
		return err
	}
	if c.Submissions != "" && c.Report != "text" {
		defer fmt.Fprint(os.Stderr, grade.MostFailed(class))
	}
	return cli.WriteOutput(c.Out, report.Bytes())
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

func (c *gradeCommand) feedbackPath(name string) string {
	return filepath.Join(c.Feedback, name+".txt")
}

// prepareFeedback finds any trouble with the folder before the long work.
func (c *gradeCommand) prepareFeedback(folders []string, tests []grade.Test) error {
	if c.Feedback == "" {
		return nil
	}
	if err := os.MkdirAll(c.Feedback, 0o755); err != nil {
		return fmt.Errorf("--feedback: %w", err)
	}
	for _, folder := range folders {
		if err := c.checkOverwrite("--feedback", c.feedbackPath(submissionName(folder)), tests); err != nil {
			return err
		}
	}
	return nil
}

func (c *gradeCommand) writeFeedback(class []grade.Submission) (err error) {
	for i := 0; i < len(class) && c.Feedback != ""; i++ {
		var text bytes.Buffer
		err = errors.Join(err, grade.WriteText(&text, class[i]), cli.WriteOutput(c.feedbackPath(class[i].Name), text.Bytes()))
	}
	return err
}
