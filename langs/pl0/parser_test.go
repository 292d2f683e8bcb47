package pl0_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

const squares = `const most = 9; var n, m;
procedure square; m := n * n;
begin ? n; while n <= most do begin call square; if odd m then ! -(m + 1) / 2; n := n + 1 end end.`

func parse(t *testing.T, source string) *syntax.Tree {
	s, err := scan.Read(pl0.Language, "t.pl0", strings.NewReader(source), scan.Options{})
	if err != nil {
		t.Skip(err)
	}
	tree, err := syntax.Parse(s)
	if err != nil {
		t.Fatal(err)
	}
	scantest.CheckTree(t, tree)
	return tree
}

func TestALostWordIsRestored(t *testing.T) {
	if found := parse(t, squares).Diagnostics; len(found) > 0 {
		t.Fatal(found)
	}
	for _, lost := range []string{" do", " then", ",", ";"} {
		tree := parse(t, strings.Replace(squares, lost, "", 1))
		if got, _ := tree.Repaired(); string(got) != squares || len(tree.Diagnostics) != 1 {
			t.Errorf("without %q: %v\n%s", lost, tree.Diagnostics, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(squares)
	f.Fuzz(func(t *testing.T, source string) { parse(t, source) })
}
