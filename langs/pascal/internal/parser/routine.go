package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

func (p *parser) startsRoutine() bool {
	if p.isABC {
		return p.followsABCPrefixes(word.Procedure, word.Function, word.Constructor, word.Destructor)
	}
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
	if p.isABC {
		p.Part(role.Declaration, func() { p.abcRoutine(where) })
		return
	}
	start := p.Mark()
	p.routineHeading(where)
	p.As(role.Heading)
	isElsewhere := p.routineDirectives(where)
	if isElsewhere || where != withBodies {
		p.Wrap(start, node.RoutineDeclaration)
		p.As(role.Declaration)
		return
	}
	if p.routines++; p.routines > 1 {
		p.Doubt(1) // legal, but as often the outer one has lost its body or its "end"
	}
	p.Part(role.Body, p.block)
	p.routines--
	p.Wrap(start, syntax.Routine)
	p.As(role.Declaration)
	p.Expect(token.Semicolon)
}

var headings = map[string]string{
	"procedure": node.ProcedureHeading, "function": node.FunctionHeading, "constructor": node.ConstructorHeading,
	"destructor": node.DestructorHeading, "operator": node.OperatorHeading,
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
	p.Next()
	if written == "operator" {
		p.operatorName()
	} else {
		p.routineName()
	}
	switch {
	case where == inClass && p.Accept(token.Equal): // maps an interface's method to another
		p.identifier(role.Value)
	case written == "operator":
		p.formalParameters(token.LParen, token.RParen)
		if p.Peek(1) == token.Colon && p.Accept(token.Identifier) { // the name of the result
			p.Declare()
		}
		if p.Accept(token.Colon) {
			p.Part(role.Result, p.parameterType)
		}
	case written == "function" && where == withBodies && p.At(token.Semicolon):
	default:
		p.signature(written == "function")
	}
	p.Wrap(start, headings[written])
}

func (p *parser) routineName() {
	p.Expect(token.Identifier)
	p.markRoutineName()
	for p.At(token.Dot) {
		p.extension("a method")
		p.Next()
		p.memberName()
		p.markRoutineName()
	}
}

// markRoutineName follows each part of a name such as TList<T>.Add, of which the last is declared.
func (p *parser) markRoutineName() {
	n := 0
	for p.At(token.Less) && p.Peek(n) != token.Greater && p.Peek(n) != token.LParen && p.Peek(n) != token.EOF && n < longestTypeList {
		n++
	}
	if p.At(token.Dot) || n > 0 && p.Peek(n+1) == token.Dot {
		p.As(role.Qualifier)
	} else {
		p.Declare()
	}
	p.Part(role.Generics, p.typeParameters)
}

// operator-name = { type-name "." } ( identifier | operator )
func (p *parser) operatorName() {
	for p.At(token.Identifier) && (p.Peek(1) == token.Dot || p.Peek(1) == token.Less) {
		p.Take(role.Qualifier)
		p.Part(role.Generics, p.typeParameters)
		p.Expect(token.Dot)
	}
	if levelOf(p.Kind()) > 0 || p.At(token.ColonEqual, word.Not) {
		p.Next()
	} else {
		p.Expect(token.Identifier)
	}
	p.Declare()
}

func (p *parser) signature(hasResult bool) {
	p.formalParameters(token.LParen, token.RParen)
	if hasResult {
		p.Expect(token.Colon)
		p.attributes()
		p.Part(role.Result, p.parameterType)
	}
}

// formal-parameter-list = "(" formal-parameter-section { ";" formal-parameter-section } ")"  (6.6.3.1)
func (p *parser) formalParameters(opener, closer token.Kind) {
	if !p.At(opener) {
		return
	}
	defer p.Nest()()
	open := p.Expect(opener)
	if p.At(closer) {
		p.extension("an empty list of parameters")
	} else {
		p.Separated(token.Semicolon, func() { p.Part(role.Parameter, p.parameterSection) })
	}
	p.Close(closer, open)
	p.Wrap(open, node.FormalParameterList)
	p.As(role.Parameters)
}

