package cpp

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/literal"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// A line is a directive being read.
type line struct {
	lexer.Lexer // just after the name
	at          token.Span
	name        token.Token
}

// The names of two directives are keywords.
const (
	ifName   = token.Serial(word.If)
	elseName = token.Serial(word.Else)
)

func (p *Preprocessor) openLine(directive token.Token) line {
	f := p.file
	l := line{Lexer: f.lexer.Within(f.Offset(directive.Pos), f.Offset(directive.End())), at: directive.Span}
	l.Next() // the '#'
	l.name = l.Next()
	return l
}

// rest returns the remaining tokens of a directive.
func (p *Preprocessor) rest(l *line) []token.Token {
	tokens := p.tokenLists.list(32)
	for t := l.Next(); t.Kind != token.EOF; t = l.Next() {
		tokens = append(tokens, p.file.noteSpace(t))
	}
	return tokens
}

// directive obeys a directive, and passes over any text that it leaves out.
func (p *Preprocessor) directive(t token.Token) {
	if !p.collecting {
		p.takeBack()
	}
	p.keepDirective(t)
	l := p.openLine(t)
	p.file.guard.sawDirective(p, &l)
	if p.conditional(&l) {
		p.checkComments(t)
		p.skipGroups()
		return
	}
	p.checkComments(t)
	switch l.name.Serial {
	case word.Define:
		p.define(&l)
	case word.Undef:
		if name, ok := p.macroName(&l); ok {
			p.setMacro(name.Serial, nil)
			p.checkEnd(&l)
		}
	case word.Include, word.IncludeNext:
		p.include(&l)
	case word.Embed:
		p.embed(&l)
	case word.Line:
		p.renumber(&l, p.expandLine(p.rest(&l), false))
	case word.Error:
		p.core.Error(token.ErrorDirective, l.at, p.userMessage(&l)+p.conditionals.Remedy(retester{p}))
	case word.Warning:
		p.core.Warn(token.ErrorDirective, l.at, p.userMessage(&l))
	case word.Pragma:
		p.pragma(l.at, &l.Lexer)
	case word.Ident, word.Sccs:
	default:
		p.unnamedDirective(&l)
	}
}

func (p *Preprocessor) keepDirective(t token.Token) {
	if p.core.Options.Directives && !p.file.hidden {
		t.Flags &^= word.Suspect
		p.core.Emit(t)
	}
}

func (p *Preprocessor) unnamedDirective(l *line) {
	switch l.name.Kind {
	case token.EOF: // the null directive
	case token.Integer: // a line marker, as in: # 12 "file.h" 2
		p.renumber(l, append([]token.Token{l.name}, p.rest(l)...))
	default:
		p.bad(l, "unknown directive #"+kit.Excerpt(p.text(l.name)))
	}
}

func (p *Preprocessor) bad(l *line, why string) { p.core.Error(token.BadDirective, l.at, why) }

// checkEnd warns, as compilers do, of text that a directive ignores. It is often
// meant to count, as in "#else if" and "#ifdef A || B".
func (p *Preprocessor) checkEnd(l *line) {
	if extra := l.Next(); extra.Kind != token.EOF {
		p.ignoreFrom(l, extra)
	}
}

func (p *Preprocessor) ignoreFrom(l *line, extra token.Token) {
	if p.file.System {
		return
	}
	message := "#" + string(p.text(l.name)) + " ignores the rest of its line, from " + p.describe(extra)
	if l.name.Serial == elseName && extra.Serial == ifName {
		message += "; write #elif"
	}
	p.core.Warn(token.BadDirective, l.at, message)
}

func (p *Preprocessor) userMessage(l *line) string {
	text := lexer.Clean(l.Text[l.OffsetOf(l.name.Pos):l.OffsetOf(l.at.End())], p.edition)
	return "#" + strings.Join(strings.Fields(string(text)), " ")
}

