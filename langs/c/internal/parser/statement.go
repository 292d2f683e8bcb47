package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// compound-statement = "{" { block-item } "}"  (6.8.2)
func (p *parser) compoundStatement() {
	defer p.Node(node.CompoundStatement)()
	open := p.Expect(token.LBrace)
	p.blockItems()
	p.Close(token.RBrace, open)
}

func (p *parser) blockItems() {
	var order blockOrder
	p.Repeat(func() bool {
		if p.At(token.RBrace, token.EOF, word.Else) {
			return false
		}
		p.checkOrder(&order)
		p.Part(role.Statement, p.blockItem)
		return true
	})
}

// block-item = declaration | statement  (6.8.2). Since C23 a label may stand before either, or last.
func (p *parser) blockItem() {
	start := p.Mark()
	hasLabels := p.labels()
	switch {
	case hasLabels && p.At(token.RBrace):
		p.extensionAt(start, c23, "a label at the end of a block", "put ';' after its ':'")
		p.Empty(node.EmptyStatement)
	case p.At(category.FillerMacro, category.AttributeMacro) && p.Peek(p.afterAttributes(0)) == token.RBrace:
		p.attributes()
	case p.At(word.GNULabel):
		p.localLabels()
	case p.startsDeclaration():
		p.extensionIf(hasLabels, c23, "a declaration straight after a label", "put ';' after the ':'")
		p.declaration(inBlock)
	default:
		p.doubtIf(p.At(token.Semicolon) && !hasLabels, emptyStatement)
		p.doubtIf(p.At(token.LBrace) && !hasLabels, bareBlock)
		p.unlabeledStatement()
	}
	p.endLabeled(start, hasLabels)
}

// statement = { label } unlabeled-statement  (6.8)
func (p *parser) statement() {
	start := p.Mark()
	hasLabels := p.labels()
	p.doubtIf(p.At(token.Semicolon), emptyStatement)
	p.unlabeledStatement()
	p.endLabeled(start, hasLabels)
}

func (p *parser) endLabeled(start syntax.Mark, hasLabels bool) {
	if hasLabels {
		p.As(role.Body)
		p.Wrap(start, node.LabeledStatement)
	}
}

// label = ( identifier | "case" constant-expression [ "..." constant-expression ] | "default" ) ":"  (6.8.1)
func (p *parser) labels() (found bool) {
	for ; ; found = true {
		start, n := p.Mark(), p.afterAttributes(0)
		switch kind := p.Peek(n); {
		case kind == word.Case:
			p.attributes()
			p.Next()
			p.constantOrRange(role.Choice)
		case kind == word.Default:
			p.attributes()
			p.Next()
		case isName(kind) && p.Peek(n+1) == token.Colon:
			p.judgeLabel()
			p.attributes()
			p.Next()
			p.Declare()
		default:
			return found
		}
		p.Expect(token.Colon)
		p.Wrap(start, node.Label)
		p.As(role.Label)
	}
}

func (p *parser) unlabeledStatement() {
	switch p.Kind() {
	case token.LBrace:
		p.compoundStatement()
	case word.If:
		p.ifStatement()
	case word.Switch:
		p.switchStatement()
	case word.While:
		p.whileStatement()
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
		defer p.Node(node.AttributedStatement)()
		p.attributes()
		p.Part(role.Body, p.unlabeledStatement)
	case p.At(category.LoopMacro):
		defer p.Node(syntax.For)()
		p.Next()
		p.macroText()
		p.Part(role.Body, p.statement)
	default:
		p.expressionStatement()
	}
}

// expression-statement = [ expression ] ";"  (6.8.3)
func (p *parser) expressionStatement() {
	start := p.Mark()
	if p.Accept(token.Semicolon) {
		p.Wrap(start, node.EmptyStatement)
		return
	}
	if p.At(token.RBrace, token.EOF, word.Else) {
		p.Fail("a statement", token.Semicolon)
	}
	p.judgeDiscarded(p.commaExpression())
	p.As(role.Value)
	p.Expect(token.Semicolon)
	p.Wrap(start, node.ExpressionStatement)
}

