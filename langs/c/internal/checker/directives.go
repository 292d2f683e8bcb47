package checker

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/token"
)

// A compiler defines macros that tokdump does not, such as __GNUC__ and __linux__, and may
// therefore take another branch of a conditional that tests one.

// directives is what the checker keeps of the program's own.
type directives struct {
	obeyed       []token.Token
	macros       []string // that they define
	conditionals sema.Conditionals
}

// systemDirectives returns the text of those that include system headers, and of the macros that may steer these.
func (c *checker) systemDirectives() string {
	opensSystemHeader := map[token.Pos]bool{}
	for _, file := range c.Unit.Files() {
		opensSystemHeader[file.IncludedAt] = file.System
	}
	var text []byte
	end := 0
	for _, t := range c.obeyed {
		if name, _ := firstWord(c.Unit.Text(t)); name == "define" || name == "undef" || opensSystemHeader[t.Pos] {
			text = append(append(text, c.Unit.Bytes(t)...), '\n')
		}
		if opensSystemHeader[t.Pos] {
			end = len(text)
		}
	}
	return string(text[:end])
}

func firstWord(text string) (word, rest string) {
	text = strings.TrimLeftFunc(text, isNoPartOfWord)
	if end := strings.IndexFunc(text, isNoPartOfWord); end >= 0 {
		return text[:end], text[end:]
	}
	return text, ""
}

func isNoPartOfWord(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }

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
				c.obeyed, guard = append(c.obeyed, t), c.directive(t, guard)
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
