package checker

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A compiler defines macros that tokdump does not, such as __GNUC__ and __linux__, and may
// therefore take another branch of a conditional that tests one.

// directives is what the checker keeps of the program's own.
type directives struct {
	obeyed       []token.Token
	macros       []string        // that they define
	unsureMacros map[string]bool // that a compiler might define otherwise
	isAsserting  bool            // NDEBUG is surely not defined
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
	options.Directives, options.Marks, options.Syntax = true, true, false
	if s.Rescan(options) != nil { // which only replays the unit
		return
	}
	c.unsureMacros = map[string]bool{}
	for batch := s.NextBatch(); batch[0].Kind != token.EOF; batch = s.NextBatch() {
		for i := range batch {
			switch t := &batch[i]; {
			case t.Kind == token.Directive:
				c.directive(*t)
			case t.Kind == token.Skipped && c.conditionals.IsUnsure():
				c.skipped(c.Unit.Text(*t))
			}
		}
	}
}

func (c *checker) directive(t token.Token) {
	name, rest := firstWord(c.Unit.Text(t))
	macro, _ := firstWord(rest)
	switch name {
	case "if", "ifdef", "ifndef":
		c.conditionals.Open(t.Pos, c.testsUnsureMacro(rest))
	case "elif", "elifdef", "elifndef":
		c.conditionals.Doubt(c.testsUnsureMacro(rest))
	case "endif":
		c.conditionals.Close(t.Pos)
	case "define":
		if c.macros = append(c.macros, macro); c.guardsHeader(macro) {
			c.conditionals.Trust()
		} else if c.conditionals.IsUnsure() {
			c.unsureMacros[macro] = true
		}
	}
	c.obeyed = append(c.obeyed, t)
}

// guardsHeader is for a macro that is being defined, as in "#ifndef _LIST_H" and then "#define _LIST_H".
func (c *checker) guardsHeader(macro string) bool {
	if len(c.obeyed) == 0 || !strings.HasSuffix(strings.TrimRight(macro, "_"), "_H") {
		return false
	}
	before := sema.Words(c.Unit.Text(c.obeyed[len(c.obeyed)-1]))
	return len(before) > 1 && before[0] == "ifndef" && before[1] == macro
}

// skipped takes in a branch that a compiler might take.
func (c *checker) skipped(text string) {
	c.conditionals.Skip(text)
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(strings.TrimSpace(line), "#") {
			continue
		}
		switch name, rest := firstWord(line); name {
		case "include":
			c.miss("a header that a conditional leaves out")
		case "define", "undef":
			macro, _ := firstWord(rest)
			c.unsureMacros[macro] = true
			if !c.isOpen && c.Unit.Symbols().Lookup(macro) != 0 && !c.IsSound() { // the parse has likely lost a declaration to it
				c.miss("the macro " + macro)
			}
		}
	}
}

func (c *checker) testsUnsureMacro(condition string) bool {
	return slices.ContainsFunc(sema.Words(condition), func(macro string) bool { return isCompilers(macro) || c.unsureMacros[macro] })
}

func isCompilers(macro string) bool {
	isKnown := macro == "__cplusplus" || strings.HasPrefix(macro, "__STDC") || macro == "_WIN32" || macro == "_MSC_VER"
	return strings.HasPrefix(macro, "_") && !isKnown || macro == "unix" || macro == "linux"
}

// isFromUnsureMacro reports whether a compiler might put other text in the place of a token.
func (c *checker) isFromUnsureMacro(t token.Token) bool {
	return t.Flags&token.FromMacro != 0 && c.conditionals.Any() && c.conditionals.Holds(t.TextPos)
}

// isUnsure reports whether a compiler might see another declaration in place of this one.
func (c *checker) isUnsure(e *entity) bool {
	return c.conditionals.Any() && c.conditionals.Holds(e.Pos) && c.conditionals.Skips(e.Name)
}

func (c *checker) mayDefine(macro string) bool {
	isIt := func(d scan.Define) bool { return strings.HasPrefix(d.Text, macro) }
	return c.isOpen || c.unsureMacros[macro] || slices.Contains(c.macros, macro) || slices.ContainsFunc(c.Unit.Scanner().Options().Defines, isIt)
}
