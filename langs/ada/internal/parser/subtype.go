package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// subtype_indication = subtype_mark [ constraint ]  (3.2.2); callers take its null_exclusion.
func (p *parser) subtypeIndication() {
	start := p.Mark()
	p.Part(role.Type, p.subtypeMark)
	p.constraint()
	p.Wrap(start, node.SubtypeIndication)
}

// constraint = range_constraint | digits_constraint | delta_constraint
// | index_constraint | discriminant_constraint  (3.2.2, 3.5.9, J.3)
func (p *parser) constraint() {
	switch p.Kind() {
	case word.Digits, word.Delta:
		p.Next()
		p.simpleExpression()
		p.As(role.Value)
		if p.At(word.Range) {
			p.rangeConstraint()
		}
	case word.Range:
		p.rangeConstraint()
	case token.LParen:
		p.argumentList(node.CompositeConstraint, p.constraintItem)
		p.As(role.Constraint)
	}
}

// subtype_mark = subtype_name  (3.2.2), such as Shapes.Figure'Class
func (p *parser) subtypeMark() { p.attributedName(isSubtypeAttribute) }

// Stub_Type is GNAT's. The word is "" if a repair has added it.
func isSubtypeAttribute(written string) bool {
	return written == "base" || written == "class" || written == "stub_type" || written == ""
}

func (p *parser) attributedName(allows func(attribute string) bool) {
	start := p.Mark()
	if !p.At(token.Identifier) {
		p.Fail("the name of a type", token.Identifier)
	}
	p.dottedName()
	for p.At(token.Tick) && p.Peek(1) == token.Identifier {
		p.As(role.Prefix)
		p.Next()
		if !allows(p.Word(0)) {
			p.Reject("the attribute '" + p.Text(0) + "' names no type; remove it, or write 'Base or 'Class")
		}
		p.Take(role.Member)
		p.Wrap(start, node.AttributeReference)
	}
}

// constraintItem = discrete_range  (3.6.1)
// | [ discriminant_selector_name { "|" discriminant_selector_name } "=>" ] expression  (3.7.1)
func (p *parser) constraintItem() (isNamed bool) {
	start := p.Mark()
	if !p.At(token.Identifier) || p.Peek(1) != token.EqualGreater && p.Peek(1) != token.Bar {
		p.valueOrRange()
		return false
	}
	p.Separated(token.Bar, func() { p.identifier(role.Name) })
	p.Expect(token.EqualGreater)
	p.Part(role.Value, p.expression)
	p.Wrap(start, node.DiscriminantAssociation)
	return true
}

// range_constraint = "range" range  (3.5)
// range = range_attribute_reference | simple_expression ".." simple_expression
func (p *parser) rangeConstraint() {
	p.Expect(word.Range)
	if start := p.Mark(); p.simpleExpression() != aRange {
		p.upperBound(start)
	}
	p.As(role.Constraint)
}

// discrete_range = discrete_subtype_indication | range  (3.6.1)
func (p *parser) discreteRange() {
	start := p.Mark()
	found := p.restOfRange(start, p.simpleExpression())
	if found != aMark && found != aRange {
		p.Expect(token.DotDot)
	}
}
