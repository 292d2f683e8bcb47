package ada_test

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A trial is a line of testdata/productions.txt, as two whole programs.
type trial struct {
	name, edition, legal, illegal string
	gnatIsLax, gnatLacksIt        bool
}

// trialLine is where every place has its text.
const trialLine = 3

var places = map[string]string{
	"unit":        "\n\n%s\n",
	"declaration": "procedure Main is\n   Before : T;\n   %s\nbegin\n   null;\nend Main;\n",
	"statement":   "function Main return T is\nbegin\n   %s\n   return 0;\nend Main;\n",
	"expression":  "procedure Main is\nbegin\n   X := %s;\n   null;\nend Main;\n",
	"formal":      "generic\n   Before : T;\n   %s\n   After : T;\nprocedure Main;\n",
}

func trials(t testing.TB) (all []trial) {
	text, err := os.ReadFile("testdata/productions.txt")
	if err != nil {
		t.Fatal(err)
	}
	form, choice := regexp.MustCompile(`(?m)^(\w.*?) \| (?:(\d+) )?(\w+)([*?]?) \| (.*)$`), regexp.MustCompile(`«(.*?)¦(.*?)»`)
	for _, f := range form.FindAllStringSubmatch(string(text), -1) {
		program := strings.Replace(places[f[3]], "%s", f[5], 1)
		all = append(all, trial{f[1], f[2], choice.ReplaceAllString(program, "$1"), choice.ReplaceAllString(program, "$2"), f[4] == "*", f[4] == "?"})
	}
	return all
}

func TestEachProductionIsEnforced(t *testing.T) {
	for _, c := range trials(t) {
		if lines, said := errorsIn(t, "2022", c.legal); len(lines) > 0 {
			t.Errorf("%s: %s in:\n%s", c.name, said, c.legal)
		}
		if lines, said := errorsIn(t, "2022", c.illegal); !slices.Equal(slices.Compact(lines), []int{trialLine}) {
			t.Errorf("%s: got %q on lines %v of:\n%s", c.name, said, lines, c.illegal)
		}
	}
}

func TestEachConstructNamesItsEdition(t *testing.T) {
	editions := []string{"83", "95", "2005", "2012", "2022"}
	for _, c := range trials(t) {
		first := max(slices.Index(editions, c.edition), 0)
		if lines, said := errorsIn(t, editions[first], c.legal); len(lines) > 0 {
			t.Errorf("%s under %s: %s", c.name, editions[first], said)
		}
		if first == 0 {
			continue
		}
		if _, said := errorsIn(t, editions[first-1], c.legal); !strings.Contains(said, "came with Ada "+c.edition) {
			t.Errorf("%s under %s: %q does not name %s", c.name, editions[first-1], said, c.edition)
		}
	}
}

func TestGNATAgreesOnEachProduction(t *testing.T) {
	if _, err := exec.LookPath("gnatmake"); err != nil {
		t.Skip("GNAT is not installed")
	}
	for _, c := range trials(t) {
		if lines, said := gnatMarks(t, "2022", c.legal); len(lines) > 0 != c.gnatLacksIt {
			t.Errorf("%s, legal: GNAT says %q of:\n%s", c.name, said, c.legal)
		}
		if lines, said := gnatMarks(t, "2022", c.illegal); !c.gnatLacksIt && slices.Contains(lines, trialLine) == c.gnatIsLax {
			t.Errorf("%s, illegal: GNAT says %q of:\n%s", c.name, said, c.illegal)
		}
	}
}
