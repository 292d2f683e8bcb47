package parser

import (
	"cmp"

	"github.com/tokdump/tokdump/langs/ada/node"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// concurrentUnit parses a task or a protected unit, which have one outline.
//
// task_type_declaration = "task" "type" defining_identifier [ known_discriminant_part ] [ aspect_specification ]
// [ "is" [ "new" interface_list "with" ] task_definition ] ";"  (9.1)
// task_definition = { task_item } [ "private" { task_item } ] "end" [ task_identifier ]
// protected_definition = { protected_operation_declaration } [ "private" { protected_element_declaration } ]
// "end" [ protected_identifier ]  (9.4)
// A single_task_declaration lacks "type" and discriminants. A protected unit must have its "is" (9.4).
func (p *parser) concurrentUnit() form {
	defer p.Nest()()
	start := p.Mark()
	isTask := !p.option(word.Protected) && p.Accept(word.Task)
	if p.Accept(word.Body) {
		return p.concurrentBody(start, isTask)
	}
	isType := p.Accept(word.Type)
	name := p.definedName()
	if isType && p.At(token.LParen) {
		p.since(word.Ada95, "a discriminant of a task")
		p.knownDiscriminantPart()
	}
	p.aspects()
	if isTask && p.Accept(token.Semicolon) {
		p.Wrap(start, node.TaskDeclaration)
		return formType
	}
	p.Expect(word.Is)
	if p.At(word.New) {
		p.since(word.Ada2005, "a list of interfaces")
		p.Next()
		p.interfaceList()
		p.Expect(word.With)
	}
	if isTask {
		p.visibleAndPrivate(start, name, taskPart, taskPart)
		p.Wrap(start, node.TaskDeclaration)
	} else {
		p.visibleAndPrivate(start, name, protectedVisible, protectedPrivate)
		p.Wrap(start, node.ProtectedDeclaration)
	}
	return formType
}

// task_body = "task" "body" defining_identifier [ aspect_specification ] "is" declarative_part
// "begin" handled_sequence_of_statements "end" [ task_identifier ] ";"  (9.1)
// protected_body = "protected" "body" defining_identifier [ aspect_specification ] "is"
// { protected_operation_item } "end" [ protected_identifier ] ";"  (9.4)
func (p *parser) concurrentBody(start syntax.Mark, isTask bool) form {
	name := p.definedName()
	switch {
	case p.stub(start):
		return formStub
	case isTask:
		p.body(start, name)
		p.Wrap(start, node.TaskBody)
	default:
		p.declarations(protectedBody)
		p.end(start, name)
		p.Wrap(start, node.ProtectedBody)
	}
	return formTaskBody
}

// entry_declaration = "entry" defining_identifier [ "(" discrete_subtype_definition ")" ] parameter_profile ";"  (9.5.2)
// entry_body = "entry" defining_identifier [ "(" entry_index_specification ")" ] parameter_profile
// "when" condition "is" declarative_part "begin" handled_sequence_of_statements "end" [ entry_identifier ] ";"
func (p *parser) entry(start syntax.Mark) form {
	p.Expect(word.Entry)
	name := p.definedName()
	isBody := p.Peek(1) == word.For
	if isBody {
		p.entryIndex(p.entryIndexSpecification)
	} else {
		p.entryIndex(p.discreteRange)
	}
	p.profile(false)
	aspects := p.Mark()
	p.aspects()
	if p.At(word.When) && p.Mark() != aspects {
		p.sinceAt(word.Ada2022, aspects, "an aspect in this place")
	}
	if !isBody && !p.At(word.When) {
		p.Expect(token.Semicolon)
		p.Wrap(start, node.EntryDeclaration)
		return formEntry
	}
	p.Expect(word.When)
	p.Part(role.Condition, p.expression)
	p.Expect(word.Is)
	p.body(start, name)
	p.Wrap(start, node.EntryBody)
	return formEntryBody
}

// entry_index_specification = "for" defining_identifier "in" discrete_subtype_definition [ aspect_specification ]  (9.5.2)
func (p *parser) entryIndexSpecification() {
	p.Expect(word.For)
	p.newName()
	p.Expect(word.In)
	p.Part(role.Value, p.discreteRange)
	p.aspects()
}

// entryIndex parses an index in parentheses, unless those hold the parameters.
func (p *parser) entryIndex(index func()) {
	open := p.Mark()
	if !p.At(token.LParen) || p.Peek(1) == token.RParen || p.Peek(2) == token.Colon || p.Peek(2) == token.Comma {
		return
	}
	p.Next()
	if p.At(word.If, word.Case) {
		index = p.bareExpression
	}
	p.Part(role.Value, index)
	p.Close(token.RParen, open)
	p.Wrap(open, node.EntryIndex)
	p.As(role.Index)
}

func (p *parser) taskingStatement() {
	switch p.Kind() {
	case word.Accept:
		p.acceptStatement()
	case word.Select:
		p.selectStatement()
	case word.Delay:
		p.delayStatement()
	case word.Abort:
		p.abortStatement()
	default:
		p.requeueStatement()
	}
}

// accept_statement = "accept" entry_direct_name [ "(" entry_index ")" ] parameter_profile
// [ "do" handled_sequence_of_statements "end" [ entry_identifier ] ] ";"  (9.5.2)
func (p *parser) acceptStatement() {
	defer p.Node(node.AcceptStatement)()
	open := p.Expect(word.Accept)
	name := cmp.Or(p.Text(0), anyName)
	p.identifier(role.Name)
	p.entryIndex(p.expression)
	p.profile(false)
	if p.Accept(word.Do) {
		p.Part(role.Body, p.handledStatements)
		p.end(open, name)
	} else {
		p.Expect(token.Semicolon)
	}
}

// requeue_statement = "requeue" procedure_or_entry_name [ "with" "abort" ] ";"  (9.5.4)
func (p *parser) requeueStatement() {
	defer p.Node(node.RequeueStatement)()
	p.option(word.Requeue)
	p.name()
	p.As(role.Name)
	if p.Accept(word.With) {
		p.Expect(word.Abort)
	}
	p.Expect(token.Semicolon)
}

// delay_statement = "delay" [ "until" ] delay_expression ";"  (9.6)
func (p *parser) delayStatement() {
	defer p.Node(node.DelayStatement)()
	p.Doubt(1) // it would fit before any stray expression
	p.Expect(word.Delay)
	p.option(word.Until)
	p.Part(role.Value, p.expression)
	p.Expect(token.Semicolon)
}

// abort_statement = "abort" task_name { "," task_name } ";"  (9.8)
func (p *parser) abortStatement() {
	defer p.Node(node.AbortStatement)()
	p.Expect(word.Abort)
	p.Separated(token.Comma, func() {
		p.name()
		p.As(role.Name)
	})
	p.Expect(token.Semicolon)
}

// select_statement = selective_accept | timed_entry_call | conditional_entry_call | asynchronous_select  (9.7)
func (p *parser) selectStatement() {
	defer p.Node(node.SelectStatement)()
	open := p.Expect(word.Select)
	p.pragmas()
	if p.At(token.Identifier) {
		p.selectAlternative(p.entryCall)
		p.afterEntryCall(open)
	} else {
		p.selectiveAccept(open)
	}
	p.endOf(word.Select, open)
}

// entry_call_statement = entry_name [ actual_parameter_part ] ";"  (9.5.3)
func (p *parser) entryCall() {
	defer p.Node(syntax.Call)()
	p.name()
	p.As(role.Callee)
	p.Expect(token.Semicolon)
}

// timed_entry_call = "select" entry_call_alternative "or" delay_alternative "end" "select" ";"  (9.7.2)
// conditional_entry_call = "select" entry_call_alternative "else" sequence_of_statements "end" "select" ";"  (9.7.3)
func (p *parser) afterEntryCall(open syntax.Mark) {
	switch {
	case p.At(word.Then):
		p.abortablePart(open)
	case p.Accept(word.Or):
		p.pragmas()
		p.selectAlternative(p.delayStatement)
	default:
		p.Close(word.Else, open)
		p.Part(role.Else, p.statements)
	}
}

// asynchronous_select = "select" triggering_alternative "then" "abort" abortable_part "end" "select" ";"  (9.7.4)
func (p *parser) abortablePart(open syntax.Mark) {
	p.since(word.Ada95, "'then abort'")
	p.Close(word.Then, open)
	p.Expect(word.Abort)
	p.Part(role.Body, p.statements)
}

// selective_accept = "select" [ guard ] select_alternative { "or" [ guard ] select_alternative }
// [ "else" sequence_of_statements ] "end" "select" ";"  (9.7.1)
func (p *parser) selectiveAccept(open syntax.Mark) {
	isTrigger := p.At(word.Delay)
	p.guardedAlternative()
	if isTrigger && p.At(word.Then) {
		p.abortablePart(open)
		return
	}
	if p.At(word.Or) || isTrigger { // a delay alone accepts nothing
		p.Expect(word.Or)
		p.Separated(word.Or, p.guardedAlternative)
	}
	if p.At(word.Else) {
		p.Close(word.Else, open)
		p.Part(role.Else, p.statements)
	}
}

// guard = "when" condition "=>"  (9.7.1)
// select_alternative = accept_alternative | delay_alternative | "terminate" ";"
func (p *parser) guardedAlternative() {
	p.pragmas()
	if start := p.Mark(); p.Accept(word.When) {
		p.Part(role.Condition, p.expression)
		p.Expect(token.EqualGreater)
		p.Wrap(start, node.Guard)
		p.As(role.Condition)
		p.pragmas()
	}
	switch start := p.Mark(); {
	case p.Accept(word.Terminate):
		p.Expect(token.Semicolon)
		p.Wrap(start, node.TerminateAlternative)
		p.As(role.Branch)
		p.pragmas()
	case p.At(word.Delay):
		p.selectAlternative(p.delayStatement)
	default:
		p.selectAlternative(p.acceptStatement)
	}
}

// selectAlternative = statement [ sequence_of_statements ]  (9.7.1, 9.7.2, 9.7.4)
func (p *parser) selectAlternative(first func()) {
	start := p.Mark()
	p.Part(role.Statement, first)
	if p.startsStatement() {
		p.moreStatements(start)
	}
	p.Wrap(start, node.SelectAlternative)
	p.As(role.Branch)
}
