package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/token"
)

// aggregate = record_aggregate | extension_aggregate | array_aggregate | delta_aggregate | container_aggregate  (4.3)
func (p *parser) aggregate() {
	if !p.At(token.LParen, token.LBracket) {
		p.Expect(token.LParen)
	}
	p.parenthesized()
}

// parenthesized parses an aggregate or an expression in parentheses. Only what follows
// the first expression tells them apart.
func (p *parser) parenthesized() {
	defer p.Node("aggregate")()
	open, closer, isExpression := p.Mark(), token.RParen, false
	if p.At(token.LBracket) {
		closer = token.RBracket
	}
	switch p.Next(); {
	case closer == token.RParen && p.startsBareExpression():
		isExpression = true
		p.bareExpression()
	case closer == token.RBracket && p.At(closer): // null_array_aggregate (4.3.3)
	case closer == token.RBracket && p.At(word.Parallel): // value_sequence (4.5.10)
		p.parallelPrefix()
		p.iteratedAssociation()
	default:
		isExpression = p.componentAssociations() && closer == token.RParen
	}
	if p.Close(closer, open); isExpression {
		p.Wrap(open, "parenthesized-expression")
	}
}

// componentAssociations reports whether it found just an expression.
//
// extension_aggregate = "(" ancestor_part "with" record_component_association_list ")"  (4.3.2)
// delta_aggregate = "(" base_expression "with" "delta" association_list ")"  (4.3.4)
func (p *parser) componentAssociations() (isExpression bool) {
	first := p.Mark()
	if p.nullRecord() {
		return false
	}
	p.associations(func() bool {
		isFirst := p.Mark() == first
		isNamed := p.componentAssociation()
		isExpression = isFirst && !isNamed
		return isNamed
	})
	if !isExpression || !p.At(word.With) {
		return isExpression
	}
	if p.Peek(1) == word.Delta {
		p.since(word.Ada2022, "a delta aggregate")
		p.Next()
		p.Next()
		p.Separated(token.Comma, func() {
			if !p.componentAssociation() {
				p.Expect(token.EqualGreater)
			}
		})
		return false
	}
	p.since(word.Ada95, "an extension aggregate")
	if p.Next(); !p.nullRecord() {
		p.associations(p.componentAssociation)
	}
	return false
}

// record_component_association_list = ... | "null" "record"  (4.3.1)
func (p *parser) nullRecord() bool {
	if !p.At(word.Null) || p.Peek(1) != word.Record {
		return false
	}
	p.since(word.Ada95, "'null record'")
	p.Next()
	p.Next()
	return true
}

// record_component_association = [ component_choice_list "=>" ] expression | component_choice_list "=>" "<>"  (4.3.1)
// An array_component_association (4.3.3) and a container_element_association (4.3.5) look the same.
func (p *parser) componentAssociation() (isNamed bool) {
	start, isOthers := p.Mark(), p.At(word.Others)
	switch {
	case p.At(word.For):
		p.iteratedAssociation()
		return true
	case isOthers:
		p.Next()
	case p.valueOrChoice() != aRange && !p.At(token.Bar, token.EqualGreater):
		return false
	case p.Accept(token.Bar):
		p.choices()
	}
	if p.Expect(token.EqualGreater); p.At(token.LessGreater) {
		p.since(word.Ada2005, "'<>' in an aggregate")
		p.Next()
	} else {
		p.expression()
	}
	if p.Wrap(start, "component-association"); isOthers && p.At(token.Comma) {
		p.RejectAt(start, othersIsLast)
	}
	return true
}

const othersIsLast = "'others' must come last; move it to the end"

// iterated_component_association = "for" defining_identifier "in" discrete_choice_list "=>" expression
// | "for" iterator_specification "=>" expression  (4.3.3)
// iterated_element_association = "for" iterator [ "use" key_expression ] "=>" expression  (4.3.5)
func (p *parser) iteratedAssociation() {
	start := p.Mark()
	p.since(word.Ada2022, "'for' in an aggregate")
	p.Expect(word.For)
	if p.iterator(true); p.Accept(word.Use) {
		p.expression()
	}
	p.Expect(token.EqualGreater)
	p.expression()
	p.Wrap(start, "iterated-association")
}

// discrete_choice_list = discrete_choice { "|" discrete_choice }  (3.8.1)
// discrete_choice = choice_expression | discrete_subtype_indication | range | "others"
func (p *parser) choiceList() {
	if start := p.Mark(); !p.others() {
		p.choices()
		p.Wrap(start, "discrete-choice-list")
	}
}

func (p *parser) others() bool {
	return p.At(word.Others) && p.Peek(1) != token.Bar && p.Accept(word.Others)
}

func (p *parser) choices() {
	p.Separated(token.Bar, func() {
		if p.At(word.Others) {
			p.Reject("'others' must stand alone; give it a choice of its own, at the end")
			p.Next()
		} else {
			p.valueOrChoice()
		}
	})
}

// choice_expression is an expression with no membership test, whose "|" would be ambiguous (4.4).
func (p *parser) valueOrChoice() shape {
	start := p.Mark()
	found := p.valueOrRange()
	if found == aMembership && p.At(token.EqualGreater) && p.edition >= word.Ada2012 {
		p.RejectAt(start, "a choice cannot be a membership test; put it in parentheses")
	}
	return found
}

// alternatives parses the branches of a case statement or a variant part, or some exception handlers.
func (p *parser) alternatives(name string, choices, body func()) {
	p.pragmas()
	p.Repeat(func() bool {
		start, isOthers := p.Mark(), p.Peek(1) == word.Others && p.Peek(2) == token.EqualGreater
		if p.alternative(name, choices, body); isOthers && p.At(word.When) {
			p.RejectAt(start, othersIsLast)
		}
		return p.At(word.When)
	})
}

// alternative = "when" choices "=>" body
func (p *parser) alternative(name string, choices, body func()) {
	start := p.Expect(word.When)
	choices()
	p.Expect(token.EqualGreater)
	body()
	p.Wrap(start, name)
}