// formal-parameter-section = [ "var" ] identifier-list ":" ( type-identifier | conformant-array-schema )
// | procedure-heading | function-heading  (6.6.3.1, 6.6.3.7.1)
func (p *parser) parameterSection() {
	start := p.Mark()
	p.attributes()
	if p.isABC {
		p.abcParameters()
		p.Wrap(start, node.FormalParameterSection)
		return
	}
	if p.At(word.Procedure, word.Function) {
		p.routineHeading(headingsOnly)
		return
	}
	hasMode := p.At(word.Var, word.Const) || p.Peek(1) == token.Identifier && (p.Word(0) == "out" || p.Word(0) == "constref")
	if hasMode && !p.At(word.Var) {
		p.extension("a '" + p.Word(0) + "' parameter")
	}
	if hasMode {
		p.Take(role.Mode)
	}
	p.attributes()
	p.identifierList()
	if hasMode && p.At(token.Semicolon, token.RParen) {
		p.extension("a parameter without a type")
	} else {
		p.Expect(token.Colon)
		p.Part(role.Type, p.formalType)
	}
	if p.atEqual() {
		p.extension("a default value")
		p.expectEqual()
		p.Part(role.Value, p.expression)
	}
	if p.Peek(1) == token.String && !p.isISO && p.acceptWord("location") { // a register, on the Amiga
		p.Next()
	}
	p.Wrap(start, node.FormalParameterSection)
}

// conformant-array-schema = "packed" "array" "[" index-type-specification "]" "of" type-identifier
// | "array" "[" index-type-specification { ";" index-type-specification } "]" "of"
// ( type-identifier | conformant-array-schema )  (6.6.3.7.1)
func (p *parser) formalType() {
	isSchema := p.Peek(2) == token.Identifier && p.Peek(3) == token.DotDot && p.Peek(5) != token.RBracket && p.Peek(5) != token.Comma
	if !p.At(word.Packed, word.Array) || p.Peek(1) == token.LBracket && !isSchema {
		p.parameterType()
		return
	}
	defer p.Node(node.ConformantArraySchema)()
	isPacked := p.Accept(word.Packed)
	p.Expect(word.Array)
	if open := p.Mark(); p.Accept(token.LBracket) {
		p.Part(role.Index, p.indexTypeSpecification)
		for !isPacked && p.Accept(token.Semicolon) {
			p.Part(role.Index, p.indexTypeSpecification)
		}
		p.Close(token.RBracket, open)
	} else if p.At(word.Of) {
		p.extension("an open array")
	}
	p.Expect(word.Of)
	switch {
	case !p.isISO && p.Accept(word.Const):
	case isPacked:
		p.parameterType()
	default:
		p.formalType()
	}
	p.As(role.Element)
}

// index-type-specification = identifier ".." identifier ":" ordinal-type-identifier  (6.6.3.7.1)
func (p *parser) indexTypeSpecification() {
	defer p.Node(node.IndexTypeSpecification)()
	p.newName()
	p.Expect(token.DotDot)
	p.newName()
	p.Expect(token.Colon)
	p.identifier(role.Type)
}

// parameterType is a type's name: no new type may be made in a heading.
func (p *parser) parameterType() {
	switch {
	case p.isABC:
		p.abcType()
	case p.At(word.File) && p.Peek(1) != word.Of:
		p.Next()
		if p.isISO {
			p.Fail("the name of a type", token.Identifier)
		}
	case p.At(word.Array, word.Record, word.Set, word.File, word.Packed, token.Caret) && p.Peek(1) != token.Semicolon, p.At(word.String) && p.Peek(1) == token.LBracket && p.Peek(2) == token.Integer:
		p.Reject("a heading can only name a type; define this one under 'type', and write its name here")
		p.typeDenoter()
	default:
		p.typeName()
	}
}

// anonymous-routine = ( "procedure" | "function" ) signature block
func (p *parser) anonymousRoutine() {
	defer p.Node(syntax.Routine)()
	isFunction := p.At(word.Function)
	p.Next()
	p.signature(isFunction)
	p.procedureDirectives()
	p.Part(role.Body, p.block)
}
