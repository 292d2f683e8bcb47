package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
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
	defer p.Nest()()
	open, closer, isExpression := p.Mark(), token.RParen, false
	if p.At(token.LBracket) {
		closer = token.RBracket
	}
	p.Next()
	switch {
	case closer == token.RParen && p.startsBareExpression():
		isExpression = true
		p.Part(role.Value, p.bareExpression)
	case closer == token.RBracket && p.At(closer): // null_array_aggregate (4.3.3)
	case closer == token.RBracket && p.At(word.Parallel): // value_sequence (4.5.10)
		p.parallelPrefix()
		p.Part(role.Element, p.iteratedAssociation)
	default:
		isExpression = p.componentAssociations() && closer == token.RParen
	}
	p.Close(closer, open)
	if isExpression {
		p.Wrap(open, node.ParenthesizedExpression)
	} else {
		p.Wrap(open, node.Aggregate)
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
	p.associations(role.Element, func() bool {
		isFirst := p.Mark() == first
		isNamed := p.componentAssociation()
		isExpression = isFirst && !isNamed
		return isNamed
	})
	if !isExpression {
		return false
	}
	if !p.At(word.With) {
		if p.At(token.RParen) {
			p.As(role.Value)
		}
		return true
	}
	p.As(role.Parent)
	if p.Peek(1) == word.Delta {
		p.since(word.Ada2022, "a delta aggregate")
		p.Next()
		p.Next()
		p.Separated(token.Comma, func() {
			if !p.componentAssociation() {
				p.Expect(token.EqualGreater)
			}
			p.As(role.Element)
		})
		return false
	}
	p.since(word.Ada95, "an extension aggregate")
	p.Next()
	if !p.nullRecord() {
		p.associations(role.Element, p.componentAssociation)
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
	if p.At(word.For) {
		p.iteratedAssociation()
		return true
	}
	if isOthers {
		p.Next()
	} else {
		first := p.valueOrChoice()
		if first != aRange && !p.At(token.Bar, token.EqualGreater) {
			return false
		}
	}
	p.As(role.Choice)
	if !isOthers && p.Accept(token.Bar) {
		p.choices()
	}
	p.Expect(token.EqualGreater)
	if p.At(token.LessGreater) {
		p.since(word.Ada2005, "'<>' in an aggregate")
		p.Take(role.Value)
	} else {
		p.Part(role.Value, p.expression)
	}
	p.Wrap(start, node.ComponentAssociation)
	if isOthers && p.At(token.Comma) {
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
	p.iterator(true)
	if p.Accept(word.Use) {
		p.Part(role.Index, p.expression)
	}
	p.Expect(token.EqualGreater)
	p.Part(role.Value, p.expression)
	p.Wrap(start, node.IteratedAssociation)
}

// discrete_choice_list = discrete_choice { "|" discrete_choice }  (3.8.1)
// discrete_choice = choice_expression | discrete_subtype_indication | range | "others"
func (p *parser) choiceList() {
	start := p.Mark()
	if !p.others() {
		p.choices()
	}
	p.Wrap(start, node.DiscreteChoiceList)
	p.As(role.Choice)
}

func (p *parser) others() bool {
	if !p.At(word.Others) || p.Peek(1) == token.Bar {
		return false
	}
	p.Take(role.Choice)
	return true
}

func (p *parser) choices() {
	p.Separated(token.Bar, func() {
		if p.At(word.Others) {
			p.Reject("'others' must stand alone; give it a choice of its own, at the end")
			p.Next()
		} else {
			p.valueOrChoice()
		}
		p.As(role.Choice)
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
		p.alternative(name, choices, body)
		if isOthers && p.At(word.When) {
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
	p.Part(role.Body, body)
	p.Wrap(start, name)
	p.As(role.Branch)
}
