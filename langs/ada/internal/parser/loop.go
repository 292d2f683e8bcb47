package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

func isLoopOrBlock(kind token.Kind) bool {
	return kind == word.Loop || kind == word.While || kind == word.For || kind == word.Parallel || kind == word.Declare || kind == word.Begin
}

// loopOrBlock parses the statements that may have a name. Their first word is n tokens ahead.
func (p *parser) loopOrBlock(n int) {
	defer p.Node("loop-statement")()
	start, name := p.Mark(), ""
	if n > 0 {
		name = p.definedName()
		p.Expect(token.Colon)
	}
	if p.At(word.Parallel) {
		if p.parallelPrefix(); !p.At(word.For) {
			p.parallelBlock()
			p.Wrap(start, "parallel-block-statement")
			return
		}
	}
	node := "block-statement"
	if p.At(word.Declare, word.Begin) {
		p.block()
	} else {
		node = p.loop()
	}
	p.endLabel(name)
	p.Wrap(start, node)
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
	p.handledStatements()
	p.Close(word.End, opener)
}

// loop returns the name of its node.
//
// loop_statement = [ loop_statement_identifier ":" ] [ iteration_scheme ]
// "loop" sequence_of_statements "end" "loop" [ loop_identifier ] ";"  (5.5)
// iteration_scheme = "while" condition | [ parallel ] "for" ( iterator | procedural_iterator )
func (p *parser) loop() (node string) {
	open, node := p.Mark(), "loop-statement"
	switch {
	case p.Accept(word.While):
		node = syntax.While
		p.expression()
	case p.At(word.For) && p.Peek(1) == token.LParen, p.At(word.For) && p.Peek(1) == word.Of:
		node = syntax.For
		p.proceduralIterator()
	case p.Accept(word.For):
		node = syntax.For
		p.iterator(false)
	}
	p.Expect(word.Loop)
	p.statements()
	p.Close(word.End, open)
	p.Expect(word.Loop)
	return node
}

// loop_parameter_specification = defining_identifier "in" [ "reverse" ] discrete_subtype_definition [ iterator_filter ]  (5.5)
// iterator_specification = defining_identifier [ ":" loop_parameter_subtype_indication ]
// ( "in" | "of" ) [ "reverse" ] name [ iterator_filter ]  (5.5.2)
//
// In an aggregate, a discrete_choice_list may follow "in".
func (p *parser) iterator(takesChoices bool) {
	start := p.Expect(token.Identifier)
	if p.At(token.Colon, word.Of) {
		p.since(word.Ada2012, "a loop over the elements of an array or container")
	}
	if p.Accept(token.Colon) {
		if p.subtypeOrAccess(p.subtypeIndication); p.At(word.In) && p.edition == word.Ada2012 {
			p.since(word.Ada2022, "a subtype before 'in'")
		}
	}
	isOverElements := p.Accept(word.Of)
	if !isOverElements {
		p.Expect(word.In)
	}
	switch p.Accept(word.Reverse); {
	case isOverElements:
		p.name()
	case takesChoices:
		p.choiceList()
	default:
		p.rangeOrIterator()
	}
	p.iteratorFilter()
	p.Wrap(start, "iterator-specification")
}

func (p *parser) rangeOrIterator() {
	start := p.Mark()
	if found := p.restOfRange(start, p.simpleExpression()); found == aValue {
		p.Expect(token.DotDot)
	} else if found == aName {
		p.sinceAt(word.Ada2012, start, "a loop over an iterator")
	}
}

// iterator_filter = "when" condition  (5.5)
func (p *parser) iteratorFilter() {
	if p.At(word.When) {
		p.since(word.Ada2022, "a filter on a loop")
		p.Next()
		p.expression()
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
	p.allowsBox = false
	p.iteratorFilter()
	p.Wrap(start, "procedural-iterator")
}

// parallel = "parallel" [ "(" chunk_specification ")" ] [ aspect_specification ]
// chunk_specification = integer_simple_expression | defining_identifier "in" discrete_subtype_definition  (5.5)
func (p *parser) parallelPrefix() {
	p.option(word.Parallel)
	if open := p.Mark(); p.Accept(token.LParen) {
		if p.At(token.Identifier) && p.Peek(1) == word.In {
			p.Next()
			p.Next()
			p.discreteRange()
		} else {
			p.simpleExpression()
		}
		p.Close(token.RParen, open)
		p.Wrap(open, "chunk-specification")
	}
	p.aspects()
}

// parallel_block_statement = parallel "do" sequence_of_statements "and" sequence_of_statements
// { "and" sequence_of_statements } "end" "do" ";"  (5.6.1)
func (p *parser) parallelBlock() {
	open := p.Expect(word.Do)
	p.statements()
	p.Expect(word.And)
	p.Separated(word.And, p.statements)
	p.endOf(word.Do, open)
}
