package main

import (
	"cmp"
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

// loadTests works out the weight of every test, and tokdump's own answer. Any
// trouble here is the instructor's, so it stops the run before a grade is given.
func (c *gradeCommand) loadTests(parsed *kong.Context, parts []grade.Part) ([]grade.Test, error) {
	opener, err := c.opener(parsed)
	if err != nil {
		return nil, err
	}
	format, err := c.format(c.Spec != "")
	if err != nil {
		return nil, err
	}
	inputs := c.findTests(opener, parts)
	tests := make([]grade.Test, len(inputs))
	for i, in := range inputs {
		if tests[i], err = c.loadTest(in, opener, format, parts); err != nil {
			return nil, err
		}
	}
	c.nameTests(tests, inputs)
	if err := cmp.Or(c.weigh(tests), c.checkOverwrite("--out", c.Out, tests, parts)); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(parts, func(part grade.Part) bool { return c.isOwnAnswer(tests[0].Path, part) }) {
		return tests, c.checkOwnAnswers(tests, inputs, opener)
	}
	return tests, nil
}

func (c *gradeCommand) findTests(opener *opener, parts []grade.Part) []input {
	if c.Input != "" {
		return c.findFolders()
	}
	known := c.withoutAnswers(opener.expand(c.Tests), parts)
	if c.Reference == "" && !c.hasStoredAnswers() && len(c.Part) == 0 {
		return known
	}
	anyFile := *opener
	anyFile.takesAnyFile = true
	all := c.withoutAnswers(anyFile.expand(c.Tests), parts)
	if len(known) == 0 || known[0].err != nil { // the tests are in some other language
		return all
	}
	if len(all) > 2*len(known) {
		program.Complain(fmt.Errorf("warning: only %d of %d files are taken for tests, such as %s, since tokdump knows their language; to take others, name them, as in 'tests/*.txt'", len(known), len(all), known[0].path))
	}
	return known
}

func (c *gradeCommand) withoutAnswers(inputs []input, parts []grade.Part) []input {
	isAnswer := map[string]bool{}
	for _, in := range inputs {
		for _, answer := range c.allAnswerPaths(in.path, parts) {
			isAnswer[absolute(answer)] = isAnswer[absolute(answer)] || absolute(answer) != absolute(in.path)
		}
	}
	return slices.DeleteFunc(inputs, func(in input) bool { return isAnswer[absolute(in.path)] })
}

func (c *gradeCommand) allAnswerPaths(test string, parts []grade.Part) (paths []string) {
	for _, part := range parts {
		paths = append(paths, c.answerPaths(test, part)...)
	}
	return paths
}

// findFolders returns the input file of each test that is a folder.
func (c *gradeCommand) findFolders() (inputs []input) {
	everything := &opener{takesOnly: c.Input}
	for _, operand := range c.Tests {
		found := slices.DeleteFunc(everything.expand([]string{operand}), func(in input) bool { return filepath.Base(in.path) != c.Input })
		if len(found) == 0 {
			found = []input{{operand, fmt.Errorf("--input: %s has no folder that holds a file %s", operand, c.Input)}}
		}
		inputs = append(inputs, found...)
	}
	return inputs
}

// placeOf returns what a test is known by: its folder under --input, and else its file.
func (c *gradeCommand) placeOf(test string) string {
	if c.Input == "" {
		return test
	} else if folder := filepath.Dir(test); filepath.Base(folder) != "." && filepath.Base(folder) != ".." {
		return folder
	}
	return filepath.Dir(absolute(test))
}

// absolute returns the path as it is if the current folder is gone.
func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}

// loadTest gives a test tokdump's own output as its answer.
func (c *gradeCommand) loadTest(in input, opener *opener, format dump.Format, parts []grade.Part) (test grade.Test, err error) {
	if in.path == "-" {
		return test, errors.New("a test must be a file, not standard input")
	}
	if _, err := os.Stat(in.path); err != nil || in.err != nil {
		return test, cmp.Or(in.err, err)
	}
	if c.Submissions != "" || filepath.Clean(c.ReferenceIn) != "." { // a program runs in another folder
		in.path = absolute(in.path)
	}
	var own grade.Answer
	s, _, err := opener.open(in)
	if err == nil {
		defer s.Close()
		own.Want, own.Sources, err = grade.Expect(format, s)
	}
	test = grade.Test{Path: in.path, Weight: 1, Answers: slices.Repeat([]grade.Answer{own}, len(parts))}
	if !slices.ContainsFunc(parts, func(part grade.Part) bool { return c.isOwnAnswer(in.path, part) }) {
		return test, nil // the scan was only to trace the answers to the source
	}
	if err != nil && c.Input != "" {
		return test, fmt.Errorf("%w; or give the course's own answers with --part, --answers, --expect or --reference", err)
	}
	return test, err
}

// checkOverwrite refuses to write a report over a test or an answer.
func (c *gradeCommand) checkOverwrite(flag, path string, tests []grade.Test, parts []grade.Part) error {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for _, t := range tests {
		if isSameFile(path, t.Path) {
			return fmt.Errorf("%s would replace the test %s", flag, t.Path)
		}
		for _, answer := range c.allAnswerPaths(t.Path, parts) {
			if isSameFile(path, answer) {
				return fmt.Errorf("%s would replace the answer %s", flag, answer)
			}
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
func (c *gradeCommand) nameTests(tests []grade.Test, inputs []input) {
	uses := map[string]int{}
	for _, in := range inputs {
		uses[filepath.Base(c.placeOf(in.path))]++
	}
	for i, in := range inputs {
		if tests[i].Name = filepath.Base(c.placeOf(in.path)); uses[tests[i].Name] > 1 {
			tests[i].Name = filepath.ToSlash(c.placeOf(in.path))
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
		if err := c.forMatching(tests, flag[:i], func(t *grade.Test) { t.Weight = weight }); err != nil {
			return fmt.Errorf("--weight: %w", err)
		}
	}
	for _, pattern := range c.Hidden {
		if err := c.forMatching(tests, pattern, func(t *grade.Test) { t.Hidden = true }); err != nil {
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

// forMatching holds a pattern against as much of the end of each test's path as it has parts. One
// that ends in "/*" takes all that lies below a folder.
func (c *gradeCommand) forMatching(tests []grade.Test, pattern string, change func(*grade.Test)) error {
	err := fmt.Errorf("no test's name matches %s", pattern)
	pattern = strings.TrimPrefix(filepath.ToSlash(pattern), "./")
	parts := strings.Count(pattern, "/") + 1
	for i := range tests {
		isMatch := pattern == tests[i].Name
		for names := strings.Split(filepath.ToSlash(absolute(c.placeOf(tests[i].Path))), "/"); len(names) >= max(parts, 2) && !isMatch; names = names[:len(names)-1] {
			if isMatch, _ = path.Match(pattern, strings.Join(names[len(names)-parts:], "/")); !strings.HasSuffix(pattern, "/*") || !c.isAmongTests(strings.Join(names[:len(names)-2], "/")) {
				break
			}
		}
		if isMatch {
			change(&tests[i])
			err = nil
		}
	}
	return err
}

// isAmongTests reports whether a folder is one of the operands, or lies in one. Where the course is kept must not matter.
func (c *gradeCommand) isAmongTests(folder string) bool {
	return slices.ContainsFunc(c.Tests, func(operand string) bool {
		return strings.HasPrefix(folder+"/", filepath.ToSlash(absolute(operand))+"/")
	})
}
