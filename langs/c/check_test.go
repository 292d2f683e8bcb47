package c_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A checkCase is a line of a file in testdata/checker:
//
//	VERDICT [DIALECT]: SOURCE [ ## part of the message or its notes [ ## part of the repaired text ]]
//
// The verdict is "ok", the kind of the one error, or "?" and the kind of the one warning. In the source,
// "¶" ends a line, a leading <name.h> is included, and a block that stands first is the body of main.
type checkCase struct{ verdict, dialect, source, says, repaired string }

func checkCases(t testing.TB) (all []checkCase) {
	paths, _ := filepath.Glob("testdata/checker/*.txt")
	for _, path := range paths {
		for line := range strings.Lines(read(t, path)) {
			if head, rest, found := strings.Cut(strings.TrimSpace(line), ": "); found && line[0] != '#' {
				verdict, dialect, _ := strings.Cut(head, " ")
				parts := append(strings.Split(rest, " ## "), "", "")
				all = append(all, checkCase{verdict, dialect, wholeProgram(parts[0]), parts[1], parts[2]})
			}
		}
	}
	return all
}

func wholeProgram(short string) (source string) {
	for strings.HasPrefix(short, "<") {
		header, rest, _ := strings.Cut(short, " ")
		source, short = source+"#include "+header+"\n", rest
	}
	if strings.HasPrefix(short, "{") {
		short = "int main(void) " + short
	}
	return source + strings.ReplaceAll(short, "¶", "\n") + "\n"
}

func check(t testing.TB, source string, options scan.Options) *syntax.Unit {
	t.Helper()
	u, err := syntax.Analyze(context.Background(), scantest.Open(t, c.Language, source, options), syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	return u
}

// verdictOn leaves out the warning that a header is not known.
func verdictOn(u *syntax.Unit) (verdict, said string) {
	var kinds []string
	for _, d := range u.Diagnostics() {
		switch {
		case d.Severity == token.SeverityError:
			kinds = append(kinds, string(d.Problem))
		case d.Problem != token.IncludeNotFound:
			kinds = append(kinds, "?"+string(d.Problem))
		}
		said += d.Message + "\n"
		for _, note := range d.Notes {
			said += note.Message + "\n"
		}
	}
	if kinds == nil {
		return "ok", said
	}
	return strings.Join(kinds, " "), said
}

func TestNamesAndTypes(t *testing.T) {
	for _, want := range checkCases(t) {
		u := check(t, want.source, scan.Options{Dialect: want.dialect})
		if verdict, said := verdictOn(u); verdict != want.verdict || !strings.Contains(said, want.says) {
			t.Errorf("%q: want %s %s, got %s: %s", want.source, want.verdict, want.says, verdict, said)
		}
		if repaired, _ := u.Repaired(); !strings.Contains(string(repaired), want.repaired) {
			t.Errorf("%q is repaired to %q", want.source, repaired)
		}
	}
}

// rejects runs a compiler on a program. One that includes lost.h gets a header that declares what it uses.
func rejects(t *testing.T, compiler, dialect, source string) (bool, string) {
	command := exec.Command(compiler, "-fsyntax-only", "-w", "-Itestdata/checker/include", "-xc", "-")
	if dialect != "" {
		command.Args = append(command.Args, "-std="+dialect)
	}
	command.Stdin, command.Env = strings.NewReader(source), append(os.Environ(), "LC_ALL=C")
	output, err := command.CombinedOutput()
	if command.ProcessState == nil {
		t.Skipf("%s cannot be run: %v", compiler, err)
	}
	return err != nil, string(output)
}

func compareVerdicts(t *testing.T, compiler string, isC23 bool) {
	for _, want := range checkCases(t) {
		if (want.dialect == "c23") != isC23 {
			continue
		}
		isError := want.verdict != "ok" && want.verdict[0] != '?'
		if isRejected, said := rejects(t, compiler, want.dialect, want.source); isRejected != isError {
			t.Errorf("%q: the verdict is %s, but %s says: %s", want.source, want.verdict, compiler, said)
		}
	}
}

func TestVerdictsAreGCCs(t *testing.T) {
	t.Parallel()
	if isOther, _ := rejects(t, "gcc", "", "#include <limits.h>\n_Static_assert(__GNUC__ == 12 && __GLIBC__ && __x86_64__, \"\");"); isOther {
		t.Skip("needs gcc 12 and glibc on x86-64: later releases reject what it only warns of")
	}
	compareVerdicts(t, "gcc", false)
}

// gcc 12 is older than C23.
func TestVerdictsOnC23AreClangs(t *testing.T) {
	t.Parallel()
	compareVerdicts(t, "clang-19", true)
}
