package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// sequence_of_statements = statement { statement } { label }  (5.1)
// statement = { label } ( simple_statement | compound_statement )
func (p *parser) statements() {
	start := p.Mark()
	p.pragmas()
	if p.Mark() != start && !p.startsStatement() {
		p.sinceAt(word.Ada2012, start, "a pragma in place of a statement")
	} else {
		p.moreStatements(start)
	}
	p.Wrap(start, node.SequenceOfStatements)
}

func (p *parser) moreStatements(first syntax.Mark) {
	p.Repeat(func() bool {
		start := p.Mark()
		for p.At(token.LessLess) {
			p.Part(role.Label, p.label)
		}
		if start != first && p.Mark() != start && !p.startsStatement() {
			p.sinceAt(word.Ada2012, start, "a label with no statement after it")
			return false
		}
		p.Part(role.Statement, p.statement)
		return p.startsStatement()
	})
}

func (p *parser) startsStatement() bool {
	switch p.Kind() {
	case token.Identifier, token.String, token.LessLess, word.If, word.Case, word.Loop, word.While, word.For, word.Parallel, word.Declare, word.Begin, word.Null, word.Exit,
		word.Goto, word.Return, word.Raise, word.Pragma, word.Accept, word.Select, word.Delay, word.Abort, word.Requeue, word.Type, word.Subtype:
		return true
	}
	return false
}

// label = "<<" label_statement_identifier ">>"  (5.1)
func (p *parser) label() {
	defer p.Node(node.Label)()
	p.Expect(token.LessLess)
	p.newName()
	p.Expect(token.GreaterGreater)
}

func (p *parser) statement() {
	before := p.lastMisplaced
	p.lastMisplaced = ""
	switch p.Kind() {
	case token.Identifier, token.String:
		p.statementWithName(before)
	case word.If:
		p.ifStatement()
	case word.Case:
		p.caseStatement()
	case word.Loop, word.While, word.For, word.Parallel, word.Declare, word.Begin:
		p.loopOrBlock(0)
	case word.Exit:
		p.exitStatement()
	case word.Goto:
		p.gotoStatement()
	case word.Return:
		p.returnStatement()
	case word.Raise:
		p.raiseStatement()
	case word.Pragma:
		p.pragma()
	case word.Type, word.Subtype:
		p.misplacedDeclaration(before)
	case word.Accept, word.Select, word.Delay, word.Abort, word.Requeue:
		p.taskingStatement()
	default:
		p.nullStatement("a statement")
	}
}

// null_statement = "null" ";"  (5.1)
func (p *parser) nullStatement(expected string) {
	defer p.Node(node.NullStatement)()
	if !p.Accept(word.Null) {
		p.Fail(expected, word.Null)
	}
	p.Expect(token.Semicolon)
}

func (p *parser) statementWithName(before string) {
	switch {
	case p.Peek(1) == token.Colon && isLoopOrBlock(p.Peek(2)):
		p.loopOrBlock(2)
	case p.startsObjectDeclaration():
		p.misplacedDeclaration(before)
	default:
		p.assignmentOrCall()
	}
}

// startsObjectDeclaration is false where the ":" is more likely a slip for ":=" or ";".
func (p *parser) startsObjectDeclaration() bool {
	n := 1
	for p.Peek(n) == token.Comma && p.Peek(n+1) == token.Identifier {
		n += 2
	}
	if p.Peek(n) != token.Colon || p.StartsLine(n+1) {
		return false
	}
	next := p.Peek(n + 1)
	return next == token.Identifier && p.Peek(n+2) != token.Plus && p.Peek(n+2) != token.Minus || next == word.Constant || next == word.Array
}

func (p *parser) misplacedDeclaration(before string) {
	start := p.Mark()
	p.declaration(declarativePart)
	p.misplaced(start, before, "a declaration cannot stand among statements; move it before 'begin', or into a 'declare' block")
}

