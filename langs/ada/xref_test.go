package ada_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/token"
)

var (
	declared   = regexp.MustCompile(`^(\d+)\D(\d+)[ *+]`)
	referenced = regexp.MustCompile(` (\d+\|)?(\d+)([bclmrsRw])(\d+)`)
)

// crossReference returns, from an .ali file, the place of the declaration for each place
// in a source file that uses one of that file's own.
func crossReference(ali, name string) map[string]string {
	all, section, file, declaration := map[string]string{}, "", "", ""
	for line := range strings.Lines(ali) {
		if fields := strings.Fields(line); len(fields) == 3 && fields[0] == "X" {
			if section = ""; fields[2] == name {
				section = fields[1] + "|"
			}
		} else if m := declared.FindStringSubmatch(line); m != nil {
			file, declaration = section, m[1]+":"+m[2]
		}
		for _, m := range referenced.FindAllStringSubmatch(line, -1) {
			if m[1] != "" {
				file = m[1]
			}
			if section != "" && file == section {
				all[m[2]+":"+m[4]] = declaration
			}
		}
	}
	return all
}

func TestBindingsAgreeWithGNAT(t *testing.T) {
	for _, path := range []string{"testdata/tour.adb", "../../testdata/ada/stacks.adb"} {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		folder, name := t.TempDir(), filepath.Base(path)
		write(t, folder, name, string(source))
		if said, isAccepted := compile(t, folder, name, "2022"); !isAccepted {
			t.Fatal(said)
		}
		ali, _ := os.ReadFile(filepath.Join(folder, strings.TrimSuffix(name, "adb")+"ali"))
		got, want := bindings(t, string(source)), crossReference(string(ali), name)
		for use, declaration := range want {
			use, declaration = atQuote(use, string(source)), atQuote(declaration, string(source))
			if got[use] != declaration && use != declaration {
				t.Errorf("%s:%s is bound to %q, but GNAT says %s", name, use, got[use], declaration)
			}
		}
		if len(want) == 0 {
			t.Errorf("no references in %s", ali)
		}
	}
}

// bindings is like crossReference, by the checker.
func bindings(t *testing.T, source string) map[string]string {
	u, all := check(t, source), map[string]string{}
	if errors := errorsOf(u); errors != nil {
		t.Error(errors)
	}
	place := func(pos token.Pos) string { return fmt.Sprintf("%d:%d", u.Position(pos).Line, u.Position(pos).Col) }
	for _, d := range u.Declarations() {
		for _, use := range d.Uses {
			all[place(use)] = place(d.Pos)
		}
	}
	return all
}

// atQuote moves a place to the start of an operator's name, since GNAT points behind the quote.
func atQuote(place, source string) string {
	var line, column int
	if _, err := fmt.Sscanf(place, "%d:%d", &line, &column); err == nil && column > 1 && strings.Split(source, "\n")[line-1][column-2] == '"' {
		return fmt.Sprintf("%d:%d", line, column-1)
	}
	return place
}
