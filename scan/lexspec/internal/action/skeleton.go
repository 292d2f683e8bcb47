package action

import (
	"bytes"
	"slices"
	"strings"
)

// This file stands in for the C that flex writes around the actions.

// Options are those of a specification that bear on its actions.
type Options struct {
	Prefix      string // in place of "yy"
	CountsLines bool   // in yylineno
	HasAnchors  bool   // some rule starts with ^; else flex does not track the start of a line
}

// prefixed are the names that %option prefix changes and that matter here, without their "yy".
var prefixed = []string{
	"text", "leng", "lineno", "lex", "wrap", "restart", "get_text", "get_leng", "get_lineno", "set_lineno",
	"_switch_to_buffer", "_scan_string", "_scan_bytes", "_scan_buffer", "push_buffer_state", "pop_buffer_state", "_create_buffer", "_delete_buffer",
}

// openSkeleton comes before the specification's code.
func (p *parser) openSkeleton() {
	p.preprocess("#define yyget_lineno(...) yylineno\n#define yyset_lineno(n, ...) (yylineno = (n))")
	if p.Prefix == "" || p.Prefix == "yy" {
		return
	}
	for _, name := range prefixed {
		p.macros[p.Prefix+name] = &macro{body: []string{"yy" + name}}
	}
}

// closeSkeleton comes after it, so that an "extern int yylineno;" there does no harm.
func (p *parser) closeSkeleton() {
	p.file("int yylineno = 1, errno;")
	p.lineNumber, p.errno = p.global("yylineno"), p.global("errno")
	p.lineNumber.isWritten, p.errno.isWritten = p.CountsLines, true
}

// cases reads the actions, which flex makes the cases of a switch with YY_BREAK after each.
// If the specification defines that without a break, one falls through to the next.
func (p *parser) cases(texts []Text) (all []*Action) {
	after := p.ifDefined("YY_BREAK")
	if after == "" {
		p.define("YY_BREAK", []string{"break", ";"})
	}
	for i, text := range texts {
		before := p.ifDefined("YY_USER_ACTION")
		if text.IsEOF {
			before = ""
		}
		if all = append(all, p.action(before, text.Code, after)); i > 0 && after != "" {
			all[i-1].next = all[i]
		}
	}
	if len(all) > 0 && after != "" { // past the default rule lies the end of the scan
		all[len(all)-1].next = p.action("", after, "yyterminate();")
	}
	return all
}

// filtersInput reports whether a YY_INPUT seems to look at the characters that it reads.
func (p *parser) filtersInput() bool {
	m := p.macros["YY_INPUT"]
	return m != nil && slices.ContainsFunc(m.body, func(word string) bool {
		return word == "tolower" || word == "toupper" || p.functions[word] != nil || strings.HasPrefix(word, "'") && word != `'\n'`
	})
}

// countLines brings yylineno up to date when it is used, so that a match need not.
func (m *Machine) countLines() {
	lines := bytes.Count(m.Text[min(m.counted, m.Offset):max(m.counted, m.Offset)], []byte("\n"))
	if m.Offset < m.counted {
		lines = -lines
	}
	m.counted = m.Offset
	m.values[m.lineNumber.slot] = operate("+", m.values[m.lineNumber.slot], number(int64(lines)))
}

// MoveOn reads up to an offset. As in flex, only that decides whether ^ matches next:
// giving text back does not.
func (m *Machine) MoveOn(offset int) {
	if m.HasAnchors && offset > m.Offset {
		m.IsMidLine = m.Text[offset-1] != '\n'
	}
	m.Offset = offset
}
