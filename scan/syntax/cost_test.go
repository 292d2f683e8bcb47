package syntax_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// repaired also returns the edits that the parse has made, since not all of them are advised.
func repaired(t *testing.T, file, source string) (text, edits string) {
	t.Helper()
	files := fstest.MapFS{file: {Data: []byte(source)}, "body.inc": {Data: []byte("g;\nh;\n")}, "block.inc": {Data: []byte("begin\n  f\nend\n")}}
	u, err := langs.Analyze(t.Context(), file, scan.Options{Files: files}, syntax.Goal{NoTree: true, Semantics: strings.HasPrefix(file, "checked.")})
	if err != nil {
		t.Fatal(err)
	}
	defer u.Release()
	mended, err := u.Repaired()
	if err != nil {
		t.Fatal(err)
	}
	return string(mended), fmt.Sprint(u.Findings().Edits)
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestEachCostAndStrategyDecidesARepair(t *testing.T) {
	pinned := map[string]bool{"hurry": true} // by the test below
	for line := range strings.Lines(readFile(t, "testdata/costs.txt")) {
		var name, file, source, want string
		var value int
		if line[0] == '#' {
			continue
		} else if _, err := fmt.Sscanf(line, "%s %d %s %q %q", &name, &value, &file, &source, &want); err != nil {
			t.Fatal(line, err)
		}
		got, edits := repaired(t, file, source)
		if got != want {
			t.Errorf("%s: %q is repaired to %q", name, source, got)
		}
		restore := syntax.Change(name, value)
		if got, others := repaired(t, file, source); got != want || others != edits {
			pinned[name] = true
		}
		restore()
	}
	names := syntax.Strategies()
	for _, declaration := range regexp.MustCompile(`(?m)^\t(\w+) += `).FindAllStringSubmatch(readFile(t, "cost.go"), -1) {
		names = append(names, declaration[1])
	}
	for _, name := range names {
		if !pinned[name] {
			t.Errorf("no example depends on %s", name)
		}
	}
}

func TestHurryMendsWhatAFullSearchHasNoTimeFor(t *testing.T) {
	source := "begin\n" + strings.Repeat("  a := 1 + 2\n", 300) + "end."
	mended := func() int {
		_, edits := repaired(t, "t.pas", source)
		return strings.Count(edits, ";")
	}
	usual := mended()
	defer syntax.Change("hurry", 0)()
	if without := mended(); usual <= without {
		t.Errorf("%d mistakes are mended, and %d without hurry", usual, without)
	}
}
