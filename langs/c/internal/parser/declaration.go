package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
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
	return kind == token.TypeName || kind == category.TypeMacro || category.Of(kind).StartsType()
}

func (p *parser) startsDeclaration() bool {
	n := p.afterAttributes(0)
	if p.Peek(n) == category.Unknown {
		return p.precedesDeclarator(n) || p.Peek(n+1) == token.LParen && p.Peek(n+2) == token.Star && p.Peek(p.afterBrackets(n+1)) == token.LParen
	}
	return p.startsType(n) || p.category(n) == category.StaticAssert || p.isUndeclaredType(n) ||
		p.Peek(n) == category.CallMacro && p.declaresWithMacro(n)
}

// precedesDeclarator reports whether a name n tokens ahead is not itself the one being declared.
func (p *parser) precedesDeclarator(n int) bool {
	next := p.afterAttributes(n + 1)
	return isName(p.Peek(next)) || p.Peek(next) == token.Star || p.startsType(next)
}

func (p *parser) declaresWithMacro(n int) bool {
	next := p.afterBrackets(n + 1)
	return (isName(p.Peek(next)) || p.startsType(next)) && !p.StartsLine(next)
}

// declaration = declaration-specifiers [ init-declarator { "," init-declarator } ] ";" | static_assert-declaration  (6.7)
// function-definition = declaration-specifiers declarator { declaration } compound-statement  (6.9.1)
func (p *parser) declaration(where scope) {
	defer p.Nest()()
	start := p.Mark()
	if p.category(p.afterAttributes(0)) == category.StaticAssert {
		p.staticAssertion()
		return
	}
	found := p.specifiers()
	if found.hasAny && p.At(token.Semicolon) {
		p.judgeEmptyDeclaration(found)
		p.Next()
		p.Wrap(start, node.Declaration)
		return
	}
	first := p.Mark()
	if !found.hasType {
		p.checkImplicitInt()
	}
	d := p.declarator(named)
	if !found.hasType {
		p.missingType(found, d)
	}
	p.afterDeclarator()
	if d.isFunction && where != inHeading && (p.At(token.LBrace) || d.isOldStyle && p.startsDeclaration()) {
		p.doubtIf(where == inBlock, nestedFunction)
		p.extensionIf(where == inBlock, gnuC, "a function inside another", "move it out")
		p.extensionIf(d.lacksParameterName, c23, "a body for a function with an unnamed parameter", "name each one")
		p.functionBody()
		p.Wrap(start, syntax.Routine)
		return
	}
	if !d.isMacro || p.At(token.Semicolon, token.Comma, token.Equal) { // a macro may bring its own ";"
		p.restOfDeclaration(first, d)
	}
	p.Wrap(start, node.Declaration)
}

// missingType allows for "main() {...}". Other text with no specifier is more likely a
// statement that has slipped out of its function.
func (p *parser) missingType(found specified, d declared) {
	if !found.hasAny && !d.isFunction && !p.isC89 {
		p.Fail("a declaration", 0)
	}
	p.Doubt(implicitInt)
}

func (p *parser) functionBody() {
	p.Repeat(func() bool {
		if !p.startsDeclaration() {
			return false
		}
		p.declaration(inHeading)
		p.As(role.Parameter)
		return true
	})
	p.Part(role.Body, p.compoundStatement)
}

// init-declarator = declarator [ "=" initializer ]  (6.7)
func (p *parser) restOfDeclaration(first syntax.Mark, d declared) {
	p.optionalInitializer(first, d)
	if p.Accept(token.Comma) {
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
	p.doubtIf(d.isOldStyle, namesWithoutBody)
	if (!d.isFunction || d.isMacro) && p.Accept(token.Equal) {
		p.judgeInitializer(d)
		p.Part(role.Value, p.initializer)
		p.Wrap(start, node.InitDeclarator)
		p.As(role.Declarator)
	}
}

// static_assert-declaration = "_Static_assert" "(" constant-expression [ "," string-literal ] ")" ";"  (6.7.10)
func (p *parser) staticAssertion() {
	defer p.Node(node.StaticAssertDeclaration)()
	p.attributes()
	p.Next()
	p.inParentheses(func() {
		p.conditionalExpression()
		p.As(role.Condition)
		p.extensionIf(p.At(token.RParen), c23, "a static assertion without a message", "add a string")
		if p.Accept(token.Comma) {
			p.Part(role.Value, p.stringLiteral)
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
	defer p.Node(node.InitializerList)()
	p.extensionIf(p.Peek(1) == token.RBrace, c23, "'{}' as an initializer", "write '{0}'")
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		if p.At(token.RBrace) {
			return false
		}
		p.Part(role.Element, p.listedInitializer)
		return p.Accept(token.Comma)
	})
	p.Close(token.RBrace, open)
}

// listedInitializer = [ designation ] initializer  (6.7.9)
func (p *parser) listedInitializer() {
	start := p.Mark()
	if !p.designation() {
		p.initializer()
		return
	}
	p.Part(role.Value, p.initializer)
	p.Wrap(start, node.DesignatedInitializer)
}

// designation = designator { designator } "="  (6.7.9), or GNU C's identifier ":"
func (p *parser) designation() (found bool) {
	if isName(p.Kind()) && p.Peek(1) == token.Colon {
		p.extension(gnuC, "'member:' in an initializer", "write '.member ='")
		p.Take(role.Member)
		p.Next()
		return true
	}
	if !p.At(token.Dot, token.LBracket) {
		return false
	}
	p.extension(c99, "a designator", "give the values in order")
	for p.At(token.Dot, token.LBracket) {
		p.designator()
	}
	if p.Peek(-1) == token.RBracket && !p.At(token.Equal) {
		p.Doubt(designatorWithoutEqual)
		p.extensionIf(p.edition >= c99, gnuC, "a designator without '='", "add it")
	} else {
		p.Expect(token.Equal)
	}
	return true
}

// designator = "[" constant-expression [ "..." constant-expression ] "]" | "." identifier  (6.7.9)
func (p *parser) designator() {
	if p.Accept(token.Dot) {
		p.Part(role.Member, p.memberName)
		return
	}
	open := p.Expect(token.LBracket)
	p.constantOrRange(role.Index)
	p.Close(token.RBracket, open)
}

func (p *parser) constantOrRange(first string) {
	p.conditionalExpression()
	p.As(first)
	p.extensionIf(p.At(token.Ellipsis), gnuC, "a range with '...'", "list each value")
	if p.Accept(token.Ellipsis) {
		p.conditionalExpression()
		p.As(role.To)
	}
}

// local-label-declaration = "__label__" identifier { "," identifier } ";"  (GNU C)
func (p *parser) localLabels() {
	defer p.Node(node.LocalLabelDeclaration)()
	p.extension(gnuC, "a declaration of labels", "do without it")
	p.Expect(word.GNULabel)
	p.Separated(token.Comma, func() {
		p.memberName()
		p.Declare()
	})
	p.Expect(token.Semicolon)
}
