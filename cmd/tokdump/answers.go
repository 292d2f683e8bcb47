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
	Reference   string   `folder:"reference-in" placeholder:"COMMAND" help:"The course's solution, whose output is the expected. It is run once a test, as --run is."`
	ReferenceIn string   `hidden:"" help:"The folder of the settings file that names the solution."`
	Expect      []string `relative:"" sep:"none" placeholder:"DIR" help:"Take the expected output from DIR/NAME.out. Repeat it for several folders."`
	Answers     string   `placeholder:"PATTERN" help:"The names of those files, from the test's {name} or, without its extension, {stem}. Without --expect they lie beside the tests."`
}

func (f *answerFlags) hasStoredAnswers() bool { return len(f.Expect) > 0 || f.Answers != "" }

func (f *answerFlags) checkAnswerFlags(hasFolders bool) error {
	switch {
	case f.Reference != "" && f.hasStoredAnswers():
		return errors.New("--reference gives the expected output, so it goes without --expect and --answers")
	case f.Answers != "" && !hasFolders && !strings.Contains(f.Answers, "{name}") && !strings.Contains(f.Answers, "{stem}"):
		return fmt.Errorf("--answers needs {name} or {stem}, as in '{stem}.tok', not %q", f.Answers)
	}
	return nil
}

// isPublicBeside reports whether anyone who can reach the test can read the answer.
func isPublicBeside(answer, test string) bool {
	info, err := os.Stat(answer)
	return err == nil && info.Mode()&0o004 != 0 && isSameFile(filepath.Dir(answer), filepath.Dir(test))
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

// isOwnAnswer reports whether tokdump's own output is what a part should be.
func (c *gradeCommand) isOwnAnswer(test string, part grade.Part) bool {
	return c.Reference == "" && len(c.answerPaths(test, part)) == 0
}

// answerPaths returns where a part's stored answer lies: in each place that has one, or else where
// it should. There are none if it is not stored.
func (c *gradeCommand) answerPaths(test string, part grade.Part) (found []string) {
	if c.Reference != "" {
		return nil
	}
	folders, missing := c.Expect, ""
	if len(folders) == 0 {
		folders = []string{filepath.Dir(test)}
	}
	for _, folder := range folders {
		for _, name := range c.answerNames(test, part) {
			missing = filepath.Join(folder, name)
			if _, err := os.Stat(missing); !errors.Is(err, fs.ErrNotExist) {
				found = append(found, missing)
				break
			}
		}
	}
	if len(found) == 0 && (c.hasStoredAnswers() || part.Name != grade.Stdout) {
		return []string{missing}
	}
	return found
}

// answerNames returns those that the answer may have in its folder, the likeliest first.
func (c *gradeCommand) answerNames(test string, part grade.Part) (names []string) {
	name := filepath.Base(c.placeOf(test))
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	switch {
	case part.Name == grade.Stdout && c.Answers != "":
		return []string{strings.NewReplacer("{name}", name, "{stem}", stem).Replace(c.Answers)}
	case c.Input != "" && len(c.Expect) == 0:
		return []string{part.Name}
	case c.Input != "" && part.Name != grade.Stdout:
		return []string{filepath.Join(name, part.Name)}
	case c.Input != "":
		return []string{filepath.Join(name, part.Name), name + ".out"}
	case part.Name == grade.Stdout && len(c.Expect) > 0:
		return []string{name + ".out", stem + ".out"}
	case part.Name == grade.Stdout:
		return nil
	case part.IsFile():
		return []string{name + "." + part.Name, stem + "." + part.Name, part.Name}
	}
	return []string{name + "." + part.Name, stem + "." + part.Name}
}

// findAnswers gives each test the course's own, unless tokdump's stand.
func (c *gradeCommand) findAnswers(ctx context.Context, g *grade.Grader) error {
	if c.Reference != "" {
		return c.runReference(ctx, g)
	}
	answered := map[string]string{}
	for _, t := range g.Tests {
		for i, part := range g.Program.Parts {
			paths := c.answerPaths(t.Path, part)
			if len(paths) == 0 {
				continue
			}
			path := paths[len(paths)-1]
			if other, taken := answered[path]; taken && !isSameFile(other, t.Path) {
				return fmt.Errorf("--expect: %s and %s would share the answer %s; give each test a name of its own", other, t.Path, path)
			}
			if answered[path] = t.Path; len(paths) > 1 {
				program.Complain(fmt.Errorf("warning: --expect: %s has an answer in several folders; the last is taken, %s", t.Name, path))
			}
			lines, err := c.readAnswer(path, t.Path)
			if err != nil {
				return err
			}
			setAnswer(&t.Answers[i], t.Path, lines)
		}
	}
	return nil
}

func (c *gradeCommand) readAnswer(path, test string) ([]string, error) {
	switch {
	case c.Answers != "" && isSameFile(path, test):
		return nil, fmt.Errorf("--answers: %s would be its own answer; is its test missing?", test)
	case c.User != "" && isPublicBeside(path, test):
		return nil, fmt.Errorf("--user: a submission could read %s; keep the answers in a folder that is closed to it, and name that with --expect", path)
	}
	text, err := scan.ReadText(path)
	return grade.SplitLines(text), err
}

// setAnswer keeps the sources of tokdump's own output if the lines are surely about the same.
func setAnswer(answer *grade.Answer, test string, lines []string) {
	if !answer.Agrees(lines) {
		text, _ := scan.ReadText(test) // a test need not be text; it then has no lines to show
		answer.Sources = grade.Locate(test, text, lines)
	}
	answer.Want = lines
}

// runReference takes one test after another, since the solution may keep files.
func (c *gradeCommand) runReference(ctx context.Context, g *grade.Grader) (err error) {
	solution := g.Program
	solution.Account = nil
	if solution.Command, err = splitCommand("--reference", c.Reference); err != nil {
		return err
	}
	var doubts []error
	for _, t := range g.Tests {
		parts, doubt, err := solution.Answer(ctx, c.ReferenceIn, g.Mirrors, t.Path)
		if err != nil && !isOver(ctx) {
			return fmt.Errorf("--reference: on %s, %w", t.Name, err)
		}
		for i, lines := range parts {
			setAnswer(&t.Answers[i], t.Path, lines)
		}
		if doubt != "" {
			doubts = append(doubts, fmt.Errorf("on %s, %s", t.Name, doubt))
		}
	}
	if isOver(ctx) {
		return nil // no test will be run
	} else if !anyAnswer(g.Tests) {
		silent := errors.New("--reference printed nothing for any test; if it writes to a file use {out} or --part, and if to standard error, --stderr")
		return errors.Join(silent, cmp.Or(doubts...))
	}
	for i, part := range solution.Parts {
		if part.IsFile() && !slices.ContainsFunc(g.Tests, func(t grade.Test) bool { return len(t.Answers[i].Want) > 0 }) {
			doubts = append(doubts, fmt.Errorf("it wrote nothing to %s in any test, so everyone earns that part", part.Name))
		}
	}
	for _, doubt := range doubts {
		program.Complain(fmt.Errorf("warning: --reference: %w", doubt))
	}
	return nil
}

func anyAnswer(tests []grade.Test) bool {
	return slices.ContainsFunc(tests, func(t grade.Test) bool {
		return slices.ContainsFunc(t.Answers, func(a grade.Answer) bool { return len(a.Want) > 0 })
	})
}
