package pl0

import (
	"github.com/tokdump/tokdump/langs/pl0/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// grammar is all that package syntax needs to parse PL/0, repair its mistakes and check it.
var grammar = &syntax.Grammar{
	Start:   func(cursor *syntax.Parser) { parser{cursor}.program() },
	Blocks:  [][2]token.Kind{{Begin, End}},
	IsWhole: func(tokens []token.Token) bool { return len(tokens) > 1 && tokens[len(tokens)-2].Kind == token.Dot },
	Checker: check,
	Fragments: map[string]func(*syntax.Parser){
		"expression": func(cursor *syntax.Parser) { parser{cursor}.expression() },
		"statement":  func(cursor *syntax.Parser) { parser{cursor}.statement() },
	},
}

// A parser has a function for each production.
type parser struct{ *syntax.Parser }

// program = block "."
func (p parser) program() {
	defer p.Node(node.Program)()
	p.Part(role.Body, p.block)
	p.Expect(token.Dot)
}

// block = [ "const" definition { "," definition } ";" ] [ "var" name { "," name } ";" ]
// { procedure ";" } statement
func (p parser) block() {
	defer p.Node(node.Block)()
	p.declarations(Const, node.Constants, func() { p.Part(role.Declaration, p.definition) })
	p.declarations(Var, node.Variables, p.newName)
	p.Repeat(func() bool {
		if !p.At(Procedure) {
			return false
		}
		p.Part(role.Declaration, p.procedure)
		p.Expect(token.Semicolon)
		return true
	})
	p.Part(role.Body, p.statement)
}

func (p parser) declarations(word token.Kind, name string, item func()) {
	if start := p.Mark(); p.Accept(word) {
		p.Separated(token.Comma, item)
		p.Expect(token.Semicolon)
		p.Wrap(start, name)
		p.As(role.Declaration)
	}
}

func (p parser) name() { p.Expect(token.Identifier) }

func (p parser) newName() {
	p.name()
	p.Declare()
}

// definition = name "=" number
func (p parser) definition() {
	defer p.Node(node.Definition)()
	p.newName()
	p.Expect(token.Equal)
	p.Expect(token.Integer)
	p.As(role.Value)
}

// procedure = "procedure" name ";" block
func (p parser) procedure() {
	start := p.Expect(Procedure)
	p.newName()
	p.Expect(token.Semicolon)
	p.Part(role.Body, p.block)
	p.Wrap(start, syntax.Routine)
}

// statement = [ name ":=" expression | "call" name | "?" name | "!" expression
// | compound | if | while ]
func (p parser) statement() {
	switch start := p.Mark(); {
	case p.At(token.Identifier):
		p.Take(role.Left)
		p.Expect(token.ColonEqual)
		p.As(role.Operator)
		p.Part(role.Right, p.expression)
		p.Wrap(start, syntax.Assignment)
	case p.Accept(Call):
		p.Part(role.Callee, p.name)
		p.Wrap(start, syntax.Call)
	case p.Accept(token.Question):
		p.Part(role.Variable, p.name)
		p.Wrap(start, node.Input)
	case p.Accept(token.Bang):
		p.Part(role.Value, p.expression)
		p.Wrap(start, node.Output)
	case p.At(Begin):
		p.compound()
	case p.At(If):
		p.ifStatement()
	case p.At(While):
		p.whileStatement()
	default:
		p.Empty(node.EmptyStatement)
	}
}

// compound = "begin" statement { ";" statement } "end"
func (p parser) compound() {
	defer p.Node(node.Compound)()
	open := p.Expect(Begin)
	p.Separated(token.Semicolon, func() { p.Part(role.Statement, p.statement) })
	p.Close(End, open)
}

// if = "if" condition "then" statement
func (p parser) ifStatement() {
	defer p.Node(syntax.If)()
	p.Expect(If)
	p.Part(role.Condition, p.condition)
	p.Expect(Then)
	p.Part(role.Then, p.statement)
}

// while = "while" condition "do" statement
func (p parser) whileStatement() {
	defer p.Node(syntax.While)()
	p.Expect(While)
	p.Part(role.Condition, p.condition)
	p.Expect(Do)
	p.Part(role.Body, p.statement)
}

// condition = "odd" expression | expression ( "=" | "#" | "<" | "<=" | ">" | ">=" ) expression
func (p parser) condition() {
	if p.At(Odd) {
		p.unary(p.expression)
		return
	}
	start := p.Mark()
	p.expression()
	if !p.At(token.Equal, token.Hash, token.Less, token.LessEqual, token.Greater, token.GreaterEqual) {
		p.Fail("a comparison", token.Equal)
	}
	p.binary(start, p.expression)
}

// expression = [ "+" | "-" ] term { ( "+" | "-" ) term }
func (p parser) expression() {
	start := p.Mark()
	if p.At(token.Plus, token.Minus) {
		p.unary(p.term)
	} else {
		p.term()
	}
	for p.At(token.Plus, token.Minus) {
		p.binary(start, p.term)
	}
}

// term = factor { ( "*" | "/" ) factor }
func (p parser) term() {
	start := p.Mark()
	p.factor()
	for p.At(token.Star, token.Slash) {
		p.binary(start, p.factor)
	}
}

// factor = name | number | "(" expression ")"
func (p parser) factor() {
	switch {
	case p.At(token.Identifier, token.Integer):
		p.Next()
	case p.At(token.LParen):
		defer p.Node(node.Parentheses)()
		open := p.Expect(token.LParen)
		p.Part(role.Value, p.expression)
		p.Close(token.RParen, open)
	default:
		p.Fail("an expression", token.Identifier)
	}
}

func (p parser) unary(operand func()) {
	start := p.Mark()
	p.Take(role.Operator)
	p.Part(role.Operand, operand)
	p.Wrap(start, syntax.Unary)
}

// binary parses an operator and its right operand. The left one began at start.
func (p parser) binary(start syntax.Mark, right func()) {
	p.As(role.Left)
	p.Take(role.Operator)
	p.Part(role.Right, right)
	p.Wrap(start, syntax.Binary)
}