// if-statement = "if" "(" expression ")" statement [ "else" statement ]  (6.8.4.1)
//
// A chain of else-ifs is parsed in a loop, since it may be of any length.
func (p *parser) ifStatement() {
	defer p.Node(syntax.If)()
	open := p.Mark()
	p.ifThen()
	var chain []syntax.Mark
	if p.acceptElseBeforeIf(open) {
		p.Repeat(func() bool {
			chain = append(chain, p.Mark())
			p.ifThen()
			return p.acceptElseBeforeIf(open)
		})
	}
	if p.At(word.Else) {
		p.Close(word.Else, open)
		p.Part(role.Else, p.statement)
	}
	for _, start := range slices.Backward(chain) {
		p.Wrap(start, syntax.If)
		p.As(role.Else)
	}
}

func (p *parser) acceptElseBeforeIf(open syntax.Mark) bool {
	if !p.At(word.Else) || p.Peek(1) != word.If {
		return false
	}
	p.Close(word.Else, open)
	return true
}

func (p *parser) ifThen() {
	p.head(role.Condition)
	p.Part(role.Then, p.statement)
}

// switch-statement = "switch" "(" expression ")" statement  (6.8.4.2)
func (p *parser) switchStatement() {
	defer p.Node(syntax.Case)()
	p.head(role.Selector)
	p.Part(role.Body, p.statement)
}

// while-statement = "while" "(" expression ")" statement  (6.8.5.1)
func (p *parser) whileStatement() {
	defer p.Node(syntax.While)()
	p.head(role.Condition)
	p.Part(role.Body, p.statement)
	p.judgeLoop()
}

// head = keyword "(" expression ")"
func (p *parser) head(role string) {
	p.Next()
	p.expressionInParentheses(role)
	if isName(p.Kind()) && (p.Peek(1).IsName() || p.Peek(1) == token.LBrace) && p.Text(0) == "then" {
		p.Correct(1, "", "C has no 'then'; remove it")
		p.Next()
	}
}

// do-statement = "do" statement "while" "(" expression ")" ";"  (6.8.5.2)
func (p *parser) doStatement() {
	defer p.Node(node.DoStatement)()
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
	p.Expect(word.While)
	p.expressionInParentheses(role.Condition)
	p.Expect(token.Semicolon)
}

// for-statement = "for" "(" ( declaration | [ expression ] ";" ) [ expression ] ";" [ expression ] ")" statement  (6.8.5.3)
func (p *parser) forStatement() {
	defer p.Node(syntax.For)()
	p.Expect(word.For)
	open := p.Expect(token.LParen)
	if p.startsDeclaration() {
		p.extension(c99, "a declaration in 'for'", "declare the variable at the start of the block")
		p.declaration(inHeading)
		p.As(role.From)
	} else {
		p.forClause(role.From, token.Semicolon)
		p.Expect(token.Semicolon)
	}
	p.forClause(role.Condition, token.Semicolon)
	p.Expect(token.Semicolon)
	p.forClause(role.Step, token.RParen)
	p.Close(token.RParen, open)
	p.Part(role.Body, p.statement)
	p.judgeLoop()
}

func (p *parser) forClause(part string, end token.Kind) {
	if p.At(end) {
		p.Doubt(emptyForClause)
		return
	}
	p.isInForClause = part != role.Condition
	p.judgeForClause(p.commaExpression(), part == role.Condition)
	p.isInForClause = false
	p.As(part)
}

// jump-statement = ( "goto" ( identifier | "*" expression ) | "continue" | "break" | "return" [ expression ] ) ";"  (6.8.6)
func (p *parser) jumpStatement() {
	defer p.Node(node.JumpStatement)()
	kind := p.Kind()
	p.extensionIf(kind == word.Goto && p.Peek(1) == token.Star, gnuC, "'goto *'", "use a 'switch'")
	p.Take(role.Operator)
	switch {
	case kind == word.Goto && !p.At(token.Star):
		p.Part(role.Label, p.memberName)
	case kind == word.Goto, kind == word.Return && !p.At(token.Semicolon):
		p.Part(role.Value, p.expression)
	}
	p.Expect(token.Semicolon)
}
