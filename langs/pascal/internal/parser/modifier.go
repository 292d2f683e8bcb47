package parser

import (
	"strings"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/token"
)

// The words that follow a heading are called directives too, but need no "{$".

// callingWords may follow a procedural type, and any heading.
var callingWords = wordSet(`cdecl cppdecl far far16 hardfloat interrupt ms_abi_cdecl ms_abi_default mwpascal near noreturn
	oldfpccall pascal register safecall softfloat stdcall sysv_abi_cdecl sysv_abi_default varargs vectorcall winapi cblock`)

// routineWords may follow a routine's heading. Those that are true say that its body is elsewhere.
var routineWords = func() map[string]bool {
	words := wordSet(`external forward internproc syscall systrap weakexternal`)
	for _, written := range strings.Fields(`abstract alias asmname assembler compilerproc delayed deprecated dispid dynamic enumerator
		experimental export final inline internconst iocheck library local message noinline nostackframe overload override platform
		public reintroduce rtlproc saveregisters static unimplemented unsafe virtual`) {
		words[written] = false
	}
	return words
}()

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for written := range strings.FieldsSeq(words) {
		set[written] = true
	}
	return set
}

// routineDirectives parses the semicolon after a heading, and the directives around
// it. It reports whether one of them says that the body is elsewhere.
func (p *parser) routineDirectives(where setting) (isElsewhere bool) {
	if p.isISO { // directive = letter { letter | digit }  (6.1.4)
		p.Expect(token.Semicolon)
		if isElsewhere = p.At(token.Identifier) && p.Peek(1) == token.Semicolon && p.Peek(2) != word.End; isElsewhere {
			p.Take(role.Qualifier)
			p.Next()
		}
		return isElsewhere
	}
	for isFirst := true; ; isFirst = false {
		isEnded := p.Accept(token.Semicolon)
		switch {
		case p.startsRoutineDirective(where):
			isElsewhere = p.routineDirective() || isElsewhere
		case p.At(token.LBracket) && isEnded && !p.isDelphi && p.Peek(1) == token.Identifier && where != inClass: // [public, alias: 'x']
			open := p.Expect(token.LBracket)
			p.Separated(token.Comma, func() { isElsewhere = p.routineDirective() || isElsewhere })
			p.Close(token.RBracket, open)
		case isEnded || where == inClass && p.At(word.End) || !isFirst && p.isDelphi && p.At(word.Begin, word.Var, word.Asm):
			return isElsewhere
		default:
			p.Expect(token.Semicolon)
			return isElsewhere
		}
	}
}

func (p *parser) startsRoutineDirective(where setting) bool {
	written := p.Word(0)
	if _, isKnown := routineWords[written]; !isKnown && !callingWords[written] || written == "public" && where == inClass {
		return false
	}
	return !p.startsDeclaration() && p.Peek(1) != token.ColonEqual || where != inClass && p.Peek(1) == token.Colon
}

func (p *parser) routineDirective() (isElsewhere bool) {
	written := p.Word(0)
	p.Take(role.Qualifier)
	switch {
	case p.Accept(token.Colon), written == "message", written == "dispid", written == "enumerator", written == "asmname",
		written == "virtual" && p.At(token.Integer):
		p.expression()
	case written == "inline" && p.At(token.LParen): // Turbo Pascal's machine code
		p.expression()
		return true
	case written == "external", written == "weakexternal", written == "public", written == "deprecated":
		p.directiveArguments()
	case written == "syscall", written == "systrap":
		p.Separated(token.Comma, p.directiveArguments)
	}
	return routineWords[written]
}

// directiveArguments are those of: external 'library' name 'symbol' index 1 delayed
func (p *parser) directiveArguments() {
	for p.At(token.Identifier, token.String, token.Integer) && p.Peek(1) != token.Colon {
		if p.Word(0) == "name" && p.Peek(1) == token.LParen {
			p.Next()
		}
		p.expression()
	}
}

// procedureDirectives follow a procedural type, with or without a semicolon.
func (p *parser) procedureDirectives() {
	for !p.isISO {
		if p.At(token.Semicolon) && isHint(p.Word(1)) && (p.Peek(2) == token.Semicolon || p.Peek(2) == token.String) {
			p.Next()
		}
		p.hints()
		n := 0
		if p.At(token.Semicolon) {
			n++
		}
		next := p.Peek(n + 1)
		if !callingWords[p.Word(n)] || next == token.Colon || next == token.Comma || next == token.Less || n > 0 && next == token.Equal && p.Peek(3) != word.Nil && p.Peek(3) != token.At {
			return
		}
		p.Accept(token.Semicolon)
		p.Next()
	}
}
