package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// statement-sequence = statement { ";" statement }  (6.8.3.1)
//
// Each statement gets the role that the sequence plays.
func (p *parser) statementSequence(role string) {
	p.Separated(token.Semicolon, func() { p.Part(role, p.statement) })
}

// statement = [ label ":" ] ( simple-statement | structured-statement )  (6.8.1)
func (p *parser) statement() {
	start := p.Mark()
	if !p.startsLabel() {
		p.unlabelledStatement()
		return
	}
	for isFirst := true; p.startsLabel() && (isFirst || !p.isISO); isFirst = false {
		p.Part(role.Label, p.label)
		p.Next()
	}
	p.Part(role.Body, p.unlabelledStatement)
	p.Wrap(start, node.LabelledStatement)
}

// startsLabel takes a name for a label only if the file declares labels. Otherwise
// its colon is a slip for ";" or ":=".
func (p *parser) startsLabel() bool {
	return (p.At(token.Integer) || p.At(token.Identifier) && p.Occurs(word.Label)) && p.Peek(1) == token.Colon
}

func (p *parser) unlabelledStatement() {
	if p.isABC && p.abcStatement() {
		return
	}
	switch p.Kind() {
	case token.Identifier:
		p.simpleStatement()
	case word.Begin:
		if p.Peek(-1) == word.Begin || p.Peek(-1) == token.Semicolon {
			p.Doubt(1) // a block that belongs to nothing
		}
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
		p.machineCode()
	default:
		p.otherStatement()
	}
}

// empty-statement = nothing  (6.8.2.1)
func (p *parser) otherStatement() {
	switch {
	case p.At(word.Inherited, token.LParen, token.At, word.String) && !p.isISO:
		p.simpleStatement()
	case p.At(word.Var, word.Const) && p.Peek(1) == token.Identifier:
		p.inlineDeclaration()
	default:
		p.Empty(node.EmptyStatement)
	}
}

// assignment-statement = ( variable-access | function-identifier ) ":=" expression  (6.8.2.2)
// procedure-statement = procedure-identifier [ actual-parameter-list ]  (6.8.2.3)
func (p *parser) simpleStatement() {
	start := p.Mark()
	if p.returnStatement() {
		return
	}
	p.Accept(token.At)
	last := p.designator()
	switch {
	case p.atAssignment():
		if last == token.RParen {
			p.extension("assigning to a call")
			p.Doubt(1)
		}
		p.assignment(start)
	case p.At(token.Plus, token.Minus, token.Star, token.Slash) && p.Peek(1) == token.Equal:
		if !p.isDelphi { // Free Pascal's mode of that name has them
			p.Reject("this dialect has no '" + p.Text(0) + "='; write the assignment out, as in n := n + 1")
		}
		p.As(role.Left)
		p.Take(role.Operator)
		p.Next()
		p.Part(role.Right, p.expression)
		p.Wrap(start, syntax.Assignment)
	case p.At(token.Plus, token.Minus) && p.Peek(1) == p.Kind() && !startsOperand(p.Peek(2)):
		p.Reject("Pascal has no '++' or '--'; write an assignment, as in n := n + 1")
		p.As(role.Left)
		p.Take(role.Operator)
		p.Next()
		p.Wrap(start, syntax.Assignment)
	case last == 0 && p.Peek(-2) == token.RParen: // a call in parentheses
	case last == token.Identifier, last == token.Dot && !p.isISO:
		p.As(role.Callee)
		p.Wrap(start, syntax.Call)
	case last == 0, last != token.RParen && p.isISO:
		p.Expect(token.ColonEqual)
	}
}

func (p *parser) atAssignment() bool {
	return p.At(token.ColonEqual, token.PlusEqual, token.MinusEqual, token.StarEqual, token.SlashEqual)
}

func (p *parser) assignment(start syntax.Mark) {
	p.As(role.Left)
	p.Take(role.Operator)
	p.Part(role.Right, p.expression)
	p.Wrap(start, syntax.Assignment)
}