// assignment_statement = variable_name ":=" expression ";"  (5.2)
// procedure_call_statement = procedure_name [ actual_parameter_part ] ";"  (6.4), as an entry call is (9.5.3)
// code_statement = qualified_expression ";"  (13.8)
func (p *parser) assignmentOrCall() {
	start := p.Mark()
	if p.At(token.String) && p.Peek(1) != token.LParen && p.Peek(1) != token.Dot {
		p.Fail("a statement", word.Null)
	}
	found, nodeName := p.openName()
	p.needValue(start, found)
	if nodeName != undecided && nodeName != syntax.Call || !p.At(token.Semicolon) {
		p.closeName(start, nodeName)
		p.As(role.Callee)
	}
	switch {
	case p.At(token.ColonEqual):
		nodeName = syntax.Assignment
		p.As(role.Left)
		p.Take(role.Operator)
		p.Part(role.Right, p.expression)
	case p.compoundAssignment():
		nodeName = syntax.Assignment
	case nodeName == node.QualifiedExpression:
		nodeName = node.CodeStatement
		p.As(role.Value)
	default:
		nodeName = syntax.Call
	}
	p.Expect(token.Semicolon)
	p.Wrap(start, nodeName)
}

// compoundAssignment parses C's "+=" and "++", so that they can be named.
func (p *parser) compoundAssignment() bool {
	if p.At(token.SlashEqual) {
		p.Reject("Ada's '/=' compares; to divide, write the variable again, as in X := X / 2")
		p.As(role.Left)
		p.Take(role.Operator)
		p.Part(role.Right, p.expression)
		return true
	}
	isStep := p.At(token.Plus) && p.Peek(1) == token.Plus && p.Peek(2) == token.Semicolon
	if !isStep && (!p.At(token.Plus, token.Minus, token.Star, token.Amp) || p.Peek(1) != token.Equal) {
		return false
	}
	target, operator := p.Text(-1), p.Text(0)
	meant := ":= " + target + " " + operator
	switch isPlain := p.Peek(-1) == token.Identifier && p.Peek(-2) != token.Dot; {
	case isPlain && isStep:
		p.Correct(2, meant+" 1", "Ada has no '++'; write '"+target+" "+meant+" 1'")
	case isPlain && p.Peek(3) == token.Semicolon: // a longer operand might need parentheses
		p.Correct(2, meant, "Ada has no '"+operator+"='; write '"+target+" "+meant+" "+p.Text(2)+"'")
	default:
		p.Reject("Ada has no '" + operator + p.Text(1) + "'; write the variable again, as in X := X " + operator + " 1")
	}
	p.As(role.Left)
	p.Take(role.Operator)
	p.Next()
	if !isStep {
		p.Part(role.Right, p.expression)
	}
	return true
}

// if_statement = "if" condition "then" sequence_of_statements { "elsif" condition "then" sequence_of_statements }
// [ "else" sequence_of_statements ] "end" "if" ";"  (5.3)
func (p *parser) ifStatement() {
	defer p.Node(syntax.If)()
	open := p.Mark()
	p.Repeat(func() bool {
		if p.At(word.Elsif) && p.Peek(1) == word.If { // see reclassifyElseIfs
			p.Correct(2, "elsif", elseIf)
			p.Next()
		}
		p.Next()
		p.Part(role.Condition, p.expression)
		p.Expect(word.Then)
		p.Part(role.Then, p.statements)
		return p.At(word.Elsif)
	})
	if p.At(word.Else) {
		p.Close(word.Else, open)
		p.Part(role.Else, p.statements)
	}
	p.endOf(word.If, open)
}

// endOf = "end" word ";"
func (p *parser) endOf(keyword token.Kind, opener syntax.Mark) {
	p.Close(word.End, opener)
	p.Expect(keyword)
	p.Expect(token.Semicolon)
}

// case_statement = "case" selecting_expression "is" case_statement_alternative { ... } "end" "case" ";"  (5.4)
// case_statement_alternative = "when" discrete_choice_list "=>" sequence_of_statements
func (p *parser) caseStatement() {
	defer p.Node(syntax.Case)()
	open := p.Expect(word.Case)
	p.Part(role.Selector, p.expression)
	p.Expect(word.Is)
	p.alternatives(node.CaseStatementAlternative, p.choiceList, p.statements)
	p.endOf(word.Case, open)
}

