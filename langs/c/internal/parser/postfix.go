package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// postfix-expression = primary-expression
// { "[" expression "]" | "(" [ argument-expression-list ] ")" | ( "." | "->" ) identifier | "++" | "--" }  (6.5.2)
func (p *parser) postfixOperators(start syntax.Mark, found form) form {
	for {
		switch {
		case p.At(token.LBracket) && p.Peek(1) != token.LBracket:
			p.subscript(start)
			found = place
		case found == constant: // 2(a + b) lacks an operator
			return found
		case p.At(token.LParen):
			found = p.call(start, found)
		case p.At(token.Dot, token.MinusGreater):
			p.As(role.Prefix)
			p.Take(role.Operator)
			p.Part(role.Member, p.memberName)
			p.Wrap(start, node.MemberAccess)
			found = place
		case p.At(token.PlusPlus, token.MinusMinus):
			p.As(role.Operand)
			p.Take(role.Operator)
			p.Wrap(start, syntax.Unary)
			found = effect
		default:
			return found
		}
	}
}

func (p *parser) subscript(start syntax.Mark) {
	p.As(role.Prefix)
	open := p.Expect(token.LBracket)
	index := p.nestedExpression()
	p.As(role.Index)
	p.doubtIf(index == comparison, comparisonAsIndex)
	p.Close(token.RBracket, open)
	p.Wrap(start, node.ArraySubscript)
}

// nestedExpression counts a level of nesting where no other node does.
func (p *parser) nestedExpression() form {
	defer p.Nest()()
	return p.commaExpression()
}

// argument-expression-list = assignment-expression { "," assignment-expression }  (6.5.2)
func (p *parser) call(start syntax.Mark, callee form) form {
	p.As(role.Callee)
	p.judgeCallee(callee)
	argument := func() { p.assignmentExpression() }
	if kind := p.Peek(-1); kind == category.CallMacro || kind == category.TypeMacro || kind == category.Unknown {
		argument = p.macroArgument
	}
	p.arguments(argument)
	p.As(role.Arguments)
	p.Wrap(start, syntax.Call)
	return effect
}

func (p *parser) arguments(argument func()) {
	defer p.Node(node.ArgumentList)()
	open := p.Expect(token.LParen)
	if !p.At(token.RParen) {
		p.Separated(token.Comma, func() { p.Part(role.Argument, argument) })
	}
	p.Close(token.RParen, open)
}

// macroArgument may be a type, as in va_arg(list, int), or an operator, as in timercmp(a, b, <).
func (p *parser) macroArgument() {
	isLast := func(n int) bool { return p.Peek(n) == token.Comma || p.Peek(n) == token.RParen }
	switch {
	case p.startsType(0), p.At(category.Unknown) && p.Peek(1) == token.Star && (isLast(2) || p.Peek(2) == token.Star && isLast(3)):
		p.typeName()
	case isLast(0) && p.Peek(-2) == category.CallMacro:
		p.Doubt(emptyMacroArgument)
	case word.Precedence(p.Kind()) > 0 && isLast(1):
		p.Doubt(operatorAsArgument)
		p.Next()
	default:
		p.assignmentExpression()
	}
}

// primary-expression = identifier | constant | string-literal | "(" expression ")" | generic-selection  (6.5.1)
// | "(" compound-statement ")"  (GNU C)
func (p *parser) primaryExpression() form {
	switch p.Kind() {
	case token.Identifier, category.Variable, category.Unknown, category.CallMacro:
		p.Next()
		return place
	case token.Integer, token.Real, token.Char, word.True, word.False, word.Nullptr:
		p.Next()
	case token.String:
		p.stringLiteral()
	case token.LParen:
		return p.parenthesized()
	case word.Generic:
		p.genericSelection()
		return place
	default:
		p.Fail("an expression", token.Identifier)
	}
	return constant
}

// stringLiteral joins adjacent ones (5.1.1.2).
func (p *parser) stringLiteral() {
	start := p.Expect(token.String)
	for p.At(token.String) {
		p.Next()
	}
	p.Wrap(start, node.StringLiteral)
}

func (p *parser) parenthesized() (found form) {
	defer p.Nest()()
	open := p.Expect(token.LParen)
	if p.At(token.LBrace) {
		p.Doubt(statementExpression)
		p.extension(gnuC, "a block inside an expression", "make it a function")
		p.Part(role.Body, p.compoundStatement)
		p.Close(token.RParen, open)
		p.Wrap(open, node.StatementExpression)
		return effect
	}
	found = p.commaExpression()
	p.As(role.Value)
	p.Close(token.RParen, open)
	p.Wrap(open, node.ParenthesizedExpression)
	return [...]form{value, place, value, effect, value, value, effect}[found]
}

// generic-selection = "_Generic" "(" assignment-expression "," generic-association { "," generic-association } ")"  (6.5.1.1)
func (p *parser) genericSelection() {
	defer p.Node(node.GenericSelection)()
	p.Expect(word.Generic)
	open := p.Expect(token.LParen)
	p.Part(role.Selector, p.macroArgument)
	p.Expect(token.Comma)
	p.Separated(token.Comma, func() { p.Part(role.Branch, p.genericAssociation) })
	p.Close(token.RParen, open)
}

// generic-association = ( type-name | "default" ) ":" assignment-expression  (6.5.1.1)
func (p *parser) genericAssociation() {
	start := p.Mark()
	if p.At(category.Unknown) && p.Peek(1) == token.Colon || p.At(word.Default) {
		p.Next()
	} else {
		p.typeName()
	}
	if p.Mark() == start {
		p.Fail("a type", word.Default)
	}
	p.As(role.Choice)
	p.Expect(token.Colon)
	p.assignmentExpression()
	p.As(role.Value)
	p.Wrap(start, node.GenericAssociation)
}
