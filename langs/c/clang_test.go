package c_test

import (
	"cmp"
	"encoding/json"
	"flag"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

var clangSamples = flag.String("clang-samples", "testdata/checker/*.c", "the programs whose bindings and types are compared with clang's")

// A clangPlace has no length if it lies in a macro.
type clangPlace struct {
	Offset, TokLen int
	IncludedFrom   *struct{}
}

func (p clangPlace) isInMainFile() bool { return p.TokLen > 0 && p.IncludedFrom == nil }

type clangNode struct {
	ID, Kind, Name, ValueCategory                         string
	PreviousDecl, ReferencedMemberDecl, TargetLabelDeclID string
	DeclID                                                string
	ReferencedDecl                                        struct{ ID string }
	IsImplicit                                            bool
	Type                                                  struct{ QualType string }
	Loc                                                   clangPlace
	Range                                                 struct{ Begin, End clangPlace }
	Inner                                                 []*clangNode
}

func (n *clangNode) walk(visit func(*clangNode)) {
	visit(n)
	for _, child := range n.Inner {
		child.walk(visit)
	}
}

type span struct{ from, to int }

// A comparison holds one program as both front ends see it.
type comparison struct {
	*testing.T
	unit         *syntax.Unit
	ours         map[span]syntax.Ref
	declarations map[string]*clangNode
	typedefs     map[string]string
	counts       map[string]int
}

func TestBindingsAndTypesAreClangs(t *testing.T) {
	if _, err := exec.LookPath("clang-19"); err != nil {
		t.Skip("needs clang-19")
	}
	paths, _ := filepath.Glob(*clangSamples)
	counts := map[string]int{}
	for _, path := range paths {
		dump, err := exec.Command("clang-19", "-w", "-fno-builtin", "-fsyntax-only", "-Xclang", "-ast-dump=json", path).Output()
		var root clangNode
		if err != nil || json.Unmarshal(dump, &root) != nil {
			t.Errorf("clang rejects %s", path)
			continue
		}
		t.Run(path, func(t *testing.T) { compareWithClang(t, read(t, path), &root, counts) })
	}
	if t.Log(counts); counts["same binding"] == 0 || counts["same type"] < 9*counts["unknown type"] {
		t.Error("too little is known")
	}
}

func compareWithClang(t *testing.T, source string, root *clangNode, counts map[string]int) {
	c := comparison{t, check(t, source, scan.Options{}), map[span]syntax.Ref{}, map[string]*clangNode{}, map[string]string{}, counts}
	for n := range c.unit.Root().Walk() {
		file := c.unit.Main()
		if at := (span{file.Offset(n.Pos()), file.Offset(n.End())}); c.unit.TypeOf(c.ours[at]) == "" {
			c.ours[at] = n
		}
	}
	root.walk(c.learn)
	root.walk(func(n *clangNode) {
		if n.Range.Begin.isInMainFile() && n.Range.End.isInMainFile() {
			c.compareBinding(n)
			c.compareType(n)
		}
	})
}

func (c comparison) learn(n *clangNode) {
	c.declarations[n.ID] = n
	switch {
	case n.Kind == "LabelStmt":
		c.declarations[n.DeclID] = &clangNode{Loc: n.Range.Begin}
	case n.Kind == "TypedefDecl" && n.Type.QualType != "struct "+n.Name && n.Type.QualType != "enum "+n.Name && n.Type.QualType != "union "+n.Name:
		c.typedefs[n.Name] = n.Type.QualType
	}
}

// compareBinding is for the name that ends a node. A name that is declared several times is bound to the first.
func (c comparison) compareBinding(n *clangNode) {
	theirs := c.declarations[n.ReferencedDecl.ID+n.ReferencedMemberDecl+n.TargetLabelDeclID]
	if theirs == nil || !theirs.Loc.isInMainFile() || theirs.IsImplicit {
		return
	}
	for earlier := theirs; earlier != nil && earlier.Loc.isInMainFile(); earlier = c.declarations[earlier.PreviousDecl] {
		theirs = earlier
	}
	name := c.ours[span{n.Range.End.Offset, n.Range.End.Offset + n.Range.End.TokLen}]
	switch ours := c.unit.DeclarationOf(name); {
	case ours == nil:
		c.tally("unknown binding", name)
	case ours.Pos != token.NoPos && c.unit.Main().Offset(ours.Pos) == theirs.Loc.Offset:
		c.counts["same binding"]++
	default:
		c.counts["other binding"]++
		c.Errorf("%v: %s is bound to %v", c.unit.Position(name.Pos()), name.Text(), c.unit.Position(ours.Pos))
	}
}

func (c comparison) compareType(n *clangNode) {
	// clang gives these the type of what they initialize.
	isInitializer := n.Kind == "InitListExpr" || n.Kind == "DesignatedInitExpr" || n.Kind == "StringLiteral"
	isUnwritten := n.IsImplicit || n.Kind == "ImplicitCastExpr" || n.Kind == "ConstantExpr" || n.Kind == "MemberExpr" && n.Name == ""
	if n.ValueCategory == "" || isUnwritten || isInitializer {
		return
	}
	expression := c.ours[span{n.Range.Begin.Offset, n.Range.End.Offset + n.Range.End.TokLen}]
	switch ours, theirs := c.unit.TypeOf(expression), n.Type.QualType; {
	case ours == "" || strings.Contains(ours, "?"):
		c.tally("unknown type", expression)
	case c.plain(ours) == c.plain(theirs):
		c.counts["same type"]++
	default:
		c.counts["other type"]++
		c.Errorf("%v: this %s is %q, and for clang %q", c.unit.Position(expression.Pos()), n.Kind, ours, theirs)
	}
}

func (c comparison) tally(what string, at syntax.Ref) {
	c.counts[what]++
	c.Logf("%v: %s", c.unit.Position(at.Pos()), what)
}

// plain spells a type without typedef names, and without what only clang writes.
func (c comparison) plain(written string) string {
	const deepest = 6
	for range deepest {
		written = typeWord.ReplaceAllStringFunc(written, func(word string) string { return cmp.Or(c.typedefs[word], word) })
	}
	for _, r := range respellings {
		written = r.pattern.ReplaceAllString(written, r.plain)
	}
	return written
}

var (
	typeWord    = regexp.MustCompile(`(?:struct |union |enum )?\w+`)
	respellings = []struct {
		pattern *regexp.Regexp
		plain   string
	}{
		{regexp.MustCompile(`(struct|union|enum) (\w+::)?\(unnamed[^)]*\)`), "$1"},
		{regexp.MustCompile(`\[[^]]*[^]0-9][^]]*\]`), "[*]"},
		{regexp.MustCompile(`\b_Bool\b`), "bool"},
		{regexp.MustCompile(`__attribute__\(\(noreturn\)\)|\b(__)?restrict\b| `), ""},
	}
)
