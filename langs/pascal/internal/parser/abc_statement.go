package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// short-program = ( "##" | "###" ) [ uses-clause ] { routine } statement-sequence
func (p *parser) abcShortProgram() {
	defer p.Node(node.Program)()
	p.Next()
	p.usesClauses()
	block := p.Mark()
	p.Repeat(func() bool {
		if p.attributesBeforeRoutine(); p.startsRoutine() {
			p.routine(withBodies)
			return true
		}
		return false
	})
	statements := p.Mark()
	p.statementSequence(role.Statement)
	p.Wrap(statements, node.CompoundStatement)
	p.As(role.Body)
	p.Wrap(block, node.Block)
	p.As(role.Body)
}

// attributesBeforeRoutine tells [Cache] function ... from the statement [1, 2].Print.
func (p *parser) attributesBeforeRoutine() {
	if p.At(token.LBracket) && p.Peek(2) == token.RBracket && p.Peek(3).IsKeyword() {
		p.attributes()
	}
}

// abcStatement parses a statement of this dialect alone, and reports whether there is one.
func (p *parser) abcStatement() bool {
	switch start := p.Mark(); {
	case p.At(word.Var):
		p.Next()
		p.abcVariables()
		p.Wrap(start, node.InlineDeclaration)
	case p.At(word.Foreach):
		p.foreachStatement()
	case p.At(word.Loop):
		p.governedStatement(node.LoopStatement)
	case p.At(word.Lock):
		p.governedStatement(node.LockStatement)
	case p.At(word.Yield):
		p.yieldStatement()
	case p.At(word.Match):
		p.matchStatement()
	case p.Kind().IsLiteral() && p.Peek(1) != token.Dot && p.Peek(1) != token.LBracket: // 5.Print is a statement, and 5 is none
		return false
	case p.startsABCPrimary():
		p.simpleStatement()
	default:
		return false
	}
	return true
}

// variables = "(" identifier-list ")" ":=" expression | identifier-list ":=" expression
// | identifier-list ":" type [ ( ":=" | "=" ) initializer ]
func (p *parser) abcVariables() {
	if p.tupleOfNames() || !p.Accept(token.Colon) {
		p.Expect(token.ColonEqual)
		p.Part(role.Value, p.expression)
		return
	}
	p.Part(role.Type, p.abcType)
	if p.Accept(token.ColonEqual) || p.Accept(token.Equal) || p.atEqual() {
		p.Part(role.Value, p.initializer)
	}
}

// tupleOfNames parses an identifier-list, and reports whether it stands in parentheses.
func (p *parser) tupleOfNames() bool {
	open, isTuple := p.Mark(), p.Accept(token.LParen)
	if p.identifierList(); isTuple {
		p.Close(token.RParen, open)
	}
	return isTuple
}

// foreach-statement = "foreach" [ "var" ] names [ ":" type ] "in" expression [ "index" identifier ] "do" statement
func (p *parser) foreachStatement() {
	defer p.Node(syntax.For)()
	if p.Next(); p.Accept(word.Var) || p.Peek(1) == token.Colon {
		p.tupleOfNames()
	} else {
		p.identifier(role.Variable)
	}
	if p.Accept(token.Colon) {
		p.Part(role.Type, p.abcType)
	}
	p.Expect(word.In)
	p.Part(role.Value, p.expression)
	if p.acceptWord("index") {
		p.newName()
	}
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
}

// loop-statement = "loop" expression "do" statement
// lock-statement = "lock" expression "do" statement
func (p *parser) governedStatement(name string) {
	defer p.Node(name)()
	p.Next()
	p.Part(role.Value, p.expression)
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
}

// yield-statement = "yield" [ "sequence" ] expression
func (p *parser) yieldStatement() {
	defer p.Node(node.YieldStatement)()
	p.Next()
	p.Accept(word.Sequence)
	p.Part(role.Value, p.expression)
}

// match-statement = "match" expression "with" branch { ";" branch } [ ";" ] [ "else" statement-sequence ] "end"
// branch = pattern { "," pattern } [ "when" expression ] ":" statement
func (p *parser) matchStatement() {
	defer p.Node(node.MatchStatement)()
	open := p.Expect(word.Match)
	p.Part(role.Selector, p.expression)
	p.Expect(word.With)
	p.caseBranches(func() {
		defer p.Node(node.CaseListElement)()
		p.Separated(token.Comma, func() { p.Part(role.Choice, p.pattern) })
		if p.Accept(word.When) {
			p.Part(role.Condition, p.expression)
		}
		p.Expect(token.Colon)
		p.Part(role.Body, p.statement)
	})
	p.Close(word.End, open)
}

// pattern = type-name [ "(" patterns ")" ] | "(" patterns ")" | "[" patterns "]" | "var" identifier | ".." | constant
func (p *parser) pattern() {
	defer p.Node(node.Pattern)()
	switch {
	case p.At(token.Identifier):
		if p.Part(role.Type, p.typeName); p.At(token.LParen) {
			p.patterns(token.RParen)
		}
	case p.At(token.LParen):
		p.patterns(token.RParen)
	case p.At(token.LBracket):
		p.patterns(token.RBracket)
	case p.Accept(word.Var):
		p.newName()
	case !p.Accept(token.DotDot):
		p.Part(role.Value, p.factor)
	}
}

// patterns = pattern [ ":" type ] { ( "," | ";" ) pattern [ ":" type ] }
func (p *parser) patterns(closer token.Kind) {
	open := p.Mark()
	p.Next()
	for more := true; more; more = p.Accept(token.Comma) || p.Accept(token.Semicolon) {
		if p.Part(role.Element, p.pattern); p.Accept(token.Colon) {
			p.Part(role.Type, p.abcType)
		}
	}
	p.Close(closer, open)
}
