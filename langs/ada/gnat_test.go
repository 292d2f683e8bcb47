package ada_test

import (
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/tokdump/tokdump/langs/ada"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Each statement tries one rule of RM chapter 2, legally or not.
var statements = []string{
	"X := 1_;", "X := 1__0;", "X := 1_.0;", "X := 1.0_E1;", "X := 1#0#;", "X := 17#1#;", "X := 8#8#;", "X := 16#G#;",
	"X := 1E-1;", "X := 3.;", "X := .5;", "X := 16#F;", "X := 16#F:;", "X := 16#F.#;", "X := 16##;", "X := 1E+;",
	"X := 1mod 2;", "X := 16#F#and 1;", "X := 16:F: + 1_0E+1_0 + 2#1.1#E-2;", "X := A (1..10);",
	"A__B := 1;", "A_ := 1;", "_A := 1;", "Été := 1;",
	"X := \"a\tb\";", "X := \"open;", "X := %a\"b%;", "X := %a%%b% & \"\"\"\";", "X := \"\x01\";",
	"X := '\t';", "X := '';", "X := 'ab';", "X := T'(''');", "X := '[\"03C0\"]';", "X := \"+\"'Access;",
	"X := A != B;", "X := A == B;", "X := A && B;", "X := A % B;", "X := 1; /* c */", "X := 1; { c }",
	"X := A ? B;", "X := $A;", "X := A in 1 ! 2;", "X := 1; -- \t é",
}

func TestGNATMarksTheSameLines(t *testing.T) {
	if _, err := exec.LookPath("gnatmake"); err != nil {
		t.Skip("GNAT is not installed")
	}
	for _, statement := range statements {
		source := "procedure P is\nbegin\n   " + statement + "\n   null;\nend P;\n"
		want, said := gnatMarks(t, "2012", source)
		var got []int
		s := scantest.Open(t, ada.Language, source, scan.Options{Dialect: "2012"})
		for s.Next().Kind != token.EOF {
		}
		for _, d := range s.Diagnostics() {
			got = append(got, s.Position(d.Pos).Line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: errors on lines %v, but GNAT says:\n%s", statement, got, said)
		}
	}
}

var marked = regexp.MustCompile(`(?m)^p\.adb:(\d+):\d+: error`)

// gnatMarks returns the lines on which GNAT's syntax check finds an error.
func gnatMarks(t *testing.T, edition, source string) (lines []int, said string) {
	scantest.WriteFiles(t, map[string]string{"p.adb": source})
	output, _ := exec.Command("gcc", "-c", "-gnats", "-gnatf", "-gnat"+edition, "-gnatW8", "p.adb").CombinedOutput()
	for _, match := range marked.FindAllSubmatch(output, -1) {
		line, _ := strconv.Atoi(string(match[1]))
		lines = append(lines, line)
	}
	return slices.Compact(lines), string(output)
}
