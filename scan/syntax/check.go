package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Semantics is what a checker makes of a tree.
type Semantics struct {
	Declarations []*scope.Declaration // the file's own, in order
	Types        map[Ref]string       // of the expressions whose types are known
	Diagnostics  []token.Diagnostic
	Bindings     map[Ref]*scope.Declaration // of the names whose declarations are known
	Unchecked    string                     // what could not be checked, as a sentence without its point
	Declined     bool                       // nothing could
}

// check runs a checker on the repaired program, and keeps what it says of the author's own text.
func (u *Unit) check(checker func(*Unit) Semantics, p *Parser) {
	u.semantics = checker(u)
	found := slices.DeleteFunc(u.semantics.Diagnostics, u.blamesARepair(p))
	*u = *u.With(found...)
	if p.hasFailed {
		u.note(scan.Findings{Unchecked: "the names and types of what was not parsed are not checked"})
	}
	u.note(scan.Findings{IsChecked: !u.semantics.Declined, Unchecked: u.semantics.Unchecked})
}

// blamesARepair returns the test for a diagnostic that a wrong guess could have caused: one
// on a line that has an earlier phase's error or follows an added token; one about a name that
// a repair has dropped somewhere; or one about any undeclared name, if a declaration lacks its own.
func (u *Unit) blamesARepair(p *Parser) func(token.Diagnostic) bool {
	lines, places := map[token.Pos]bool{}, map[token.Pos]bool{}
	lineOf := func(pos token.Pos) token.Pos {
		start, _ := p.lineAround(pos)
		return start
	}
	for _, d := range u.Diagnostics() {
		lines[lineOf(d.Pos)] = lines[lineOf(d.Pos)] || d.Severity == token.SeverityError
	}
	dropped, lacksName := map[token.Serial]bool{}, false
	for n := range u.Root().Walk() {
		if n.Parent().Name() == Error && n.Token().Kind == token.Identifier {
			dropped[n.Token().Serial] = true
		}
		if n.Inserted() && n.Token().Kind != token.Semicolon {
			lines[lineOf(p.tokens[n.node().token].Pos)], lacksName = true, lacksName || n.Declares()
		}
	}
	for _, t := range p.tokens {
		if len(dropped) > 0 && t.Kind == token.Identifier && dropped[t.Serial] {
			places[t.Pos] = true
		}
	}
	return func(d token.Diagnostic) bool {
		return u.File(d.Pos) != nil && (lines[lineOf(d.Pos)] || places[d.Pos]) || lacksName && d.Problem == token.Undeclared
	}
}
