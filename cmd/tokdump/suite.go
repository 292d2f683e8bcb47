package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/grade"
	"github.com/tokdump/tokdump/listing/dump"
)

// loadTests works out the expected output and the weight of every test. Any
// trouble here is the instructor's, so it stops the run before a grade is given.
func (c *gradeCommand) loadTests(ctx context.Context, parsed *kong.Context) ([]grade.Test, error) {
	opener, err := c.opener(parsed)
	if err != nil {
		return nil, err
	}
	format, err := c.format(c.Spec != "")
	if err != nil {
		return nil, err
	}
	inputs := c.findTests(opener)
	tests := make([]grade.Test, len(inputs))
	for i, in := range inputs {
		if tests[i], err = c.loadTest(in, opener, format); err != nil {
			return nil, err
		}
	}
	nameTests(tests, inputs)
	if err := cmp.Or(c.weigh(tests), c.checkOverwrite("--out", c.Out, tests)); err != nil {
		return nil, err
	}
	switch {
	case c.Reference != "":
		return tests, c.runReference(ctx, tests)
	case c.hasStoredAnswers():
		return tests, c.readAnswers(tests)
	}
	return tests, c.checkOwnAnswers(tests, inputs, opener)
}

func (c *gradeCommand) findTests(opener *opener) []input {
	inputs := opener.expand(c.Tests)
	if !c.isOwnAnswer() && inputs[0].err != nil { // the tests are in some other language
		opener.takesAnyFile = true
		inputs = opener.expand(c.Tests)
	}
	if !c.hasStoredAnswers() {
		return inputs
	}
	isAnswer := map[string]bool{}
	for _, in := range inputs {
		if answer := absolute(c.answerPath(in.path)); answer != absolute(in.path) {
			isAnswer[answer] = true
		}
	}
	return slices.DeleteFunc(inputs, func(in input) bool { return isAnswer[absolute(in.path)] })
}

// absolute returns the path as it is if the current folder is gone.
func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}

// loadTest gives a test tokdump's own output as its answer.
func (c *gradeCommand) loadTest(in input, opener *opener, format dump.Format) (test grade.Test, err error) {
	if in.path == "-" {
		return test, errors.New("a test must be a file, not standard input")
	}
	if _, err := os.Stat(in.path); err != nil || in.err != nil {
		return test, errors.Join(in.err, err)
	}
	if c.Submissions != "" || filepath.Clean(c.ReferenceIn) != "." { // a program runs in another folder
		in.path = absolute(in.path)
	}
	test = grade.Test{Path: in.path, Weight: 1}
	s, _, err := opener.open(in)
	if err == nil {
		defer s.Close()
		test.Want, test.Sources, err = grade.Expect(format, s)
	}
	if !c.isOwnAnswer() {
		return test, nil // the scan was only to trace the answer to the source
	}
	return test, err
}

// checkOverwrite refuses to write a report over a test or an answer.
func (c *gradeCommand) checkOverwrite(flag, path string, tests []grade.Test) error {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, t := range tests {
		if isSameFile(path, t.Path) {
			return fmt.Errorf("%s would replace the test %s", flag, t.Path)
		}
		if c.hasStoredAnswers() && isSameFile(path, c.answerPath(t.Path)) {
			return fmt.Errorf("%s would replace the answer %s", flag, c.answerPath(t.Path))
		}
	}
	return nil
}

func isSameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// nameTests names each test after its file, with the folder if two would clash.
func nameTests(tests []grade.Test, inputs []input) {
	uses := map[string]int{}
	for _, in := range inputs {
		uses[filepath.Base(in.path)]++
	}
	for i, in := range inputs {
		if tests[i].Name = filepath.Base(in.path); uses[tests[i].Name] > 1 {
			tests[i].Name = filepath.ToSlash(in.path)
		}
	}
}

func (c *gradeCommand) weigh(tests []grade.Test) error {
	for _, flag := range c.Weight {
		i := strings.LastIndexByte(flag, '=')
		weight, err := strconv.ParseFloat(flag[i+1:], 64)
		if i < 0 || err != nil || !isAmount(weight) {
			return fmt.Errorf("--weight needs a pattern and a number, as in 'error-*=2', not %q", flag)
		}
		if err := forMatching(tests, flag[:i], func(t *grade.Test) { t.Weight = weight }); err != nil {
			return fmt.Errorf("--weight: %w", err)
		}
	}
	for _, pattern := range c.Hidden {
		if err := forMatching(tests, pattern, func(t *grade.Test) { t.Hidden = true }); err != nil {
			return fmt.Errorf("--hidden: %w", err)
		}
	}
	total := 0.0
	for _, t := range tests {
		total += t.Weight
	}
	if total == 0 {
		return errors.New("--weight leaves no test worth anything")
	}
	for i := 0; i < len(tests) && c.Points != nil; i++ {
		tests[i].Weight *= *c.Points / total
	}
	return nil
}

func forMatching(tests []grade.Test, pattern string, change func(*grade.Test)) error {
	err := fmt.Errorf("no test's name matches %s", pattern)
	for i := range tests {
		if matches, _ := path.Match(pattern, path.Base(tests[i].Name)); matches || pattern == tests[i].Name {
			change(&tests[i])
			err = nil
		}
	}
	return err
}