// returnStatement parses what other languages write, so that it can be named.
func (p *parser) returnStatement() bool {
	if next := p.Peek(1); next != token.Identifier && !next.IsLiteral() || p.Word(0) != "return" || p.Peek(2) == token.ColonEqual {
		return false
	}
	defer p.Node(node.ReturnStatement)()
	p.Reject("Pascal has no 'return'; give the result by writing the function's name, ':=' and the value")
	p.Next()
	p.Part(role.Value, p.expression)
	return true
}

// compound-statement = "begin" statement-sequence "end"  (6.8.3.2)
func (p *parser) compoundStatement() {
	defer p.Node(node.CompoundStatement)()
	open := p.Expect(word.Begin)
	p.statementSequence(role.Statement)
	p.Close(word.End, open)
}

// if-statement = "if" Boolean-expression "then" statement [ "else" statement ]  (6.8.3.4)
//
// A chain of else-ifs is parsed in a loop, since it may be of any length.
func (p *parser) ifStatement() {
	defer p.Node(syntax.If)()
	p.ifThen()
	var chain []syntax.Mark
	if p.acceptElseBeforeIf() {
		p.Repeat(func() bool {
			chain = append(chain, p.Mark())
			p.ifThen()
			return p.acceptElseBeforeIf()
		})
	}
	if p.Accept(word.Else) {
		p.Part(role.Else, p.statement)
	}
	for _, start := range slices.Backward(chain) {
		p.Wrap(start, syntax.If)
		p.As(role.Else)
	}
}

func (p *parser) acceptElseBeforeIf() bool {
	return p.At(word.Else) && p.Peek(1) == word.If && p.Accept(word.Else)
}

func (p *parser) ifThen() {
	p.Expect(word.If)
	p.Part(role.Condition, p.expression)
	p.Expect(word.Then)
	p.Part(role.Then, p.statement)
}

// case-statement = "case" case-index "of" case-list-element { ";" case-list-element } [ ";" ] "end"  (6.8.3.5)
func (p *parser) caseStatement() {
	defer p.Node(syntax.Case)()
	open := p.Expect(word.Case)
	p.Part(role.Selector, p.expression)
	p.Expect(word.Of)
	p.caseBranches(p.caseListElement)
	p.Close(word.End, open)
}

func (p *parser) caseBranches(branch func()) {
	p.Repeat(func() bool {
		p.Part(role.Branch, branch)
		return p.Accept(token.Semicolon) && !p.At(word.End) && !p.startsOtherwise()
	})
	if start := p.Mark(); p.startsOtherwise() {
		p.extension("'" + p.Word(0) + "' in a case statement")
		p.Next()
		p.statementSequence(role.Statement)
		p.Wrap(start, node.CaseElse)
		p.As(role.Else)
	}
}

// case-list-element = case-constant-list ":" statement  (6.8.3.5)
func (p *parser) caseListElement() {
	start := p.Mark()
	p.caseConstants()
	p.Part(role.Body, p.statement)
	p.Wrap(start, node.CaseListElement)
}

func (p *parser) startsOtherwise() bool {
	return p.At(word.Else, word.Otherwise) || p.isISO && p.Word(0) == "otherwise" && !p.startsDeclaration()
}

// case-constant-list = case-constant { "," case-constant }, and then ":"  (6.4.3.3)
func (p *parser) caseConstants() {
	p.Separated(token.Comma, func() { p.Part(role.Choice, p.caseConstant) })
	p.Expect(token.Colon)
}

func (p *parser) caseConstant() {
	start := p.Mark()
	p.constant(addingLevel)
	if p.At(token.DotDot) {
		p.As(role.From)
		p.extension("a range of case constants")
		p.Next()
		p.constant(addingLevel)
		p.As(role.To)
		p.Wrap(start, node.Range)
	}
}

// repeat-statement = "repeat" statement-sequence "until" Boolean-expression  (6.8.3.7)
func (p *parser) repeatStatement() {
	defer p.Node(node.RepeatStatement)()
	open := p.Expect(word.Repeat)
	p.statementSequence(role.Body)
	p.Close(word.Until, open)
	p.Part(role.Condition, p.expression)
}

