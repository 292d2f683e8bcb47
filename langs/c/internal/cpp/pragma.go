package cpp

import (
	"bytes"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// pragma obeys the pragmas that concern the preprocessor or the listing. The
// rest are for later phases.
func (p *Preprocessor) pragma(at token.Span, l *lexer.Lexer) {
	var words [3]string
	for i := range words {
		t := l.Next()
		words[i] = string(lexer.Clean(l.Text[l.OffsetOf(t.Pos):l.OffsetOf(t.End())], p.edition))
	}
	switch first, second := words[0], words[1]; {
	case first == "once":
		p.includeOnce()
	case first == "push_macro" || first == "pop_macro":
		p.stackMacro(p.Names.Intern([]byte(strings.Trim(words[2], `"`)), at.Pos), first == "push_macro")
	case first == "GCC" && second == "error":
		p.core.Error(token.ErrorDirective, at, "#pragma GCC error "+words[2])
	case first == "GCC" && second == "warning":
		p.core.Warn(token.ErrorDirective, at, "#pragma GCC warning "+words[2])
	case first == "list" && strings.EqualFold(second, "off"):
		p.mark(token.ListOff, at)
	case first == "list" && strings.EqualFold(second, "on"):
		p.mark(token.ListOn, at)
	case first == "page":
		p.mark(token.NewPage, at)
	}
}

func (p *Preprocessor) stackMacro(name token.Serial, push bool) {
	if p.pushed == nil {
		p.pushed = map[token.Serial][]*macro{}
	}
	switch stack := p.pushed[name]; {
	case push:
		p.pushed[name] = append(stack, p.macro(name))
	case len(stack) > 0:
		p.setMacro(name, stack[len(stack)-1])
		p.pushed[name] = stack[:len(stack)-1]
	}
}

// pragmaOperator obeys _Pragma("text") as if it were #pragma text (C17 6.10.9).
func (p *Preprocessor) pragmaOperator(name token.Token) {
	operand, ok := p.operand(name)
	if operand = p.expandAll(operand); !ok || p.use.aborted {
		return
	}
	if len(operand) != 1 || operand[0].Kind != token.String || operand[0].Flags&token.Malformed != 0 {
		p.core.Error(token.BadMacroCall, p.blame(name), "_Pragma needs one string literal in its parentheses")
		return
	}
	quoted := p.text(operand[0])
	quoted = quoted[bytes.IndexByte(quoted, '"')+1 : len(quoted)-1]
	text := []byte("#pragma " + strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(string(quoted)))
	if p.spend(len(text)); p.core.Options.Directives {
		record := p.keep(token.Token{Kind: token.Directive, Flags: token.FromMacro}, text)
		if record.Pos = p.use.at.Pos; record.Kind != word.Placemarker {
			p.keepDirective(record)
		}
	}
	whole := lexer.New(scan.NewInput(text), p.edition, p.Names)
	l := whole.Within(len("#pragma"), whole.End)
	p.pragma(p.use.at, &l)
}
