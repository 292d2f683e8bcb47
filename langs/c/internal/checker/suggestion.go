package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/headers"
	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// A suggestion is a message that tells the author to include a header.
type suggestion struct {
	header  string
	message *sema.Message
}

// adviseHeader takes back a mere warning about the same header, so that it is named once.
func (c *checker) adviseHeader(name syntax.Ref, complaint, header string) *sema.Message {
	for _, s := range c.suggested {
		if s.header == header {
			c.Withdraw(func(d token.Diagnostic) bool { return d.Pos == s.message.Pos && d.Severity != token.SeverityError })
		}
	}
	m := c.Undeclared(name, complaint, nil, "it comes from <"+header+">, so add #include <"+header+">")
	if c.IsTold(name) { // else the message is muted
		c.suggested = append(c.suggested, suggestion{header, m})
	}
	return m
}

// isCoveredBySuggestion reports whether a name needs no message of its own. A warning of a call covers no error.
func (c *checker) isCoveredBySuggestion(name syntax.Ref) bool {
	return slices.ContainsFunc(c.suggested, func(s suggestion) bool {
		return (s.message.Severity == token.SeverityError || name.Role() == role.Callee) && library.Provides(s.header, name.Text())
	})
}

// headerThatDeclares returns the header that a beginner has most likely left out, or "".
func headerThatDeclares(name syntax.Ref) string {
	wanted := library.Name{Text: name.Text(), IsFunction: name.Role() == role.Callee}
	for _, header := range library.Headers() {
		if library.Mentions(header, wanted.Text) && slices.Contains(slices.Collect(library.Names(header)), wanted) {
			return header
		}
	}
	for _, header := range library.WholeHeaders() {
		if len(wanted.Text) > 2 && library.Provides(header, wanted.Text) && headers.Defines(header, wanted.Text, wanted.IsFunction) {
			return header
		}
	}
	return ""
}
