package checker_test

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// A file of rules has a line for each, and comments after #:
//
//	> declarations that the lines below share
//	KIND text => a part of the message
//
// KIND is that of the one diagnostic that the text must get, or "ok" for none. The text is a whole
// program, or after "..." the rest of the shared one, or the block of a procedure, or only its statements.
type rule struct{ place, kind, program, says string }

func readRules(t testing.TB, name string) (rules []rule) {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	shared := ""
	for i, line := range strings.Split(string(text), "\n") {
		switch kind, rest, _ := strings.Cut(line, " "); kind {
		case "", "#":
		case ">":
			shared += rest + "\n"
		default:
			source, says, _ := strings.Cut(rest, " => ")
			rules = append(rules, rule{fmt.Sprintf("%s:%d", name, i+1), kind, wholeProgram(shared, source), says})
		}
	}
	return rules
}

func extendedRules(t testing.TB) []rule {
	return slices.Concat(readRules(t, "extended.txt"), readRules(t, "classes.txt"))
}

func wholeProgram(shared, text string) string {
	switch {
	case strings.HasPrefix(text, "..."):
		return shared + text[len("..."):]
	case strings.HasSuffix(text, "end."):
		return text
	case slices.Contains(strings.Fields("label const type var procedure function begin"), strings.Fields(text)[0]):
		return shared + "procedure test; " + text + ";\nbegin end."
	}
	return wholeProgram(shared, "begin "+text+" end")
}

func check(t testing.TB, dialect, source string) *syntax.Unit {
	t.Helper()
	s, err := scan.Read(pascal.Language, "t.pas", strings.NewReader(source), scan.Options{Dialect: dialect, Encoding: "utf-8"})
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	u, err := syntax.Analyze(context.Background(), s, syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	return u
}

func (r rule) check(t *testing.T, dialect string) {
	var kinds, messages []string
	for _, d := range check(t, dialect, r.program).Diagnostics() {
		kinds, messages = append(kinds, fmt.Sprint(d.Problem)), append(messages, d.Message)
	}
	if kinds == nil {
		kinds = []string{"ok"}
	}
	if !slices.Equal(kinds, []string{r.kind}) || !strings.Contains(strings.Join(messages, ""), r.says) {
		t.Errorf("%s: got %v %q, want %s %q", r.place, kinds, messages, r.kind, r.says)
	}
}

func TestRulesOfISO7185(t *testing.T) {
	for _, r := range readRules(t, "iso7185.txt") {
		r.check(t, "iso7185")
	}
}

func TestRulesOfTheExtendedDialects(t *testing.T) {
	for _, r := range extendedRules(t) {
		r.check(t, "")
	}
}
