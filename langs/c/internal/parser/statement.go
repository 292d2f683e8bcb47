package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// compound-statement = "{" { block-item } "}"  (6.8.2)
func (p *parser) compoundStatement() {
	defer p.Node("compound-statement")()
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		if p.At(token.RBrace, token.EOF, word.Else) {
			return false
		}
		p.blockItem()
		return true
	})
	p.Close(token.RBrace, open)
}

// block-item = declaration | statement  (6.8.2). Since C23 a label may stand before either, or last.
func (p *parser) blockItem() {
	start := p.Mark()
	hasLabels := p.labels()
	switch {
	case hasLabels && p.At(token.RBrace):
	case p.At(role.FillerMacro, role.AttributeMacro) && p.Peek(p.afterAttributes(0)) == token.RBrace:
		p.attributes()
	case p.At(word.GNULabel):
		p.localLabels()
	case p.startsDeclaration() && !p.startsUnseenLoop():
		p.declaration(inBlock)
	case p.At(token.Semicolon, token.LBrace) && !hasLabels:
		p.Doubt(1)
		p.unlabeledStatement()
	default:
		p.unlabeledStatement()
	}
	p.Wrap(start, "labeled-statement")
}

// statement = { label } unlabeled-statement  (6.8)
func (p *parser) statement() {
	start := p.Mark()
	if p.labels(); p.At(token.Semicolon) {
		p.Doubt(1)
	}
	p.unlabeledStatement()
	p.Wrap(start, "labeled-statement")
}

// label = ( identifier | "case" constant-expression [ "..." constant-expression ] | "default" ) ":"  (6.8.1)
func (p *parser) labels() (found bool) {
	for ; ; found = true {
		start, n := p.Mark(), p.afterAttributes(0)
		switch kind := p.Peek(n); {
		case kind == word.Case:
			p.attributes()
			p.Next()
			p.constantOrRange()
		case kind == word.Default:
			p.attributes()
			p.Next()
		case isName(kind) && p.Peek(n+1) == token.Colon:
			if !p.Occurs(word.Goto) {
				p.Doubt(2)
			}
			p.attributes()
			p.Next()
		default:
			return found
		}
		p.Expect(token.Colon)
		p.Wrap(start, "label")
	}
}

func (p *parser) unlabeledStatement() {
	switch p.Kind() {
	case token.LBrace:
		p.compoundStatement()
	case word.If:
		p.ifStatement()
	case word.Switch:
		p.controlled(syntax.Case)
	case word.While:
		p.controlled(syntax.While)
	case word.Do:
		p.doStatement()
	case word.For:
		p.forStatement()
	case word.Goto, word.Continue, word.Break, word.Return:
		p.jumpStatement()
	case word.Asm, word.GNUAsm, word.GNUAsmShort:
		p.asmStatement()
	default:
		p.otherStatement()
	}
}

func (p *parser) otherStatement() {
	switch {
	case p.startsAttribute(0):
		defer p.Node("attributed-statement")()
		p.attributes()
		p.unlabeledStatement()
	case p.At(role.LoopMacro), p.startsUnseenLoop():
		defer p.Node(syntax.For)()
		p.Next()
		p.macroText()
		p.statement()
	default:
		p.expressionStatement()
	}
}

// expression-statement = [ expression ] ";"  (6.8.3)
func (p *parser) expressionStatement() {
	start := p.Mark()
	if !p.At(token.Semicolon) {
		if p.At(token.RBrace, token.EOF, word.Else) {
			p.Fail("a statement", token.Semicolon)
		}
		p.doubtUnlessEffective(p.commaExpression())
	}
	p.Expect(token.Semicolon)
	p.Wrap(start, "expression-statement")
}

// if-statement = "if" "(" expression ")" statement [ "else" statement ]  (6.8.4.1)
//
// A chain of else-ifs is parsed in a loop, since it may be of any length.
func (p *parser) ifStatement() {
	defer p.Node(syntax.If)()
	var chain []syntax.Mark
	open := p.Mark()
	for p.headAndBody(); p.At(word.Else); p.headAndBody() {
		if p.Close(word.Else, open); !p.At(word.If) {
			p.statement()
			break
		}
		chain = append(chain, p.Mark())
	}
	p.wrapFromTheRight(chain, syntax.If)
}

// switch-statement = "switch" "(" expression ")" statement  (6.8.4.2)
// while-statement = "while" "(" expression ")" statement  (6.8.5.1)
func (p *parser) controlled(name string) {
	defer p.Node(name)()
	if p.headAndBody(); name == syntax.While {
		p.doubtFinalReturn()
	}
}

// doubtFinalReturn is for a loop that ends in "return 0; }", and so never repeats.
func (p *parser) doubtFinalReturn() {
	if p.Peek(-1) == token.RBrace && p.Peek(-4) == word.Return && (p.Peek(-5) == token.Semicolon || p.Peek(-5) == token.RBrace) {
		p.Doubt(2)
	}
}

func (p *parser) headAndBody() {
	p.Next()
	if p.inParentheses(p.expression); isName(p.Kind()) && (p.Peek(1).IsName() || p.Peek(1) == token.LBrace) && p.Text(0) == "then" {
		p.Correct(1, "", "C has no 'then'; remove it")
		p.Next()
	}
	p.statement()
}

// do-statement = "do" statement "while" "(" expression ")" ";"  (6.8.5.2)
func (p *parser) doStatement() {
	defer p.Node("do-statement")()
	p.Expect(word.Do)
	p.statement()
	p.Expect(word.While)
	p.inParentheses(p.expression)
	p.Expect(token.Semicolon)
}

// for-statement = "for" "(" ( declaration | [ expression ] ";" ) [ expression ] ";" [ expression ] ")" statement  (6.8.5.3)
func (p *parser) forStatement() {
	defer p.Node(syntax.For)()
	p.Expect(word.For)
	open := p.Expect(token.LParen)
	if p.startsDeclaration() {
		if p.isC89 {
			p.Reject("a declaration in 'for' came with C99; declare the variable at the start of the block, or choose --std c99")
		}
		p.declaration(inHeading)
	} else {
		p.forClause(token.Semicolon, true)
		p.Expect(token.Semicolon)
	}
	p.forClause(token.Semicolon, false)
	p.Expect(token.Semicolon)
	p.forClause(token.RParen, true)
	p.Close(token.RParen, open)
	p.statement()
	p.doubtFinalReturn()
}

func (p *parser) forClause(end token.Kind, isForEffect bool) {
	if p.isInForClause = isForEffect; p.At(end) {
		p.Doubt(1)
	} else if found := p.commaExpression(); isForEffect {
		p.doubtUnlessEffective(found)
	} else if found == effect {
		p.Doubt(1)
	}
	p.isInForClause = false
}

// jump-statement = ( "goto" ( identifier | "*" expression ) | "continue" | "break" | "return" [ expression ] ) ";"  (6.8.6)
func (p *parser) jumpStatement() {
	defer p.Node("jump-statement")()
	kind := p.Kind()
	switch p.Next(); {
	case kind == word.Goto && !p.At(token.Star):
		p.memberName()
	case kind == word.Goto, kind == word.Return && !p.At(token.Semicolon):
		p.expression()
	}
	p.Expect(token.Semicolon)
}
