package parser

import (
	"cmp"
	"strings"

	"github.com/tokdump/tokdump/symtab"

	"github.com/tokdump/tokdump/langs/pascal/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A level says how tightly an operator binds (6.7.2.1). Other tokens have 0.
type level uint8

const (
	relationalLevel level = iota + 1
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
func (p *parser) expression() { p.operation(relationalLevel) }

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
	for last := level(0); levelOf(p.Kind()) >= loosest || p.acceptNotBeforeIn(loosest); {
		this := levelOf(p.Kind())
		if this == relationalLevel && last == relationalLevel && p.isISO {
			p.Reject("one comparison cannot follow another; put each in parentheses, as in (a < b) and (b < c)")
		}
		if p.Peek(-1) != word.Not {
			p.As(role.Left)
		}
		p.Take(role.Operator)
		p.operation(this + 1)
		p.As(role.Right)
		p.Wrap(start, syntax.Binary)
		last = this
	}
}

// acceptNotBeforeIn parses what Ada and Python write, so that it can be named.
func (p *parser) acceptNotBeforeIn(loosest level) bool {
	if !p.At(word.Not) || p.Peek(1) != word.In || loosest > relationalLevel {
		return false
	}
	p.Reject("Pascal has no 'not in'; put 'not' before the whole test, as in not (x in s)")
	p.As(role.Left)
	p.Next()
	return true
}

// factor = variable-access | unsigned-constant | function-designator | set-constructor
// | "(" expression ")" | "not" factor  (6.7.1)
func (p *parser) factor() {
	switch start := p.Mark(); p.Kind() {
	case token.Identifier, token.LParen, word.Inherited, word.String:
		p.designator()
	case token.Integer, token.Real, token.String, word.Nil:
		isString := p.At(token.String)
		p.Next()
		if !p.isISO && (p.At(token.Dot) && p.Peek(1) == token.Identifier || isString && p.At(token.LBracket)) { // 'abc'.Length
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
		if p.isDelphi && p.At(word.Procedure, word.Function) {
			p.anonymousRoutine()
		} else {
			p.Fail("an expression", token.Identifier)
		}
	}
}

func (p *parser) unary() {
	defer p.Node(syntax.Unary)()
	if !p.At(word.Not) {
		p.extension("a sign after an operator")
	}
	p.Take(role.Operator)
	p.Part(role.Operand, p.factor)
}

// variable-access = identifier { "[" index-expression { "," index-expression } "]" | "." field | "^" }  (6.5)
// function-designator = function-identifier [ actual-parameter-list ]  (6.7.3)
//
// It returns what the last part is known by: a name, "." for a field, ")" for a
// call, "]" or "^"; or 0 for a mere expression in parentheses.
func (p *parser) designator() (last token.Kind) {
	start := p.Mark()
	switch last = token.Identifier; {
	case p.At(token.LParen):
		p.parenthesized()
		if p.isISO {
			return 0
		}
		last = 0
	case p.Accept(word.Inherited):
		if p.At(token.Identifier) {
			p.Part(role.Member, p.name)
			p.Wrap(start, node.Inherited)
		}
	case p.Accept(word.String):
	default:
		p.name()
	}
	return cmp.Or(p.selectors(start), last)
}

// name is an identifier, or a generic with its arguments.
func (p *parser) name() {
	if next := p.Peek(1); p.isISO || next != token.Identifier && next != token.Less {
		p.Expect(token.Identifier)
		return
	}
	start := p.Mark()
	isGeneric := p.acceptWord("specialize")
	if isGeneric {
		p.qualifiedName()
	} else {
		p.Expect(token.Identifier)
	}
	if isGeneric || p.isDelphi && p.At(token.Less) && p.startsTypeArguments() {
		p.As(role.Name)
		p.Part(role.Arguments, p.typeArguments)
		p.Wrap(start, node.TypeName)
	}
}

func (p *parser) selectors(start syntax.Mark) (last token.Kind) {
	for p.At(token.LParen, token.LBracket, token.Dot, token.Caret) {
		if last == token.RParen || last != 0 && p.At(token.LParen) {
			p.extension("joining a call with '.', '^', '[' or '('")
		}
		p.As(role.Prefix)
		switch last = p.Kind(); last {
		case token.LParen:
			p.As(role.Callee)
			p.Part(role.Arguments, p.actualParameters)
			p.Wrap(start, syntax.Call)
			last = token.RParen
		case token.LBracket:
			p.Part(role.Arguments, p.indexes)
			p.Wrap(start, node.IndexedVariable)
			last = token.RBracket
		case token.Dot:
			p.Next()
			if p.At(token.Identifier) {
				p.name()
			} else {
				p.memberName()
			}
			p.As(role.Member)
			p.Wrap(start, node.FieldDesignator)
		default:
			p.Next()
			p.Wrap(start, node.IdentifiedVariable)
		}
	}
	return last
}

func (p *parser) parenthesized() {
	defer p.Node(node.ParenthesizedExpression)()
	open := p.Expect(token.LParen)
	p.Part(role.Value, p.expression)
	p.Close(token.RParen, open)
}

func (p *parser) indexes() {
	defer p.Node(node.Indexes)()
	open := p.Expect(token.LBracket)
	p.Separated(token.Comma, func() {
		p.Part(role.Index, p.expression)
		if p.At(token.DotDot) || p.At(token.Colon) && !p.isDelphi { // a slice, or Mem[segment:offset]
			p.extension("'..' or ':' in an index")
			p.Next()
			p.Part(role.To, p.expression)
		}
	})
	p.Close(token.RBracket, open)
}

// actual-parameter-list = "(" actual-parameter { "," actual-parameter } ")"  (6.7.3)
// write-parameter = expression [ ":" expression [ ":" expression ] ]  (6.9.3)
func (p *parser) actualParameters() {
	callee := p.Word(-1)
	defer p.Node(node.ActualParameterList)()
	open := p.Expect(token.LParen)
	if p.At(token.RParen) {
		p.extension("an empty list of parameters")
	} else {
		p.Separated(token.Comma, func() {
			p.actualParameter(callee)
			p.As(role.Argument)
		})
	}
	p.Close(token.RParen, open)
}

func (p *parser) actualParameter(callee string) {
	start := p.Mark()
	isWrite := callee == "write" || callee == "writeln" || !p.isISO && (callee == "str" || callee == "writestr")
	p.expression()
	if !p.At(token.Colon) || !isWrite && !p.rejectsWidths(callee) {
		return
	}
	p.As(role.Value)
	for n := 0; n < 2 && p.Accept(token.Colon); n++ {
		p.Part(role.Width, p.expression)
	}
	p.Wrap(start, node.WriteParameter)
}

// rejectsWidths reports whether a ":" is evidently meant for a width, which only write and its kin take.
func (p *parser) rejectsWidths(callee string) bool {
	switch {
	case p.Peek(1) != token.Integer:
		return false
	case min(symtab.Distance(callee, "write", 2), symtab.Distance(callee, "writeln", 2)) <= 2:
		p.Reject("only write and writeln take a width after ':'; is '" + callee + "' a misspelling of one of them?")
	case p.Peek(2) == token.Colon || strings.HasPrefix(callee, "read"):
		p.Reject("only write and writeln take a width after ':'; leave it out here")
	default:
		return false
	}
	return true
}

// set-constructor = "[" [ member-designator { "," member-designator } ] "]"  (6.7.1)
func (p *parser) setConstructor() {
	defer p.Node(node.SetConstructor)()
	open := p.Expect(token.LBracket)
	if !p.At(token.RBracket) {
		p.Separated(token.Comma, func() { p.Part(role.Element, p.memberDesignator) })
	}
	p.Close(token.RBracket, open)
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