// handled_sequence_of_statements = sequence_of_statements [ "exception" exception_handler { exception_handler } ]  (11.2)
// exception_handler = "when" [ choice_parameter ":" ] exception_choice { "|" exception_choice } "=>" sequence_of_statements
func (p *parser) handledStatements() {
	start := p.Mark()
	p.Part(role.Body, p.statements)
	if p.Accept(word.Exception) {
		p.alternatives(node.ExceptionHandler, p.exceptionChoices, p.statements)
	}
	p.Wrap(start, node.HandledSequenceOfStatements)
}

func (p *parser) exceptionChoices() {
	if p.At(token.Identifier) && p.Peek(1) == token.Colon {
		p.since(word.Ada95, "a name for the exception that is handled")
		p.newName()
		p.Next()
	}
	if !p.others() {
		p.Separated(token.Bar, func() { p.Part(role.Choice, p.exceptionName) })
	}
}

func (p *parser) exceptionName() {
	start := p.Mark()
	p.Part(role.Prefix, p.dottedName)
	if p.Accept(token.Tick) { // GNAT's Standard'Abort_Signal
		p.identifier(role.Member)
		p.Wrap(start, node.AttributeReference)
	}
}

// exit_statement = "exit" [ loop_name ] [ "when" condition ] ";"  (5.7)
func (p *parser) exitStatement() {
	defer p.Node(node.ExitStatement)()
	p.Expect(word.Exit)
	if p.At(token.Identifier) {
		p.Part(role.Label, p.dottedName)
	}
	if p.Accept(word.When) {
		p.Part(role.Condition, p.expression)
	}
	p.Expect(token.Semicolon)
}

// goto_statement = "goto" label_name ";"  (5.8)
func (p *parser) gotoStatement() {
	defer p.Node(node.GotoStatement)()
	p.Expect(word.Goto)
	p.Part(role.Label, p.dottedName)
	p.Expect(token.Semicolon)
}

// simple_return_statement = "return" [ expression ] ";"  (6.5)
func (p *parser) returnStatement() {
	if p.Peek(1) == token.Identifier && p.Peek(2) == token.Colon {
		p.extendedReturnStatement()
		return
	}
	defer p.Node(node.SimpleReturnStatement)()
	p.Expect(word.Return)
	if !p.At(token.Semicolon) {
		p.Part(role.Value, p.expression)
	}
	p.Expect(token.Semicolon)
}

// extended_return_statement = "return" defining_identifier ":" [ "aliased" ] [ "constant" ] return_subtype_indication
// [ ":=" expression ] [ "do" handled_sequence_of_statements "end" "return" ] ";"  (6.5)
func (p *parser) extendedReturnStatement() {
	defer p.Node(node.ExtendedReturnStatement)()
	p.since(word.Ada2005, "an extended return statement")
	open := p.Expect(word.Return)
	p.newName()
	p.Next()
	p.Accept(word.Aliased)
	p.Accept(word.Constant)
	p.subtypeOrAccess(p.subtypeIndication)
	p.defaultExpression()
	p.newestAspects()
	if p.Accept(word.Do) {
		p.Part(role.Body, p.handledStatements)
		p.endOf(word.Return, open)
	} else {
		p.Expect(token.Semicolon)
	}
}

// raise_statement = "raise" [ exception_name [ "with" string_expression ] ] ";"  (11.3)
func (p *parser) raiseStatement() {
	defer p.Node(node.RaiseStatement)()
	p.Expect(word.Raise)
	if p.At(token.Identifier) {
		p.Part(role.Name, p.exceptionName)
		if p.At(word.With) {
			p.since(word.Ada2005, "a message after 'raise'")
			p.Next()
			p.Part(role.Value, p.expression)
		}
	}
	p.Expect(token.Semicolon)
}
