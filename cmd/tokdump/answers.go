package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/grade"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// answerFlags take the expected output from the course, in place of tokdump's own.
type answerFlags struct {
	Reference   string `folder:"reference-in" placeholder:"COMMAND" help:"The course's solution, whose output is the expected. It is run once a test, as --run is."`
	ReferenceIn string `hidden:"" help:"The folder of the settings file that names the solution."`
	Expect      string `relative:"" placeholder:"DIR" help:"Take the expected output from DIR/NAME.out."`
	Answers     string `placeholder:"PATTERN" help:"The names of those files, from the test's {name} or, without its extension, {stem}. Without --expect they lie beside the tests."`
}

func (f *answerFlags) hasStoredAnswers() bool { return f.Expect != "" || f.Answers != "" }

func (f *answerFlags) isOwnAnswer() bool { return f.Reference == "" && !f.hasStoredAnswers() }

func (f *answerFlags) checkAnswerFlags() error {
	switch {
	case f.Reference != "" && f.hasStoredAnswers():
		return errors.New("--reference gives the expected output, so it goes without --expect and --answers")
	case f.Answers != "" && !strings.Contains(f.Answers, "{name}") && !strings.Contains(f.Answers, "{stem}"):
		return fmt.Errorf("--answers needs {name} or {stem}, as in '{stem}.tok', not %q", f.Answers)
	}
	return nil
}

// answerPath names t.pas.out or else t.out, unless there is a pattern.
func (f *answerFlags) answerPath(test string) string {
	folder, name := cmp.Or(f.Expect, filepath.Dir(test)), filepath.Base(test)
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	if f.Answers != "" {
		return filepath.Join(folder, strings.NewReplacer("{name}", name, "{stem}", stem).Replace(f.Answers))
	}
	if _, err := os.Stat(filepath.Join(folder, name+".out")); errors.Is(err, fs.ErrNotExist) {
		name = stem
	}
	return filepath.Join(folder, name+".out")
}

func (c *gradeCommand) readAnswers(tests []grade.Test) error {
	answered := map[string]string{}
	for i, t := range tests {
		path := c.answerPath(t.Path)
		if other, taken := answered[path]; taken && !isSameFile(other, t.Path) {
			return fmt.Errorf("--expect: %s and %s would share the answer %s; give each test a name of its own", other, t.Path, path)
		}
		if answered[path] = t.Path; c.Answers != "" && isSameFile(path, t.Path) {
			return fmt.Errorf("--answers: %s would be its own answer; is its test missing?", t.Path)
		}
		if c.User != "" && isPublicBeside(path, t.Path) {
			return fmt.Errorf("--user: a submission could read %s; keep the answers in a folder that is closed to it, and name that with --expect", path)
		}
		answer, err := scan.ReadText(path)
		if err != nil {
			return err
		}
		setAnswer(&tests[i], grade.SplitLines(answer))
	}
	return nil
}

// isPublicBeside reports whether anyone who can reach the test can read the answer.
func isPublicBeside(answer, test string) bool {
	info, err := os.Stat(answer)
	return err == nil && info.Mode()&0o004 != 0 && isSameFile(filepath.Dir(answer), filepath.Dir(test))
}

// setAnswer keeps the sources of tokdump's own output if the answer has a line for each.
func setAnswer(test *grade.Test, lines []string) {
	if test.Want = lines; len(lines) != len(test.Sources) {
		text, _ := scan.ReadText(test.Path) // a test need not be text; it then has no lines to show
		test.Sources = grade.Locate(test.Path, text, lines)
	}
}

// runReference takes one test after another, since the solution may keep files.
func (c *gradeCommand) runReference(ctx context.Context, tests []grade.Test) (err error) {
	solution := grade.Program{Timeout: c.Timeout, Stderr: c.Stderr}
	if solution.Command, err = splitCommand("--reference", c.Reference); err != nil {
		return err
	}
	var doubts []error
	for i, t := range tests {
		lines, doubt, err := solution.Answer(ctx, c.ReferenceIn, t.Path)
		if err != nil {
			return fmt.Errorf("--reference: on %s, %w", t.Name, err)
		}
		if setAnswer(&tests[i], lines); doubt != "" {
			doubts = append(doubts, fmt.Errorf("on %s, %s", t.Name, doubt))
		}
	}
	if !anyAnswer(tests) {
		silent := errors.New("--reference printed nothing for any test; if it writes to a file use {out}, and if to standard error, --stderr")
		return errors.Join(silent, cmp.Or(doubts...))
	}
	for _, doubt := range doubts {
		program.Complain(fmt.Errorf("warning: --reference: %w", doubt))
	}
	return nil
}

func anyAnswer(tests []grade.Test) bool {
	return slices.ContainsFunc(tests, func(t grade.Test) bool { return len(t.Want) > 0 })
}

// checkOwnAnswers refuses a specification by which a program that scans nothing would do well.
func (c *gradeCommand) checkOwnAnswers(tests []grade.Test, inputs []input, opener *opener) error {
	namesRules := c.Kinds != "" || c.Template != ""
	switch {
	case c.Spec != "" && !slices.ContainsFunc(inputs, func(in input) bool { return opener.yieldsToken(in, namesRules) }):
		return fmt.Errorf("--spec: %s yields no token in any test; if its actions print, build it and grade with --reference", c.Spec)
	case c.Spec != "" && !anyAnswer(tests):
		return errors.New("the expected output is empty for every test; does the template know the specification's kinds?")
	case !anyAnswer(tests):
		program.Complain(errors.New("warning: the expected output is empty for every test"))
	}
	return nil
}

// yieldsToken counts the kinds rule-N only if the course gives them names, since no student prints those.
func (o *opener) yieldsToken(in input, namesRules bool) bool {
	s, err := o.read(in)
	if err != nil {
		return false
	}
	defer s.Close()
	for t := s.Next(); t.Kind != token.EOF; t = s.Next() {
		if class := t.Class(); class != token.ClassError && class != token.ClassWarning && (namesRules || !strings.HasPrefix(s.KindName(t.Kind), "rule-")) {
			return true
		}
	}
	return false
}
