package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/token"
)

// A compiler defines macros that tokdump does not, such as __GNUC__ and __linux__, and may
// therefore take another branch of a conditional that tests one.

func (c *checker) readDirectives() {
	s := c.Unit.Scanner()
	options := s.Options()
	options.Directives, options.Marks = true, true
	if s.Restart(options) != nil {
		return
	}
	guard := ""
	for batch := s.NextBatch(); batch[0].Kind != token.EOF; batch = s.NextBatch() {
		for _, t := range batch {
			switch t.Kind {
			case token.Directive:
				guard = c.directive(t, guard)
			case token.Skipped:
				c.conditionals.Skip(c.Unit.Text(t))
			}
		}
	}
	if c.conditionals.Skips("include") {
		c.miss("a header that a conditional leaves out")
	}
}

// directive is given the name that the directive before it found undefined, and returns its own.
func (c *checker) directive(t token.Token, undefined string) string {
	words := sema.Words(c.Unit.Text(t))
	if len(words) == 0 {
		return ""
	}
	isUnsure := slices.ContainsFunc(words[1:], isCompilers)
	switch words[0] {
	case "if", "ifdef", "ifndef":
		if c.conditionals.Open(t.Pos, isUnsure); words[0] == "ifndef" && len(words) > 1 {
			return words[1]
		}
	case "elif":
		c.conditionals.Doubt(isUnsure)
	case "endif":
		c.conditionals.Close(t.Pos)
	case "define":
		if len(words) > 1 {
			c.macros = append(c.macros, words[1])
			if words[1] == undefined && strings.HasSuffix(strings.TrimRight(undefined, "_"), "_H") { // it only guards a header
				c.conditionals.Trust()
			}
		}
	}
	return ""
}

func isCompilers(macro string) bool {
	isKnown := macro == "__cplusplus" || strings.HasPrefix(macro, "__STDC") || macro == "_WIN32" || macro == "_MSC_VER"
	return strings.HasPrefix(macro, "_") && !isKnown || macro == "unix" || macro == "linux"
}
