package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"

	"github.com/tokdump/tokdump/cmd/internal/class"
	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/grade"
	"github.com/tokdump/tokdump/cmd/internal/ordered"
)

// A roll is whom to grade, and where their marks go.
type roll struct {
	*class.Class
	book *class.Book // nil without --gradebook
}

// openClass returns, without --submissions, a class of one in the current folder.
func (c *gradeCommand) openClass() (r roll, err error) {
	if c.Submissions == "" {
		return roll{Class: &class.Class{Submissions: []*class.Submission{{Name: "submission"}}}}, nil
	}
	if c.Gradebook != "" {
		if r.book, err = class.OpenBook(c.Gradebook, c.Column); err != nil {
			return r, fmt.Errorf("--gradebook: %w", err)
		}
	}
	if r.Class, err = class.Open(c.Submissions, func(path string) bool { return isSameFile(path, c.Feedback) }); err != nil {
		return r, fmt.Errorf("--submissions: %w", err)
	}
	for _, stray := range r.Strays {
		program.Complain(fmt.Errorf("warning: %s in %s belongs to no submission", stray, c.Submissions))
	}
	if r.book != nil && !slices.ContainsFunc(r.Submissions, r.book.Knows) {
		program.Complain(fmt.Errorf("warning: %s has a row for no submission; is it this course's, and from the same platform?", c.Gradebook))
	}
	return r, nil
}

// gradeAll writes each submission's feedback as soon as it is graded. The error is about that.
func (c *gradeCommand) gradeAll(ctx context.Context, grader *grade.Grader, r roll) ([]grade.Submission, error) {
	progress := cli.NewProgress(len(r.Submissions)*len(grader.Tests), "tests")
	defer progress.Clear()
	graded, failures := make([]grade.Submission, len(r.Submissions)), make([]error, len(r.Submissions))
	_ = ordered.Run(len(graded), runtime.GOMAXPROCS(0), io.Discard, func(i int, _ ordered.Writer) { // which cannot fail
		handed := r.Submissions[i]
		s := grade.Submission{Name: handed.Name, IsLate: handed.IsLate || r.book != nil && r.book.IsLate(handed)}
		folder := handed.Folder()
		if c.Submissions != "" && folder == "" && !isOver(ctx) {
			var err error
			if folder, err = c.unpack(handed, grader.Program.Account); err != nil {
				s.Failure = "the submission could not be unpacked: " + err.Error()
			}
			defer grade.RemoveAll(folder)
		}
		if graded[i] = grader.Grade(ctx, s, folder, progress.Step); graded[i].Unrun == 0 || !isInterrupted(ctx) {
			failures[i] = c.writeFeedback(graded[i])
		}
	}, func(int) {})
	return graded, errors.Join(failures...)
}

// unpack returns a temporary folder, even with an error.
func (c *gradeCommand) unpack(s *class.Submission, owner *grade.Account) (folder string, err error) {
	if folder, err = os.MkdirTemp("", "tokdump-"); err != nil {
		return "", err
	}
	if err := s.Unpack(folder, c.Build+" "+c.Command); err != nil {
		return folder, err
	}
	return folder, owner.GiveAll(folder)
}

// fillBook returns the grade book with the scores in it, and tells of those that it has no place for.
func (r roll) fillBook(graded []grade.Submission) []byte {
	scores, most := make([]float64, len(graded)), 0.0
	for i, s := range graded {
		scores[i], most = s.Score()
	}
	data, remarks := r.book.Filled(r.Submissions, scores)
	if possible := r.book.Most(); possible > 0 && possible != most {
		remarks = append(remarks, fmt.Sprintf("the scores are out of %g, but the grade book's column is out of %g; give --points %[2]g", most, possible))
	}
	for _, remark := range remarks {
		program.Complain(errors.New("warning: " + remark))
	}
	return data
}