// while-statement = "while" Boolean-expression "do" statement  (6.8.3.8)
func (p *parser) whileStatement() {
	defer p.Node(syntax.While)()
	p.Expect(word.While)
	p.Part(role.Condition, p.expression)
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
}

// for-statement = "for" control-variable ":=" initial-value ( "to" | "downto" ) final-value "do" statement  (6.8.3.9)
func (p *parser) forStatement() {
	defer p.Node(syntax.For)()
	p.Expect(word.For)
	p.controlVariable()
	if p.At(word.In) {
		p.extension("'for ... in'")
		p.Next()
		p.Part(role.Value, p.expression)
	} else {
		p.Expect(token.ColonEqual)
		p.Part(role.From, p.expression)
		if !p.Accept(word.Downto) {
			p.Expect(word.To)
		}
		p.As(role.Step)
		p.Part(role.To, p.expression)
		p.step()
	}
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
}

// step is PascalABC.NET's. Elsewhere it is parsed so that it can be named.
func (p *parser) step() {
	written := p.Word(0)
	if written != "step" && written != "by" {
		return
	}
	if !p.isABC {
		p.Reject("a for loop has no '" + written + "', since it counts by one; use a while loop, or work the value out from the counter")
	} else if written == "by" {
		p.Correct(1, "step", "a for loop's step follows the word 'step'; write that in place of 'by'")
	}
	p.Next()
	p.Part(role.Step, p.expression)
}

func (p *parser) controlVariable() {
	switch {
	case p.At(word.Var), p.isABC && p.Peek(1) == token.Colon:
		p.inlineVariable()
	case p.At(token.Identifier) && !p.isISO && (p.Peek(1) == token.LParen || p.Peek(1) == token.LBracket && p.isTurbo): // a cast, or an element
		p.designator()
		p.As(role.Variable)
	default:
		p.qualifiedName()
		p.As(role.Variable)
	}
}

// with-statement = "with" record-variable-list "do" statement  (6.8.3.10)
func (p *parser) withStatement() {
	defer p.Node(node.WithStatement)()
	p.Expect(word.With)
	p.Separated(token.Comma, func() {
		if !p.isISO {
			p.expression()
		} else if !p.At(token.Identifier) || p.designator() == token.RParen {
			p.Fail("a record variable", token.Identifier)
		}
		p.As(role.Variable)
	})
	p.Expect(word.Do)
	p.Part(role.Body, p.statement)
}

// goto-statement = "goto" label  (6.8.2.4)
func (p *parser) gotoStatement() {
	defer p.Node(node.GotoStatement)()
	p.Expect(word.Goto)
	p.Part(role.Label, p.label)
}

// asm-statement = "inline" "(" element { "/" element } ")"  (Turbo Pascal)
func (p *parser) machineCode() {
	defer p.Node(node.AsmStatement)()
	p.Next()
	p.expression()
}

// asm-statement = "asm" { any token } "end" [ "[" registers "]" ]
func (p *parser) asmStatement() {
	defer p.Node(node.AsmStatement)()
	open := p.Expect(word.Asm)
	for !p.At(word.End, token.EOF, 0) {
		p.Next()
	}
	p.Close(word.End, open)
	if p.At(token.LBracket) {
		p.setConstructor()
	}
}

// inline-declaration = ( "var" identifier-list | "const" identifier ) [ ":" type ] [ ( ":=" | "=" ) expression ]
func (p *parser) inlineDeclaration() {
	defer p.Node(node.InlineDeclaration)()
	isConstant := p.At(word.Const)
	hasType := p.inlineVariable()
	switch {
	case isConstant:
		p.expectEqual()
	case !hasType || p.At(token.ColonEqual):
		p.Expect(token.ColonEqual)
	default:
		return
	}
	p.Part(role.Value, p.expression)
}

func (p *parser) inlineVariable() (hasType bool) {
	p.delphiOnly("a declaration among the statements")
	if !p.Accept(word.Var) {
		p.Accept(word.Const)
	}
	p.identifierList()
	hasType = p.Accept(token.Colon)
	if hasType {
		p.Part(role.Type, p.typeDenoter)
	}
	return hasType
}
