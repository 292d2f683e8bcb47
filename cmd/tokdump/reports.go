package main

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/grade"
)

// report writes what --report and --out ask for.
func (c *gradeCommand) report(r roll, class []grade.Submission) error {
	if c.Submissions != "" && c.Report != "text" {
		defer fmt.Fprint(os.Stderr, grade.Remarks(class)+grade.MostFailed(class))
	}
	if r.book != nil {
		return cli.WriteOutput(c.Out, r.fillBook(class))
	}
	var report bytes.Buffer
	if err := c.writeReport(&report, class); err != nil {
		return err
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

// feedbackPath makes a file's name of any name, and keeps two of them apart.
func (c *gradeCommand) feedbackPath(name string) string {
	const longest, kept = 251, 200 // of 255 bytes
	if len(name) > longest || strings.ContainsAny(name, `/\`+"\x00") {
		start := strings.NewReplacer("/", "_", `\`, "_", "\x00", "_").Replace(strings.ToValidUTF8(name[:min(len(name), kept)], ""))
		name = fmt.Sprintf("%s-%08x", start, crc32.ChecksumIEEE([]byte(name)))
	}
	return filepath.Join(c.Feedback, name+".txt")
}

// prepareFeedback finds any trouble with the folder before the long work.
func (c *gradeCommand) prepareFeedback(r roll, g *grade.Grader) error {
	if c.Feedback == "" {
		return nil
	}
	if err := os.MkdirAll(c.Feedback, 0o755); err != nil {
		return fmt.Errorf("--feedback: %w", err)
	}
	for _, s := range r.Submissions {
		if err := c.checkOverwrite("--feedback", c.feedbackPath(s.Name), g.Tests, g.Program.Parts); err != nil {
			return err
		}
	}
	return nil
}

func (c *gradeCommand) writeFeedback(s grade.Submission) error {
	if c.Feedback == "" {
		return nil
	}
	var text bytes.Buffer
	return errors.Join(grade.WriteText(&text, s), cli.WriteOutput(c.feedbackPath(s.Name), text.Bytes()))
}
