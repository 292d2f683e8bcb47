package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// prefixes = { "class" | "static" | "async" | "auto" | "sealed" | "abstract" | "partial" | "template" }
func (p *parser) abcPrefixes() {
	for p.startsABCPrefix() {
		p.Take(role.Qualifier)
	}
}

func (p *parser) startsABCPrefix() bool { return isABCPrefix(p.Kind()) }

func isABCPrefix(kind token.Kind) bool {
	return slices.Contains([]token.Kind{word.Class, word.Static, word.Async, word.Auto, word.Sealed, word.Abstract, word.Partial, word.Template}, kind)
}

// followsABCPrefixes reports whether the first token that is no prefix is of one of the kinds.
func (p *parser) followsABCPrefixes(kinds ...token.Kind) bool {
	const most = 3
	n := 0
	for n < most && isABCPrefix(p.Peek(n)) {
		n++
	}
	return slices.Contains(kinds, p.Peek(n))
}

// routine = heading directives ( ":=" ( expression | statement ) | [ ";" { where-clause } body ] ) ";"
// body = "forward" | "external" [ library [ "name" symbol ] ] | block
func (p *parser) abcRoutine(where setting) {
	start, name := p.Mark(), syntax.Routine
	defer p.Nest()()
	isFunction := p.followsABCPrefixes(word.Function)
	p.Part(role.Heading, p.abcHeading)
	p.abcDirectives()
	if p.Accept(token.ColonEqual) {
		p.abcShortBody(isFunction)
	} else if p.Expect(token.Semicolon); !p.abcBody(where) {
		name = node.RoutineDeclaration
	}
	if p.Wrap(start, name); p.Peek(-1) != token.Semicolon || name == syntax.Routine {
		p.Expect(token.Semicolon)
	}
}

func (p *parser) abcShortBody(isFunction bool) {
	if isFunction {
		p.Part(role.Value, p.expression)
	} else {
		p.Part(role.Body, p.unlabelledStatement)
	}
}

// abcBody reports whether there is a block, which a method may have within its class.
func (p *parser) abcBody(where setting) bool {
	switch p.whereClauses(); {
	case p.At(word.Forward, word.External):
		p.Take(role.Qualifier)
		p.directiveArguments()
	case where == withBodies, where == inClass && p.At(word.Begin, word.Var, word.Const, word.Type, word.Label):
		p.Part(role.Body, p.block)
		return true
	}
	return false
}

// heading = prefixes ( "procedure" | "function" | "constructor" | "destructor" ) [ name ] [ parameters ] [ ":" type ]
func (p *parser) abcHeading() {
	start := p.Mark()
	p.abcPrefixes()
	written := p.Word(0)
	if p.Next(); p.At(token.Identifier) || written == "procedure" || written == "function" {
		p.abcRoutineName()
	}
	p.formalParameters(token.LParen, token.RParen)
	if written == "function" && p.Accept(token.Colon) {
		p.Part(role.Result, p.abcType)
	}
	p.Wrap(start, headings[written])
}

// name = { identifier [ type-parameters ] "." } ( identifier | "operator" operator ) [ type-parameters ]
func (p *parser) abcRoutineName() {
	for more := true; more; more = p.Accept(token.Dot) {
		if !p.acceptWord("operator") {
			p.Expect(token.Identifier)
		} else if levelOf(p.Kind()) > 0 || p.atAssignment() || p.At(word.Not, word.Implicit, word.Explicit) {
			p.Next()
		} else {
			p.Fail("an operator", token.Plus)
		}
		p.markRoutineName()
	}
}

// directives = { ";" ( "abstract" | "overload" | "reintroduce" | "override" | "extensionmethod" | "virtual" | "default" ) }
func (p *parser) abcDirectives() {
	directives := []token.Kind{word.Abstract, word.Overload, word.Reintroduce, word.Override, word.Extensionmethod, word.Virtual, word.Default}
	for p.At(token.Semicolon) && slices.Contains(directives, p.Peek(1)) && p.Peek(2) != token.LParen {
		p.Next()
		p.Take(role.Qualifier)
	}
}

// formal-parameter-section = [ "var" | "const" | "params" ] identifier-list ":" type [ ":=" expression ]
func (p *parser) abcParameters() {
	if p.At(word.Var, word.Const, word.Params) {
		p.Take(role.Mode)
	}
	p.identifierList()
	p.Expect(token.Colon)
	p.Part(role.Type, p.abcType)
	if p.Accept(token.ColonEqual) {
		p.Part(role.Value, p.expression)
	}
}
