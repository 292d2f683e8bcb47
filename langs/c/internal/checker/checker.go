// Package checker checks the names and types of a C translation unit, in one walk over its tree.
// An error is what gcc 12 rejects; what it only warns of is at most a warning. Clause numbers
// are those of C17. Read statement.go first, and then:
//
//	names.go        the four name spaces, and what a name stands for
//	types.go        what a type is; convert.go says how one becomes another
//	declaration.go  with specifier.go, declarator.go, record.go, linkage.go and initializer.go
//	expression.go   the type of an expression; with operator.go and postfix.go
//	undeclared.go   advice on a name; suspect.go, format.go and unset.go have the warnings
//	headers.go      what the system's headers declare, since the scan leaves them out
package checker

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

type checker struct {
	*sema.Report
	nameSpaces
	includes
	directives
	function      *function  // whose body this is; nil outside
	watched       []*entity  // variables that should be given a value somewhere
	tentative     []declared // definitions whose type was not complete yet
	unevaluated   int        // operands of sizeof that are open
	lastSelection selectionFault
	isC23         bool
}

// Check implements syntax.Grammar's Checker.
func Check(u *syntax.Unit) syntax.Semantics {
	c := newChecker(u)
	c.readDirectives()
	c.findHeaders()
	c.isAsserting = !c.mayDefine("NDEBUG")
	c.translationUnit()
	c.checkTentativeDefinitions()
	c.warnOfUnsetVariables()
	c.WithdrawUnder(&c.conditionals)
	return tidy(c.Finish())
}

// tidy makes up for a macro that repeats its arguments, and for a declarator's being read backwards.
func tidy(found syntax.Semantics) syntax.Semantics {
	isRepeat := func(a, b token.Diagnostic) bool { return a.Pos == b.Pos && a.Message == b.Message }
	found.Diagnostics = slices.CompactFunc(found.Diagnostics, isRepeat)
	for _, d := range found.Declarations {
		slices.Sort(d.Uses)
		d.Uses = slices.Compact(d.Uses)
	}
	return found
}

func newChecker(u *syntax.Unit) *checker {
	c := &checker{Report: sema.NewReport(u), isC23: u.Dialect() == "c23"}
	c.entities, c.linked = map[*scope.Declaration]*entity{}, map[token.Serial]*entity{}
	c.loopBlocks = map[*scope.Block]bool{}
	c.fromHeaders = make([]*entity, u.Symbols().Len()+1)
	c.openBlock("")
	return c
}

// translation-unit = { external-declaration }  (6.9)
func (c *checker) translationUnit() {
	for n := range c.Unit.Root().Children(role.Declaration) {
		if file := c.Unit.File(n.Pos()); !file.System || c.isHeader && !isBuiltIn(file) {
			c.statement(n)
		}
	}
}

// kindOf returns what a token acts as: bool as _Bool, say, or __inline__ as a keyword in any edition.
func (c *checker) kindOf(n syntax.Ref) token.Kind {
	t := n.Token()
	if t.Kind != token.Identifier {
		return t.Kind
	}
	if kind := category.ActsAs(t); kind != 0 && (kind < category.FillerMacro || kind > category.LostType) {
		return kind
	}
	if text := c.Unit.Bytes(t); len(text) > 0 && text[0] == '_' {
		return cmp.Or(token.Kind(slices.Index(word.Keywords, string(text))+1), t.Kind)
	}
	return t.Kind
}

// isSystemMacro reports whether a name is a macro that the scan has left unexpanded.
func isSystemMacro(name syntax.Ref) bool { return name.Token().Flags&word.Unexpanded != 0 }

// has reports whether a token of a kind stands directly in a node.
func has(n syntax.Ref, kind token.Kind) bool { return childOfKind(n, kind).Exists() }

func childOfKind(n syntax.Ref, kind token.Kind) syntax.Ref {
	for child := range n.Children() {
		if child.Token().Kind == kind {
			return child
		}
	}
	return syntax.Ref{}
}

func firstChild(n syntax.Ref) syntax.Ref {
	for child := range n.Children() {
		return child
	}
	return syntax.Ref{}
}
