package sema

import (
	"strings"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// One mistake gives one error, though it may break a rule at several places.

// statementOf returns the innermost statement or declaration that holds a node.
func statementOf(n syntax.Ref) syntax.Ref {
	const deepest = 100
	for range deepest {
		switch n.Role() {
		case role.Statement, role.Declaration, role.Body, role.Branch, role.Choice, role.Parameter:
			return n
		case role.Then, role.Else:
			if n.Parent().Name() == syntax.If {
				return n
			}
		}
		n = n.Parent()
	}
	return syntax.Ref{}
}

// foldRepeats keeps one error about types for each statement. It also keeps just one of those that
// find the same fault with the same declaration, where the mistake may be; the others become its notes.
func (r *Report) foldRepeats() {
	const mostNotes = 4
	type fault struct {
		about   *scope.Declaration
		wording string
	}
	hasError, first := map[syntax.Ref]bool{}, map[fault]*Message{}
	for _, m := range r.messages {
		hasError[m.statement] = hasError[m.statement] || m.Problem == token.Undeclared && m.Severity == token.SeverityError && !m.isWithdrawn
	}
	for _, m := range r.messages {
		if m.isWithdrawn || m.Severity != token.SeverityError || m.Problem == token.Undeclared {
			continue
		}
		f := fault{m.about, withoutQuotations(m.Message)}
		switch earlier := first[f]; {
		case m.statement.Exists() && hasError[m.statement]:
			m.isWithdrawn = true
		case m.about != nil && earlier != nil && len(m.Fixes) == 0:
			if m.isWithdrawn = true; len(earlier.Notes) < mostNotes {
				earlier.Note(m.Pos, "the same holds here")
			}
		default:
			hasError[m.statement], first[f] = true, m
		}
	}
}

// withoutQuotations leaves of a message what does not depend on the program's words.
func withoutQuotations(message string) string {
	complaint, _, _ := strings.Cut(message, ";")
	var kept strings.Builder
	for i, part := range strings.Split(complaint, "'") {
		if i%2 == 0 {
			kept.WriteString(part)
		}
	}
	return kept.String()
}
