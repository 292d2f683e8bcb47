package scantest

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// Parse returns the tree of a source text. It skips the test if that is no text.
func Parse(t testing.TB, language *scan.Language, dialect, source string) *syntax.Tree {
	t.Helper()
	s, err := scan.Read(language, "t"+language.Extensions[0], strings.NewReader(source), scan.Options{Dialect: dialect})
	if err != nil {
		t.Skip(err)
	}
	tree, err := syntax.Parse(s)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

// A Repair is a program with a mistake. Says is part of the first syntax error, and is
// empty if the mistake is lexical.
type Repair struct{ Broken, Repaired, Says string }

// CheckRepairs compares each repaired text and its message.
func CheckRepairs(t *testing.T, language *scan.Language, dialect string, all []Repair) {
	t.Helper()
	for _, c := range all {
		tree := Parse(t, language, dialect, c.Broken)
		if got, err := tree.Repaired(); string(got) != c.Repaired {
			t.Errorf("%q is repaired to %q, %v", c.Broken, got, err)
		}
		if found := tree.Diagnostics; (c.Says == "") != (len(found) == 0) || len(found) > 0 && !strings.Contains(found[0].Message, c.Says) {
			t.Errorf("%q: want %q, got %v", c.Broken, c.Says, found)
		}
	}
}

// A Limit is a huge program, with the number of its errors and the kind of the last.
type Limit struct {
	Source string
	Errors int
	Last   token.Problem
}

// Nested returns inner between n openers and n closers.
func Nested(open, inner, closer string, n int) string {
	return strings.Repeat(open, n) + inner + strings.Repeat(closer, n)
}

// CheckLimits parses each program.
func CheckLimits(t *testing.T, language *scan.Language, dialect string, all []Limit) {
	t.Helper()
	for _, c := range all {
		found := Parse(t, language, dialect, c.Source).Diagnostics
		if len(found) != c.Errors || len(found) > 0 && found[len(found)-1].Problem != c.Last {
			t.Errorf("%.60q: %d errors: %.200v", c.Source, len(found), found[max(len(found)-1, 0):])
		}
	}
}

var wordOrSign = regexp.MustCompile(`\w+|:=|[-+;:,=()\[\]]`)

// CheckLosses checks that losing a word or sign is either harmless, or told and repaired.
func CheckLosses(t *testing.T, language *scan.Language, dialect, program string, count int) {
	t.Helper()
	random, places := rand.New(rand.NewPCG(1, 2)), wordOrSign.FindAllStringIndex(program, -1)
	for range count {
		at := places[random.IntN(len(places))]
		CheckTree(t, Parse(t, language, dialect, program[:at[0]]+" "+program[at[1]:]))
	}
}

// Errors returns the line of each error, lexical ones too, and all that they say.
func Errors(t *testing.T, language *scan.Language, dialect, source string) (lines []int, said string) {
	t.Helper()
	s := Open(t, language, source, scan.Options{Dialect: dialect, Syntax: true})
	for range s.All() {
	}
	for _, d := range s.Diagnostics() {
		if d.Severity == token.SeverityError {
			lines, said = append(lines, s.Position(d.Pos).Line), said+d.Message+"\n"
		}
	}
	return lines, said
}

// Nesting spells a tree's tokens, with «» around the nodes that have one of the names.
func Nesting(tree *syntax.Tree, n *syntax.Node, names string) string {
	if n.Name == "" {
		return tree.Text(n)
	}
	parts := make([]string, len(n.Children))
	for i := range parts {
		parts[i] = Nesting(tree, &n.Children[i], names)
	}
	if strings.Contains(" "+names+" ", " "+n.Name+" ") {
		return "«" + strings.Join(parts, " ") + "»"
	}
	return strings.Join(parts, " ")
}
