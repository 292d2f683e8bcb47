package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

func isLoopOrBlock(kind token.Kind) bool {
	return kind == word.Loop || kind == word.While || kind == word.For || kind == word.Parallel || kind == word.Declare || kind == word.Begin
}

// loopOrBlock parses the statements that may have a name. Their first word is n tokens ahead.
func (p *parser) loopOrBlock(n int) {
	defer p.Nest()()
	start, name := p.Mark(), ""
	if n > 0 {
		name = p.definedName()
		p.Expect(token.Colon)
	}
	if p.At(word.Parallel) {
		p.parallelPrefix()
		if !p.At(word.For) {
			p.parallelBlock()
			p.Wrap(start, node.ParallelBlockStatement)
			return
		}
	}
	nodeName := node.BlockStatement
	if p.At(word.Declare, word.Begin) {
		p.block()
	} else {
		nodeName = p.loop()
	}
	p.endLabel(name)
	p.Wrap(start, nodeName)
}

// endLabel ends a loop or block, whose name must be repeated if it has one (5.5(5), 5.6(3)).
func (p *parser) endLabel(name string) {
	if p.At(token.Semicolon) && name != "" && name != anyName {
		p.Correct(0, name, "a statement with a name must end with it; add '"+name+"'")
	}
	p.endName(name)
	p.Expect(token.Semicolon)
}

// block_statement = [ block_statement_identifier ":" ] [ "declare" declarative_part ]
// "begin" handled_sequence_of_statements "end" [ block_identifier ] ";"  (5.6)
func (p *parser) block() {
	open := p.Mark()
	if p.Accept(word.Declare) {
		p.declarations(declarativePart)
	}
	p.beginToEnd(open)
}

// beginToEnd = "begin" handled_sequence_of_statements "end"
func (p *parser) beginToEnd(opener syntax.Mark) {
	p.Close(word.Begin, opener)
	p.Part(role.Body, p.handledStatements)
	p.Close(word.End, opener)
}

// loop returns the name of its node.
//
// loop_statement = [ loop_statement_identifier ":" ] [ iteration_scheme ]
// "loop" sequence_of_statements "end" "loop" [ loop_identifier ] ";"  (5.5)
// iteration_scheme = "while" condition | [ parallel ] "for" ( iterator | procedural_iterator )
func (p *parser) loop() (nodeName string) {
	open, nodeName := p.Mark(), node.LoopStatement
	switch {
	case p.Accept(word.While):
		nodeName = syntax.While
		p.Part(role.Condition, p.expression)
	case p.At(word.For) && p.Peek(1) == token.LParen, p.At(word.For) && p.Peek(1) == word.Of:
		nodeName = syntax.For
		p.Part(role.Heading, p.proceduralIterator)
	case p.Accept(word.For):
		nodeName = syntax.For
		p.iterator(false)
	}
	if written := p.Word(0); nodeName == syntax.For && (written == "step" || written == "by") {
		p.Reject("a for loop has no '" + written + "', since it counts by one; use a while loop, or work the value out from the counter")
		p.Next()
		p.expression()
	}
	p.Expect(word.Loop)
	p.Part(role.Body, p.statements)
	p.Close(word.End, open)
	p.Expect(word.Loop)
	return nodeName
}

// loop_parameter_specification = defining_identifier "in" [ "reverse" ] discrete_subtype_definition [ iterator_filter ]  (5.5)
// iterator_specification = defining_identifier [ ":" loop_parameter_subtype_indication ]
// ( "in" | "of" ) [ "reverse" ] name [ iterator_filter ]  (5.5.2)
//
// In an aggregate, a discrete_choice_list may follow "in".
func (p *parser) iterator(takesChoices bool) {
	start := p.Mark()
	p.newName()
	if p.At(token.Colon, word.Of) {
		p.since(word.Ada2012, "a loop over the elements of an array or container")
	}
	if p.Accept(token.Colon) {
		p.subtypeOrAccess(p.subtypeIndication)
		if p.At(word.In) && p.edition == word.Ada2012 {
			p.since(word.Ada2022, "a subtype before 'in'")
		}
	}
	isOverElements := p.Accept(word.Of)
	if !isOverElements {
		p.Expect(word.In)
	}
	if p.At(word.Reverse) {
		p.Take(role.Step)
	}
	switch {
	case isOverElements:
		p.name()
	case takesChoices:
		p.choiceList()
	default:
		p.rangeOrIterator()
	}
	p.As(role.Value)
	p.iteratorFilter()
	p.Wrap(start, node.IteratorSpecification)
	p.As(role.Heading)
}

func (p *parser) rangeOrIterator() {
	start := p.Mark()
	switch p.restOfRange(start, p.simpleExpression()) {
	case aValue:
		p.Expect(token.DotDot)
	case aName:
		p.sinceAt(word.Ada2012, start, "a loop over an iterator")
	}
}

// iterator_filter = "when" condition  (5.5)
func (p *parser) iteratorFilter() {
	if p.At(word.When) {
		p.since(word.Ada2022, "a filter on a loop")
		p.Next()
		p.Part(role.Condition, p.expression)
	}
}

// procedural_iterator = iterator_parameter_specification "of" iterator_procedure_call [ iterator_filter ]  (5.5.3)
// iterator_parameter_specification = formal_part | "(" defining_identifier { "," defining_identifier } ")"
func (p *parser) proceduralIterator() {
	p.Expect(word.For)
	start, n := p.Mark(), 2
	p.since(word.Ada2022, "a procedural iterator")
	for p.Peek(n) == token.Comma {
		n += 2
	}
	if p.Peek(n) == token.Colon {
		p.formalPart()
	} else {
		p.Expect(token.LParen)
		p.identifierList()
		p.Close(token.RParen, start)
	}
	p.Expect(word.Of)
	p.allowsBox = true
	p.name()
	p.As(role.Value)
	p.allowsBox = false
	p.iteratorFilter()
	p.Wrap(start, node.ProceduralIterator)
}

// parallel = "parallel" [ "(" chunk_specification ")" ] [ aspect_specification ]
// chunk_specification = integer_simple_expression | defining_identifier "in" discrete_subtype_definition  (5.5)
func (p *parser) parallelPrefix() {
	p.option(word.Parallel)
	if open := p.Mark(); p.Accept(token.LParen) {
		if p.At(token.Identifier) && p.Peek(1) == word.In {
			p.newName()
			p.Next()
			p.discreteRange()
		} else {
			p.simpleExpression()
		}
		p.As(role.Value)
		p.Close(token.RParen, open)
		p.Wrap(open, node.ChunkSpecification)
	}
	p.aspects()
}

// parallel_block_statement = parallel "do" sequence_of_statements "and" sequence_of_statements
// { "and" sequence_of_statements } "end" "do" ";"  (5.6.1)
func (p *parser) parallelBlock() {
	open := p.Expect(word.Do)
	p.Part(role.Body, p.statements)
	p.Expect(word.And)
	p.Separated(word.And, func() { p.Part(role.Body, p.statements) })
	p.endOf(word.Do, open)
}
