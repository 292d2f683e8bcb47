package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A scope is where a declaration stands.
type scope uint8

const (
	inFile scope = iota
	inBlock
	inHeading // of a for statement or an old-style definition
)

// startsType reports whether a declaration's specifiers or a type name start n tokens ahead.
func (p *parser) startsType(n int) bool {
	kind := p.Peek(n)
	return kind == token.TypeName || kind == role.TypeMacro || role.Of(kind).StartsType()
}

func (p *parser) startsDeclaration() bool {
	n := p.afterAttributes(0)
	if p.Peek(n) == role.Unknown {
		return p.precedesDeclarator(n) || p.Peek(n+1) == token.LParen && p.Peek(n+2) == token.Star && p.Peek(p.afterBrackets(n+1)) == token.LParen
	}
	return p.startsType(n) || p.role(n) == role.StaticAssert || p.Peek(n) == role.CallMacro && p.declaresWithMacro(n)
}

// precedesDeclarator reports whether a name n tokens ahead is not itself the one being declared.
func (p *parser) precedesDeclarator(n int) bool {
	return isName(p.Peek(n+1)) || p.Peek(n+1) == token.Star || p.startsType(n+1) || p.Peek(n+1) == role.FillerMacro && isName(p.Peek(n+2))
}

func (p *parser) declaresWithMacro(n int) bool {
	next := p.afterBrackets(n + 1)
	return (isName(p.Peek(next)) || p.startsType(next)) && !p.StartsLine(next)
}

// declaration = declaration-specifiers [ init-declarator { "," init-declarator } ] ";" | static_assert-declaration  (6.7)
// function-definition = declaration-specifiers declarator { declaration } compound-statement  (6.9.1)
func (p *parser) declaration(where scope) {
	defer p.Node("declaration")()
	start := p.Mark()
	if p.role(p.afterAttributes(0)) == role.StaticAssert {
		p.staticAssertion()
		return
	}
	found := p.specifiers()
	if found.hasAny && p.At(token.Semicolon) {
		p.doubtEmptyDeclaration(found)
		p.Next()
		return
	}
	first := p.Mark()
	d := p.declarator(named)
	if !found.hasType {
		p.implicitInt(found, d)
	}
	if p.afterDeclarator(); d.isFunction && where != inHeading && (p.At(token.LBrace) || d.isOldStyle && p.startsDeclaration()) {
		p.functionBody(where)
		p.Wrap(start, syntax.Routine)
		return
	}
	if !d.isMacro || p.At(token.Semicolon, token.Comma, token.Equal) { // a macro may bring its own ";"
		p.restOfDeclaration(first, d)
	}
}

func (p *parser) doubtEmptyDeclaration(found specified) {
	if !found.hasTag {
		p.Doubt(2)
	}
}

// implicitInt allows for "main() {...}". Other text with no specifier is more likely a
// statement that has slipped out of its function.
func (p *parser) implicitInt(found specified, d declared) {
	if !found.hasAny && !d.isFunction && !p.isC89 {
		p.Fail("a declaration", 0)
	}
	p.Doubt(1)
}

func (p *parser) functionBody(where scope) {
	if where == inBlock { // GNU C nests functions, but far more often a "}" is missing
		p.Doubt(3)
	}
	p.Repeat(func() bool {
		if !p.startsDeclaration() {
			return false
		}
		p.declaration(inHeading)
		return true
	})
	p.compoundStatement()
}

// init-declarator = declarator [ "=" initializer ]  (6.7)
func (p *parser) restOfDeclaration(first syntax.Mark, d declared) {
	if p.optionalInitializer(first, d); p.Accept(token.Comma) {
		p.Separated(token.Comma, func() {
			start := p.Mark()
			next := p.declarator(named)
			p.afterDeclarator()
			p.optionalInitializer(start, next)
		})
	}
	p.Expect(token.Semicolon)
}

func (p *parser) optionalInitializer(start syntax.Mark, d declared) {
	if d.isOldStyle {
		p.Doubt(2)
	}
	if (!d.isFunction || d.isMacro) && p.Accept(token.Equal) {
		if d.isArray && !p.At(token.LBrace, token.String) {
			p.Doubt(2)
		}
		p.initializer()
		p.Wrap(start, "init-declarator")
	}
}

// static_assert-declaration = "_Static_assert" "(" constant-expression [ "," string-literal ] ")" ";"  (6.7.10)
func (p *parser) staticAssertion() {
	defer p.Node("static-assert-declaration")()
	p.attributes()
	p.Next()
	p.inParentheses(func() {
		if p.conditionalExpression(); p.Accept(token.Comma) {
			p.stringLiteral()
		}
	})
	p.Expect(token.Semicolon)
}

// initializer = assignment-expression | "{" [ initializer-list [ "," ] ] "}"  (6.7.9)
func (p *parser) initializer() {
	if !p.At(token.LBrace) {
		p.assignmentExpression()
		return
	}
	defer p.Node("initializer-list")()
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		if p.At(token.RBrace) {
			return false
		}
		start := p.Mark()
		p.designation()
		p.initializer()
		p.Wrap(start, "designated-initializer")
		return p.Accept(token.Comma)
	})
	p.Close(token.RBrace, open)
}

// designation = designator { designator } "="  (6.7.9), or GNU C's identifier ":"
// designator = "[" constant-expression [ "..." constant-expression ] "]" | "." identifier
func (p *parser) designation() {
	if isName(p.Kind()) && p.Peek(1) == token.Colon {
		p.Next()
		p.Next()
		return
	}
	if !p.At(token.Dot, token.LBracket) {
		return
	}
	for open := p.Mark(); p.At(token.Dot, token.LBracket); open = p.Mark() {
		if p.Accept(token.Dot) {
			p.memberName()
			continue
		}
		p.Next()
		p.constantOrRange()
		p.Close(token.RBracket, open)
	}
	if p.Peek(-1) == token.RBracket && !p.At(token.Equal) { // as early GNU C has it
		p.Doubt(2)
		return
	}
	p.Expect(token.Equal)
}

func (p *parser) constantOrRange() {
	if p.conditionalExpression(); p.Accept(token.Ellipsis) {
		p.conditionalExpression()
	}
}

// local-label-declaration = "__label__" identifier { "," identifier } ";"  (GNU C)
func (p *parser) localLabels() {
	defer p.Node("local-label-declaration")()
	p.Expect(word.GNULabel)
	p.Separated(token.Comma, p.memberName)
	p.Expect(token.Semicolon)
}
