package parser

import (
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

func (p *parser) startsRoutine() bool {
	n := 0
	if p.Peek(1).IsKeyword() && p.Word(0) == "generic" {
		n++
	}
	if p.Peek(n+1) != token.Colon && p.Word(n) == "class" {
		if n++; p.Word(n) == "operator" {
			return true
		}
	}
	kind := p.Peek(n)
	return kind == word.Procedure || kind == word.Function || kind == word.Constructor || kind == word.Destructor || kind == word.Operator
}

// procedure-declaration = procedure-heading ";" ( directive | block )  (6.6.1)
// function-declaration = function-heading ";" ( directive | block )  (6.6.2)
func (p *parser) routine(where setting) {
	start := p.Mark()
	p.routineHeading(where)
	if isElsewhere := p.routineDirectives(where); isElsewhere || where != withBodies {
		p.Wrap(start, "routine-declaration")
		return
	}
	p.routineBody()
	p.Wrap(start, syntax.Routine)
	p.Expect(token.Semicolon)
}

func (p *parser) routineBody() {
	defer p.Node("block")()
	p.block()
}

// procedure-heading = "procedure" identifier [ formal-parameter-list ]  (6.6.1)
// function-heading = "function" identifier [ formal-parameter-list ] ":" result-type  (6.6.2)
//
// After "forward", the body's heading may be only the name.
func (p *parser) routineHeading(where setting) {
	start := p.Mark()
	p.acceptWord("generic")
	p.acceptWord("class")
	written := p.Word(0)
	if p.Next(); written == "operator" {
		p.operatorName()
	} else {
		p.routineName()
	}
	switch {
	case where == inClass && p.Accept(token.Equal): // maps an interface's method to another
		p.Expect(token.Identifier)
	case written == "operator":
		p.formalParameters(token.LParen, token.RParen)
		if p.Peek(1) == token.Colon {
			p.Accept(token.Identifier) // the name of the result
		}
		if p.Accept(token.Colon) {
			p.parameterType()
		}
	case written == "function" && where == withBodies && p.At(token.Semicolon):
	default:
		p.signature(written == "function")
	}
	p.Wrap(start, written+"-heading")
}

func (p *parser) routineName() {
	p.Expect(token.Identifier)
	for p.typeParameters(); p.At(token.Dot); p.typeParameters() {
		p.extension("a method")
		p.Next()
		p.memberName()
	}
}

// operator-name = { type-name "." } ( identifier | operator )
func (p *parser) operatorName() {
	for p.At(token.Identifier) && (p.Peek(1) == token.Dot || p.Peek(1) == token.Less) {
		p.Next()
		p.typeParameters()
		p.Expect(token.Dot)
	}
	if levelOf(p.Kind()) > 0 || p.At(token.ColonEqual, word.Not) {
		p.Next()
	} else {
		p.Expect(token.Identifier)
	}
}

func (p *parser) signature(hasResult bool) {
	if p.formalParameters(token.LParen, token.RParen); hasResult {
		p.Expect(token.Colon)
		p.attributes()
		p.parameterType()
	}
}

// formal-parameter-list = "(" formal-parameter-section { ";" formal-parameter-section } ")"  (6.6.3.1)
func (p *parser) formalParameters(opener, closer token.Kind) {
	if !p.At(opener) {
		return
	}
	defer p.Node("formal-parameter-list")()
	open := p.Expect(opener)
	if p.At(closer) {
		p.extension("an empty list of parameters")
	} else {
		p.Separated(token.Semicolon, p.parameterSection)
	}
	p.Close(closer, open)
}

// formal-parameter-section = [ "var" ] identifier-list ":" ( type-identifier | conformant-array-schema )
// | procedure-heading | function-heading  (6.6.3.1, 6.6.3.7.1)
func (p *parser) parameterSection() {
	start := p.Mark()
	if p.attributes(); p.At(word.Procedure, word.Function) {
		p.routineHeading(headingsOnly)
		return
	}
	hasMode := p.At(word.Var, word.Const) || p.Peek(1) == token.Identifier && (p.Word(0) == "out" || p.Word(0) == "constref")
	if hasMode && !p.At(word.Var) {
		p.extension("a '" + p.Word(0) + "' parameter")
	}
	if hasMode {
		p.Next()
	}
	p.attributes()
	if p.identifierList(); hasMode && p.At(token.Semicolon, token.RParen) {
		p.extension("a parameter without a type")
	} else {
		p.Expect(token.Colon)
		p.formalType()
	}
	if p.atEqual() {
		p.extension("a default value")
		p.expectEqual()
		p.expression()
	}
	if p.Peek(1) == token.String && !p.isISO && p.acceptWord("location") { // a register, on the Amiga
		p.Next()
	}
	p.Wrap(start, "formal-parameter-section")
}

// conformant-array-schema = "packed" "array" "[" index-type-specification "]" "of" type-identifier
// | "array" "[" index-type-specification { ";" index-type-specification } "]" "of"
// ( type-identifier | conformant-array-schema )  (6.6.3.7.1)
func (p *parser) formalType() {
	if !p.At(word.Packed, word.Array) {
		p.parameterType()
		return
	}
	defer p.Node("conformant-array-schema")()
	isPacked := p.Accept(word.Packed)
	p.Expect(word.Array)
	if open := p.Mark(); p.Accept(token.LBracket) {
		for p.indexTypeSpecification(); !isPacked && p.Accept(token.Semicolon); {
			p.indexTypeSpecification()
		}
		p.Close(token.RBracket, open)
	} else if p.At(word.Of) {
		p.extension("an open array")
	}
	switch p.Expect(word.Of); {
	case !p.isISO && p.Accept(word.Const):
	case isPacked:
		p.parameterType()
	default:
		p.formalType()
	}
}

// index-type-specification = identifier ".." identifier ":" ordinal-type-identifier  (6.6.3.7.1)
func (p *parser) indexTypeSpecification() {
	defer p.Node("index-type-specification")()
	for _, kind := range []token.Kind{token.Identifier, token.DotDot, token.Identifier, token.Colon, token.Identifier} {
		p.Expect(kind)
	}
}

// parameterType is a type's name: no new type may be made in a heading.
func (p *parser) parameterType() {
	switch {
	case p.Accept(word.File):
		if p.isISO {
			p.Fail("the name of a type", token.Identifier)
		}
	case p.At(word.Array, word.Record, word.Set, word.Packed, token.Caret) && p.Peek(1) != token.Semicolon:
		p.Reject("a heading can only name a type; define this one under 'type', and write its name here")
		p.typeDenoter()
	default:
		p.typeName()
	}
}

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
			p.Next()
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
	switch p.Next(); {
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

// anonymous-routine = ( "procedure" | "function" ) signature block
func (p *parser) anonymousRoutine() {
	defer p.Node(syntax.Routine)()
	isFunction := p.At(word.Function)
	p.Next()
	p.signature(isFunction)
	p.procedureDirectives()
	p.block()
}
