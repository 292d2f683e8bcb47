package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// levelHere is that of the operator which starts at the current token.
func (p *parser) levelHere() level {
	switch {
	case p.At(word.Not) && p.Peek(1) == word.In:
		return relationalLevel
	case p.isABC && p.At(word.Is):
		return multiplyingLevel
	case p.isABC && p.At(token.EqualGreater):
		return addingLevel
	case p.isABC && p.At(token.DotDot):
		return rangeLevel
	}
	return levelOf(p.Kind())
}

// operator takes one token, or the two of Delphi's "not in" and "is not".
func (p *parser) operator() {
	isNegated := p.At(word.Not) || p.isDelphi && p.At(word.Is) && p.Peek(1) == word.Not
	if p.At(word.Not) && !p.isDelphi && !p.isABC {
		p.Reject("this dialect has no 'not in'; put 'not' before the whole test, as in not (x in s)")
	}
	if p.Take(role.Operator); isNegated {
		p.Take(role.Operator)
	}
}

// A level says how tightly an operator binds (6.7.2.1). Other tokens have 0.
type level uint8

const (
	relationalLevel level = iota + 1
	rangeLevel            // of PascalABC.NET, where 1..n is a value
	addingLevel
	multiplyingLevel
	powerLevel
)

func levelOf(kind token.Kind) level {
	switch kind {
	case token.Equal, token.LessGreater, token.Less, token.Greater, token.LessEqual, token.GreaterEqual, word.In, word.Is:
		return relationalLevel
	case token.Plus, token.Minus, word.Or, word.Xor:
		return addingLevel
	case token.Star, token.Slash, word.Div, word.Mod, word.And, word.Shl, word.Shr, word.As, token.LessLess, token.GreaterGreater, token.GreaterLess:
		return multiplyingLevel
	case token.StarStar:
		return powerLevel
	}
	return 0
}

func startsOperand(kind token.Kind) bool {
	switch kind {
	case token.Identifier, token.Integer, token.Real, token.String, token.LParen, token.LBracket, token.At, word.Nil, word.Not, word.Inherited:
		return true
	}
	return false
}

// expression = simple-expression [ relational-operator simple-expression ]  (6.7.1)
// simple-expression = [ sign ] term { adding-operator term }
// term = factor { multiplying-operator factor }
//
// The three differ only in their operators, so one function serves them all.
func (p *parser) expression() {
	if p.isABC {
		p.abcExpression()
	} else {
		p.operation(relationalLevel)
	}
}

// operation parses operands joined by operators of a level or tighter ones.
func (p *parser) operation(loosest level) {
	start := p.Mark()
	if p.isISO && loosest <= addingLevel && p.At(token.Plus, token.Minus) { // the sign covers the term
		p.Take(role.Operator)
		p.operation(multiplyingLevel)
		p.As(role.Operand)
		p.Wrap(start, syntax.Unary)
	} else {
		p.factor()
	}
	p.operators(start, loosest)
}

func (p *parser) operators(start syntax.Mark, loosest level) {
	for last := level(0); p.levelHere() >= loosest; {
		this := p.levelHere()
		if this == relationalLevel && last == relationalLevel && p.isISO {
			p.Reject("one comparison cannot follow another; put each in parentheses, as in (a < b) and (b < c)")
		}
		p.As(role.Left)
		if p.isABC && p.At(word.Is, word.As) {
			p.abcTypeTest()
		} else {
			p.operator()
			p.operation(this + 1)
		}
		p.As(role.Right)
		p.Wrap(start, syntax.Binary)
		last = this
	}
}

// factor = variable-access | unsigned-constant | function-designator | set-constructor
// | "(" expression ")" | "not" factor  (6.7.1)
func (p *parser) factor() {
	if p.isABC && p.startsABCPrimary() {
		p.designator()
		return
	}
	switch start := p.Mark(); p.Kind() {
	case token.Identifier, token.LParen, word.Inherited, word.String:
		p.designator()
	case token.Integer, token.Real, token.String, word.Nil:
		if p.Next(); !p.isISO && p.selectsFromConstant() {
			p.selectors(start)
		}
	case token.LBracket:
		p.setConstructor()
	case word.Not, token.At, token.Plus, token.Minus:
		p.unary()
	case word.File:
		if p.Peek(1) == token.LParen || p.Peek(1) == token.RParen { // a cast, or SizeOf(file)
			p.extension("'file' in an expression")
			p.Next()
			p.selectors(start)
			return
		}
		fallthrough
	default:
		p.otherFactor()
	}
}

// selectsFromConstant is for 'abc'.Length, 'abc'[1] and nil^.
func (p *parser) selectsFromConstant() bool {
	return p.At(token.Dot) && p.Peek(1) == token.Identifier || p.At(token.LBracket) && p.Peek(-1) == token.String || p.At(token.Caret) && p.Peek(-1) == word.Nil
}

func (p *parser) otherFactor() {
	switch {
	case p.isDelphi && p.At(word.Procedure, word.Function):
		p.anonymousRoutine()
	case (p.isDelphi || p.isABC) && p.At(word.If):
		p.ifExpression()
	case p.isABC && p.At(token.Caret): // a[^1] counts from the end
		p.unary()
	default:
		p.Fail("an expression", token.Identifier)
	}
}

// if-expression = "if" expression "then" expression "else" expression
func (p *parser) ifExpression() {
	defer p.Node(node.IfExpression)()
	p.Doubt(1) // as often the operand before a statement is lost
	p.Expect(word.If)
	p.Part(role.Condition, p.expression)
	p.Expect(word.Then)
	p.Part(role.Then, p.expression)
	p.Expect(word.Else)
	p.Part(role.Else, p.expression)
}

func (p *parser) unary() {
	defer p.Node(syntax.Unary)()
	if !p.At(word.Not) && p.isISO {
		p.Reject("a sign after an operator is an extension, which ISO 7185 does not have; put it in parentheses, with its operand")
	}
	p.Take(role.Operator)
	p.Part(role.Operand, p.factor)
}

// set-constructor = "[" [ member-designator { "," member-designator } ] "]"  (6.7.1)
func (p *parser) setConstructor() { p.elements(node.SetConstructor, token.LBracket, token.RBracket) }

func (p *parser) elements(name string, opener, closer token.Kind) {
	defer p.Node(name)()
	open := p.Expect(opener)
	if !p.At(closer) || opener == closer {
		p.Separated(token.Comma, func() { p.Part(role.Element, p.memberDesignator) })
	}
	p.Close(closer, open)
}

// member-designator = expression [ ".." expression ]  (6.7.1)
func (p *parser) memberDesignator() {
	start := p.Mark()
	p.expression()
	if p.At(token.DotDot) {
		p.As(role.From)
		p.Next()
		p.Part(role.To, p.expression)
		p.Wrap(start, node.Range)
	}
}
