package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// statement-sequence = statement { ";" statement }  (6.8.3.1)
func (p *parser) statementSequence() { p.Separated(token.Semicolon, p.statement) }

// statement = [ label ":" ] ( simple-statement | structured-statement )  (6.8.1)
func (p *parser) statement() {
	start := p.Mark()
	if !p.startsLabel() {
		p.unlabelledStatement()
		return
	}
	for isFirst := true; p.startsLabel() && (isFirst || !p.isISO); isFirst = false {
		p.label()
		p.Next()
	}
	p.unlabelledStatement()
	p.Wrap(start, "labelled-statement")
}

// startsLabel takes a name for a label only if the file declares labels. Otherwise
// its colon is a slip for ";" or ":=".
func (p *parser) startsLabel() bool {
	return (p.At(token.Integer) || p.At(token.Identifier) && p.Occurs(word.Label)) && p.Peek(1) == token.Colon
}

// If no case fits, it is the empty statement.
func (p *parser) unlabelledStatement() {
	switch p.Kind() {
	case token.Identifier, word.Inherited, token.LParen, token.At, word.String:
		p.simpleStatement()
	case word.Begin:
		p.compoundStatement()
	case word.If:
		p.ifStatement()
	case word.Case:
		p.caseStatement()
	case word.While:
		p.whileStatement()
	case word.Repeat:
		p.repeatStatement()
	case word.For:
		p.forStatement()
	case word.With:
		p.withStatement()
	case word.Goto:
		p.gotoStatement()
	case word.Try:
		p.tryStatement()
	case word.Raise:
		p.raiseStatement()
	case word.Asm:
		p.asmStatement()
	case word.Inline:
		p.Next()
		p.expression()
	case word.Var, word.Const:
		if p.Peek(1) == token.Identifier {
			p.inlineDeclaration()
		}
	}
}

// assignment-statement = ( variable-access | function-identifier ) ":=" expression  (6.8.2.2)
// procedure-statement = procedure-identifier [ actual-parameter-list ]  (6.8.2.3)
func (p *parser) simpleStatement() {
	start := p.Mark()
	if p.isISO && !p.At(token.Identifier) {
		return
	}
	if p.returnStatement() {
		return
	}
	p.Accept(token.At)
	switch last := p.designator(); {
	case p.At(token.ColonEqual, token.PlusEqual, token.MinusEqual, token.StarEqual, token.SlashEqual):
		if last == token.RParen {
			p.extension("assigning to a call")
		}
		p.Next()
		p.expression()
		p.Wrap(start, syntax.Assignment)
	case p.At(token.Plus, token.Minus) && p.Peek(1) == p.Kind() && !startsOperand(p.Peek(2)):
		p.Reject("Pascal has no '++' or '--'; write an assignment, as in n := n + 1")
		p.Next()
		p.Next()
		p.Wrap(start, syntax.Assignment)
	case last == 0 && p.Peek(-2) == token.RParen: // a call in parentheses
	case last == token.Identifier, last == token.Dot && !p.isISO:
		p.Wrap(start, syntax.Call)
	case last == 0, last != token.RParen && p.isISO:
		p.Expect(token.ColonEqual)
	}
}

// returnStatement parses what other languages write, so that it can be named.
func (p *parser) returnStatement() bool {
	if next := p.Peek(1); next != token.Identifier && !next.IsLiteral() || p.Word(0) != "return" || p.Peek(2) == token.ColonEqual {
		return false
	}
	defer p.Node(syntax.Assignment)()
	p.Reject("Pascal has no 'return'; give the result by writing the function's name, ':=' and the value")
	p.Next()
	p.expression()
	return true
}

// compound-statement = "begin" statement-sequence "end"  (6.8.3.2)
func (p *parser) compoundStatement() {
	defer p.Node("compound-statement")()
	open := p.Expect(word.Begin)
	p.statementSequence()
	p.Close(word.End, open)
}

// if-statement = "if" Boolean-expression "then" statement [ "else" statement ]  (6.8.3.4)
//
// A chain of else-ifs is parsed in a loop, since it may be of any length.
func (p *parser) ifStatement() {
	defer p.Node(syntax.If)()
	var chain []syntax.Mark
	for p.ifThen(); p.Accept(word.Else); p.ifThen() {
		if !p.At(word.If) {
			p.statement()
			break
		}
		chain = append(chain, p.Mark())
	}
	for _, start := range slices.Backward(chain) {
		p.Wrap(start, syntax.If)
	}
}

func (p *parser) ifThen() {
	p.Expect(word.If)
	p.expression()
	p.Expect(word.Then)
	p.statement()
}

// case-statement = "case" case-index "of" case-list-element { ";" case-list-element } [ ";" ] "end"  (6.8.3.5)
func (p *parser) caseStatement() {
	defer p.Node(syntax.Case)()
	open := p.Expect(word.Case)
	p.expression()
	p.Expect(word.Of)
	p.Repeat(func() bool {
		start := p.Mark()
		p.caseConstants()
		p.statement()
		p.Wrap(start, "case-list-element")
		return p.Accept(token.Semicolon) && !p.At(word.End) && !p.startsOtherwise()
	})
	if start := p.Mark(); p.startsOtherwise() {
		p.extension("'" + p.Word(0) + "' in a case statement")
		p.Next()
		p.statementSequence()
		p.Wrap(start, "case-else")
	}
	p.Close(word.End, open)
}

