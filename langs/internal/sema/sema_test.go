package sema_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
)

// parsed returns a PL/0 program that assigns an expression, and the expression's node.
func parsed(t *testing.T, expression string) (*syntax.Unit, syntax.Ref) {
	t.Helper()
	u := sema.ReadLibrary(pl0.Language, "a.pl0", "", []byte("x := "+expression+"."))
	if u == nil || len(u.Diagnostics()) > 0 {
		t.Fatalf("%q does not parse", expression)
	}
	return u, u.Root().Child(role.Body).Child(role.Body).Child(role.Right)
}

func TestNearest(t *testing.T) {
	for _, c := range []struct{ why, written, inner, outer, want string }{
		{"another letter case", "Total", "total", "", "total"},
		{"two letters swapped", "smu", "sum", "", "sum"},
		{"a letter lost", "totl", "total", "", "total"},
		{"a wrong letter", "tital", "total", "", "total"},
		{"two slips in a long name", "permetr", "perimeter", "", "perimeter"},
		{"two slips in a short name", "tutul", "total", "", ""},
		{"a wrong letter in a short name", "cat", "car", "", ""},
		{"two letters are too few", "ab", "ba", "", ""},
		{"numbered names are meant to differ", "total1", "total2", "", ""},
		{"the name itself", "total", "total", "", ""},
		{"the likelier slip wins", "coutn", "couth", "count", "count"},
		{"a tie in one block", "mount", "count mound", "", ""},
		{"a tie goes to the inner block", "mount", "count", "mound", "count"},
	} {
		t.Run(c.why, func(t *testing.T) {
			u, name := parsed(t, c.written)
			var candidates []*scope.Declaration
			for _, names := range []string{c.inner, c.outer} {
				block := &scope.Block{}
				for declared := range strings.FieldsSeq(names) {
					candidates = append(candidates, &scope.Declaration{Name: declared, Pos: name.Pos(), Block: block})
				}
			}
			got := ""
			if d := sema.NewReport(u).Nearest(name, slices.Values(candidates)); d != nil {
				got = d.Name
			}
			if got != c.want {
				t.Errorf("%s is taken for %q, want %q", c.written, got, c.want)
			}
		})
	}
}

func TestText(t *testing.T) {
	for _, c := range []struct {
		source string
		most   int
		want   string
	}{
		{"(a+b) * c", 40, "(a+b) * c"},
		{"a   +\n  b", 40, "a + b"},
		{"a (* why *) + b", 40, "a + b"},
		{"alpha + beta", 12, "alpha + beta"},
		{"alpha + beta", 10, "alpha + be..."},
		{"a" + strings.Repeat(" + a", 500), 10, "..."},
	} {
		if _, n := parsed(t, c.source); sema.Text(n, c.most) != c.want {
			t.Errorf("Text(%.20q, %d) = %q, want %q", c.source, c.most, sema.Text(n, c.most), c.want)
		}
	}
}
