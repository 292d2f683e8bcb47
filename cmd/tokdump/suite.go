package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/grade"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
)

// loadTests works out the expected output and the weight of every test. Any
// trouble here is the instructor's, so it stops the run before a grade is given.
func (c *gradeCommand) loadTests(parsed *kong.Context) ([]grade.Test, error) {
	opener, err := c.opener(parsed)
	if err != nil {
		return nil, err
	}
	format, err := c.format(c.Spec != "")
	if err != nil {
		return nil, err
	}
	inputs := opener.expand(c.Tests)
	if c.Expect != "" && inputs[0].err != nil { // the tests are in some other language
		opener.takesAnyFile = true
		inputs = opener.expand(c.Tests)
	}
	tests := make([]grade.Test, len(inputs))
	for i, in := range inputs {
		if tests[i], err = c.loadTest(in, opener, format); err != nil {
			return nil, err
		}
	}
	if err := c.checkFiles(tests); err != nil {
		return nil, err
	}
	nameTests(tests, inputs)
	return tests, c.weigh(tests)
}

func (c *gradeCommand) loadTest(in input, opener *opener, format dump.Format) (test grade.Test, err error) {
	if in.path == "-" {
		return test, errors.New("a test must be a file, not standard input")
	}
	if _, err := os.Stat(in.path); err != nil || in.err != nil {
		return test, errors.Join(in.err, err)
	}
	if c.Submissions != "" { // the program runs in another folder
		if in.path, err = filepath.Abs(in.path); err != nil {
			return test, err
		}
	}
	test = grade.Test{Path: in.path, Weight: 1}
	s, err := opener.open(in)
	if err == nil {
		defer s.Close()
		test.Want, test.Sources, err = grade.Expect(format, s)
	}
	if c.Expect == "" {
		return test, err
	}
	// Stored answers can be traced to the source if they have a line for each of ours.
	answer, err := scan.ReadText(answerPath(c.Expect, in.path))
	if test.Want = grade.SplitLines(answer); len(test.Want) != len(test.Sources) {
		test.Sources = nil
	}
	return test, err
}

// answerPath names t.pas.out or else t.out.
func answerPath(folder, test string) string {
	name := filepath.Join(folder, filepath.Base(test))
	if _, err := os.Stat(name + ".out"); errors.Is(err, fs.ErrNotExist) {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name + ".out"
}

// checkFiles refuses to grade two tests by one stored answer, or to write the
// report over a test or an answer.
func (c *gradeCommand) checkFiles(tests []grade.Test) error {
	answered := map[string]string{}
	for _, t := range tests {
		if isSameFile(c.Out, t.Path) {
			return fmt.Errorf("--out would replace the test %s", t.Path)
		}
		if c.Expect == "" {
			continue
		}
		answer := answerPath(c.Expect, t.Path)
		if other, taken := answered[answer]; taken && !isSameFile(other, t.Path) {
			return fmt.Errorf("--expect: %s and %s would share the answer %s; give each test a name of its own", other, t.Path, answer)
		}
		if answered[answer] = t.Path; isSameFile(c.Out, answer) {
			return fmt.Errorf("--out would replace the answer %s", answer)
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
