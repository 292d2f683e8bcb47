package scantest

import (
	"bytes"
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// CheckTree checks what holds of every tree: its leaves are the file's tokens, no node
// has only another for a child, each error comes out of the scanner, and the repaired
// text parses unless something was skipped.
func CheckTree(t *testing.T, tree *syntax.Tree) {
	t.Helper()
	s := tree.Scanner
	leaves, hasSkipped := leavesOf(t, &tree.Root)
	options := s.Options()
	options.Syntax = true
	if err := s.Restart(options); err != nil {
		t.Fatal(err)
	}
	if tokens := slices.Collect(s.All()); !slices.Equal(leaves, tokens[:len(tokens)-1]) {
		t.Fatalf("the leaves are not the tokens of %q", s.Main().Text())
	}
	told := slices.DeleteFunc(slices.Clone(s.Diagnostics()), func(d token.Diagnostic) bool { return d.Problem != token.Syntax && d.Problem != token.NestingLimit })
	if len(told) != len(tree.Diagnostics) {
		t.Fatalf("the scanner tells %v, and the tree %v, of %q", told, tree.Diagnostics, s.Main().Text())
	}
	text, err := tree.Repaired()
	isUnmended := func(d token.Diagnostic) bool { return len(d.Fixes) == 0 } // lexical, or the dialect's
	isGuessed := !utf8.Valid(text) || bytes.Contains(text, []byte{0})        // another encoding may be guessed for it now
	if err != nil || hasSkipped || isGuessed || slices.ContainsFunc(s.Diagnostics(), isUnmended) {
		return
	}
	again, err := scan.Read(s.Language(), s.Main().Name, bytes.NewReader(text), options)
	if err != nil {
		t.Fatal(err)
	}
	for range again.All() {
	}
	if errors, _ := again.Counts(); errors > 0 {
		t.Errorf("%q is repaired to %q: %v", s.Main().Text(), text, again.Diagnostics())
	}
}

func leavesOf(t *testing.T, n *syntax.Node) (leaves []token.Token, hasSkipped bool) {
	if n.Name == "" && !n.Inserted {
		return []token.Token{n.Token}, false
	}
	if len(n.Children) == 1 && n.Children[0].Name != "" {
		t.Errorf("%s holds only %s", n.Name, n.Children[0].Name)
	}
	hasSkipped = n.Name == syntax.Error && len(n.Children) > 1
	for i := range n.Children {
		more, skipped := leavesOf(t, &n.Children[i])
		leaves, hasSkipped = append(leaves, more...), hasSkipped || skipped
	}
	return leaves, hasSkipped
}
