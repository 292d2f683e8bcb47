package pl0

import (
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// grammar is all that package syntax needs to parse PL/0 and repair its mistakes.
var grammar = &syntax.Grammar{
	Start:  func(cursor *syntax.Parser) { parser{cursor}.program() },
	Blocks: [][2]token.Kind{{Begin, End}},
}

// A parser has a function for each production.
type parser struct{ *syntax.Parser }

// program = block "."
func (p parser) program() {
	defer p.Node("program")()
	p.block()
	p.Expect(token.Dot)
}

// block = [ "const" definition { "," definition } ";" ] [ "var" name { "," name } ";" ]
// { procedure ";" } statement
func (p parser) block() {
	defer p.Node("block")()
	p.declarations(Const, "constants", p.definition)
	p.declarations(Var, "variables", p.name)
	p.Repeat(func() bool {
		if !p.At(Procedure) {
			return false
		}
		p.procedure()
		p.Expect(token.Semicolon)
		return true
	})
	p.statement()
}

func (p parser) declarations(word token.Kind, node string, item func()) {
	if start := p.Mark(); p.Accept(word) {
		p.Separated(token.Comma, item)
		p.Expect(token.Semicolon)
		p.Wrap(start, node)
	}
}

func (p parser) name() { p.Expect(token.Identifier) }

// definition = name "=" number
func (p parser) definition() {
	defer p.Node("definition")()
	p.name()
	p.Expect(token.Equal)
	p.Expect(token.Integer)
}

// procedure = "procedure" name ";" block
func (p parser) procedure() {
	start := p.Expect(Procedure)
	p.name()
	p.Expect(token.Semicolon)
	p.block()
	p.Wrap(start, syntax.Routine)
}

// statement = [ name ":=" expression | "call" name | "?" name | "!" expression
// | compound | "if" condition "then" statement | "while" condition "do" statement ]
func (p parser) statement() {
	switch start := p.Mark(); {
	case p.Accept(token.Identifier):
		p.Expect(token.ColonEqual)
		p.expression()
		p.Wrap(start, syntax.Assignment)
	case p.Accept(Call):
		p.name()
		p.Wrap(start, syntax.Call)
	case p.Accept(token.Question):
		p.name()
		p.Wrap(start, "input")
	case p.Accept(token.Bang):
		p.expression()
		p.Wrap(start, "output")
	case p.At(Begin):
		p.compound()
	case p.At(If):
		p.guarded(syntax.If, Then)
	case p.At(While):
		p.guarded(syntax.While, Do)
	}
}

// compound = "begin" statement { ";" statement } "end"
func (p parser) compound() {
	defer p.Node("compound")()
	open := p.Expect(Begin)
	p.Separated(token.Semicolon, p.statement)
	p.Close(End, open)
}

func (p parser) guarded(node string, second token.Kind) {
	defer p.Node(node)()
	p.Next()
	p.condition()
	p.Expect(second)
	p.statement()
}

// condition = "odd" expression | expression ( "=" | "#" | "<" | "<=" | ">" | ">=" ) expression
func (p parser) condition() {
	start := p.Mark()
	if p.Accept(Odd) {
		p.expression()
		p.Wrap(start, syntax.Unary)
		return
	}
	if p.expression(); !p.At(token.Equal, token.Hash, token.Less, token.LessEqual, token.Greater, token.GreaterEqual) {
		p.Fail("a comparison", token.Equal)
	}
	p.Next()
	p.expression()
	p.Wrap(start, syntax.Binary)
}

// expression = [ "+" | "-" ] term { ( "+" | "-" ) term }
func (p parser) expression() {
	start := p.Mark()
	isSigned := p.Accept(token.Plus) || p.Accept(token.Minus)
	if p.term(); isSigned {
		p.Wrap(start, syntax.Unary)
	}
	for p.Accept(token.Plus) || p.Accept(token.Minus) {
		p.term()
		p.Wrap(start, syntax.Binary)
	}
}

// term = factor { ( "*" | "/" ) factor }
func (p parser) term() {
	start := p.Mark()
	for p.factor(); p.Accept(token.Star) || p.Accept(token.Slash); {
		p.factor()
		p.Wrap(start, syntax.Binary)
	}
}

// factor = name | number | "(" expression ")"
func (p parser) factor() {
	switch {
	case p.At(token.Identifier, token.Integer):
		p.Next()
	case p.At(token.LParen):
		defer p.Node("parentheses")()
		open := p.Expect(token.LParen)
		p.expression()
		p.Close(token.RParen, open)
	default:
		p.Fail("an expression", token.Identifier)
	}
}
