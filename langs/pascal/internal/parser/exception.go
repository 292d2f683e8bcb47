package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// try-statement = "try" statement-sequence ( "finally" statement-sequence | "except" handlers ) "end"
func (p *parser) tryStatement() {
	defer p.Node(node.TryStatement)()
	open := p.Expect(word.Try)
	p.statementSequence(role.Body)
	if p.At(word.Except) {
		p.Close(word.Except, open)
		p.handlers()
	} else {
		p.Close(word.Finally, open)
		p.statementSequence(role.Statement)
	}
	p.Close(word.End, open)
}

// handlers = statement-sequence | handler { ";" handler } [ "else" statement-sequence ]
func (p *parser) handlers() {
	if p.Word(0) != "on" || p.Peek(1) != token.Identifier {
		p.statementSequence(role.Else)
		return
	}
	p.Separated(token.Semicolon, func() { p.Part(role.Handler, p.handler) })
	if p.Accept(word.Else) {
		p.statementSequence(role.Else)
	}
}

// handler = [ "on" [ identifier ":" ] type-name "do" statement ]
func (p *parser) handler() {
	start := p.Mark()
	if !p.acceptWord("on") {
		return
	}
	if p.Peek(1) == token.Colon {
		p.newName()
		p.Next()
	}
	p.Part(role.Type, p.typeName)
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
	p.Wrap(start, node.ExceptionHandler)
}

// raise-statement = "raise" [ expression [ "at" expression [ "," expression ] ] ]
func (p *parser) raiseStatement() {
	defer p.Node(node.RaiseStatement)()
	p.Expect(word.Raise)
	if startsOperand(p.Kind()) {
		p.Part(role.Value, p.expression)
		if p.acceptWord("at") {
			p.Separated(token.Comma, p.expression)
		}
	}
}