func (p *parser) startsOtherwise() bool {
	return p.At(word.Else, word.Otherwise) || p.isISO && p.Word(0) == "otherwise" && !p.startsDeclaration()
}

// case-constant-list = case-constant { "," case-constant }, and then ":"  (6.4.3.3)
func (p *parser) caseConstants() {
	p.Separated(token.Comma, func() {
		start := p.Mark()
		if p.constant(addingLevel); p.At(token.DotDot) {
			p.extension("a range of case constants")
			p.Next()
			p.constant(addingLevel)
			p.Wrap(start, "range")
		}
	})
	p.Expect(token.Colon)
}

// repeat-statement = "repeat" statement-sequence "until" Boolean-expression  (6.8.3.7)
func (p *parser) repeatStatement() {
	defer p.Node("repeat-statement")()
	open := p.Expect(word.Repeat)
	p.statementSequence()
	p.Close(word.Until, open)
	p.expression()
}

// while-statement = "while" Boolean-expression "do" statement  (6.8.3.8)
func (p *parser) whileStatement() {
	defer p.Node(syntax.While)()
	p.Expect(word.While)
	p.expression()
	p.Expect(word.Do)
	p.statement()
}

// for-statement = "for" control-variable ":=" initial-value ( "to" | "downto" ) final-value "do" statement  (6.8.3.9)
func (p *parser) forStatement() {
	defer p.Node(syntax.For)()
	p.Expect(word.For)
	if p.At(word.Var) {
		p.inlineVariable()
	} else if p.Peek(1) == token.LParen && p.At(token.Identifier) && !p.isISO { // a cast
		p.designator()
	} else {
		p.qualifiedName()
	}
	if p.At(word.In) {
		p.extension("'for ... in'")
		p.Next()
	} else {
		p.Expect(token.ColonEqual)
		if p.expression(); !p.Accept(word.Downto) {
			p.Expect(word.To)
		}
	}
	p.expression()
	p.Expect(word.Do)
	p.statement()
}

// with-statement = "with" record-variable-list "do" statement  (6.8.3.10)
func (p *parser) withStatement() {
	defer p.Node("with-statement")()
	p.Expect(word.With)
	p.Separated(token.Comma, func() {
		if !p.isISO {
			p.expression()
		} else if !p.At(token.Identifier) || p.designator() == token.RParen {
			p.Fail("a record variable", token.Identifier)
		}
	})
	p.Expect(word.Do)
	p.statement()
}

// goto-statement = "goto" label  (6.8.2.4)
func (p *parser) gotoStatement() {
	defer p.Node("goto-statement")()
	p.Expect(word.Goto)
	p.label()
}

// try-statement = "try" statement-sequence ( "finally" statement-sequence | "except" handlers ) "end"
func (p *parser) tryStatement() {
	defer p.Node("try-statement")()
	open := p.Expect(word.Try)
	if p.statementSequence(); p.At(word.Except) {
		p.Close(word.Except, open)
		p.handlers()
	} else {
		p.Close(word.Finally, open)
		p.statementSequence()
	}
	p.Close(word.End, open)
}

// handlers = statement-sequence | handler { ";" handler } [ "else" statement-sequence ]
// handler = "on" [ identifier ":" ] type-name "do" statement
func (p *parser) handlers() {
	if p.Word(0) != "on" || p.Peek(1) != token.Identifier {
		p.statementSequence()
		return
	}
	p.Separated(token.Semicolon, func() {
		if start := p.Mark(); p.acceptWord("on") {
			if p.Peek(1) == token.Colon {
				p.Expect(token.Identifier)
				p.Next()
			}
			p.typeName()
			p.Expect(word.Do)
			p.statement()
			p.Wrap(start, "exception-handler")
		}
	})
	if p.Accept(word.Else) {
		p.statementSequence()
	}
}

// raise-statement = "raise" [ expression [ "at" expression [ "," expression ] ] ]
func (p *parser) raiseStatement() {
	defer p.Node("raise-statement")()
	if p.Expect(word.Raise); startsOperand(p.Kind()) {
		if p.expression(); p.acceptWord("at") {
			p.Separated(token.Comma, p.expression)
		}
	}
}

// asm-statement = "asm" { any token } "end" [ "[" registers "]" ]
func (p *parser) asmStatement() {
	defer p.Node("asm-statement")()
	open := p.Expect(word.Asm)
	for !p.At(word.End, token.EOF, 0) {
		p.Next()
	}
	if p.Close(word.End, open); p.At(token.LBracket) {
		p.setConstructor()
	}
}

// inline-declaration = ( "var" identifier-list | "const" identifier ) [ ":" type ] [ ( ":=" | "=" ) expression ]
func (p *parser) inlineDeclaration() {
	defer p.Node("inline-declaration")()
	if isConstant := p.At(word.Const); isConstant {
		p.inlineVariable()
		p.expectEqual()
		p.expression()
	} else if hasType := p.inlineVariable(); !hasType || p.At(token.ColonEqual) {
		p.Expect(token.ColonEqual)
		p.expression()
	}
}

func (p *parser) inlineVariable() (hasType bool) {
	p.delphiOnly("a declaration among the statements")
	p.Next()
	p.identifierList()
	if hasType = p.Accept(token.Colon); hasType {
		p.typeDenoter()
	}
	return hasType
}
