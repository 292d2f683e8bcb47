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
	found := u.semantics.Diagnostics
	if len(found) > 0 {
		found = slices.DeleteFunc(found, u.blamesARepair(p))
	}
	*u = *u.With(found...)
	if p.hasFailed {
		u.note(scan.Findings{Unchecked: "the names and types of what was not parsed are not checked"})
	}
	u.note(scan.Findings{IsChecked: !u.semantics.Declined, Unchecked: u.semantics.Unchecked})
}