// macroName reads the operand of #define, #undef or #ifdef.
func (p *Preprocessor) macroName(l *line) (token.Token, bool) {
	switch name := l.Next(); {
	case !name.Kind.IsName():
		p.bad(l, "#"+string(p.text(l.name))+" needs the name of a macro, not "+p.describe(name))
	case name.Serial == word.Defined && (l.name.Serial == word.Define || l.name.Serial == word.Undef):
		p.bad(l, "'defined' cannot be the name of a macro")
	default:
		p.markMacro(name)
		return name, true
	}
	return token.Token{}, false
}

// conditional obeys a conditional directive (C17 6.10.1), if l is one.
func (p *Preprocessor) conditional(l *line) bool {
	test := func() bool {
		if l.name.Serial == ifName || l.name.Serial == word.Elif {
			return p.testCondition(l)
		}
		name, ok := p.macroName(l)
		if ok {
			p.checkEnd(l)
		}
		return ok && (p.macro(name.Serial) != nil) == (l.name.Serial == word.Ifdef || l.name.Serial == word.Elifdef)
	}
	if (l.name.Serial == elseName || l.name.Serial == word.Endif) && p.conditionals.Depth() > p.file.floor && !p.conditionals.Buried() {
		p.checkEnd(l)
	}
	switch l.name.Serial {
	case ifName, word.Ifdef, word.Ifndef:
		p.conditionals.Open(l.at, test)
	case word.Elif, word.Elifdef, word.Elifndef:
		p.conditionals.Branch(l.at, test)
	case elseName:
		p.conditionals.Branch(l.at, nil)
	case word.Endif:
		p.conditionals.Close(l.at)
	default:
		return false
	}
	return true
}

func continuesConditional(name token.Serial) bool {
	return name == word.Endif || name == elseName || name == word.Elif || name == word.Elifdef || name == word.Elifndef
}

// skipGroups passes over lines for as long as a conditional leaves them out.
// Only the directives among them are looked at, to match #if with #endif.
func (p *Preprocessor) skipGroups() {
	f := p.file
	for start := f.lexer.Offset(); p.conditionals.Skipping() && p.conditionals.Depth() > f.floor; {
		t := f.lexer.SkipToDirective()
		if t.Kind != token.Directive {
			p.markSkipped(start, t)
			p.checkComments(t)
			return
		}
		l := p.openLine(t)
		if continuesConditional(l.name.Serial) && !p.conditionals.Buried() {
			p.markSkipped(start, t)
			p.keepDirective(t)
			f.guard.sawDirective(p, &l)
			start = f.lexer.Offset()
		}
		if p.conditional(&l); t.Flags&word.Suspect != 0 && !p.checker.Comments(&f.lexer, t, false) {
			p.conditionals.Abandon()
		}
	}
}

func (p *Preprocessor) markSkipped(start int, next token.Token) {
	if end := p.file.Offset(next.Pos); start < end {
		p.mark(token.Skipped, p.file.lexer.Span(start, end))
	}
}

// renumber obeys #line (C17 6.10.4) and line markers.
func (p *Preprocessor) renumber(l *line, operands []token.Token) {
	operands = append(operands, token.Token{Kind: token.EOF}, token.Token{Kind: token.EOF})
	number, err := strconv.ParseUint(string(bytes.ReplaceAll(p.text(operands[0]), []byte("'"), nil)), 10, 31)
	name := p.core.Position(l.at.Pos).File
	switch file := operands[1]; {
	case err != nil:
		p.bad(l, "#line needs a decimal line number up to 2147483647, not "+p.describe(operands[0]))
		return
	case file.Kind == token.String && file.Flags&token.Malformed == 0:
		name = string(literal.ParseQuoted(nil, p.text(file), p.edition, nil).AppendText(nil))
	case file.Kind != token.EOF:
		p.bad(l, "#line needs a file name in double quotes, not "+p.describe(file))
		return
	}
	if number == 0 && l.name.Serial == word.Line { // gcc's own markers have it, before lines with no tokens
		p.core.Warn(token.BadDirective, l.at, "lines count from 1, so #line 0 is read as #line 1")
	}
	p.file.Renumber(l.at.End(), name, max(int(number), 1))
}
