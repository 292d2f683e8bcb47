package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// Without declarations, A (I) may be a call, an element or a conversion; its node is a "name".
const undecided = "name"

// name = direct_name | explicit_dereference | indexed_component | slice | selected_component
// | attribute_reference | type_conversion | function_call | character_literal
// | qualified_expression | target_name  (4.1)
func (p *parser) name() shape {
	start := p.Mark()
	found, node := p.openName()
	p.Wrap(start, node)
	return found
}

// openName leaves it to the caller to make the node of the last suffix, which it names.
func (p *parser) openName() (found shape, node string) {
	start := p.Mark()
	found, node = p.directName(), undecided
	for p.At(token.Dot, token.Tick, token.LParen) && (found != aValue || p.At(token.Tick)) {
		p.Wrap(start, node)
		switch {
		case p.Accept(token.Dot):
			found, node = p.selector(found)
		case p.Accept(token.Tick):
			found, node = p.afterTick(found)
		case found == aRange:
			p.actualParameterPart()
		default:
			found, node = aName, p.actualParameterPart()
		}
	}
	return found, node
}

// direct_name = identifier | operator_symbol  (4.1), or what else a name may begin with
func (p *parser) directName() shape {
	switch p.Kind() {
	case token.String:
		if p.Peek(1) == token.Tick && p.Text(0) != "" && !isOperatorSymbol(p.Text(0)) {
			p.Reject("a string has no attributes; declare a constant for it, or qualify it as in String'(...)")
		}
		isOperator := p.Peek(1) == token.LParen && isOperatorSymbol(p.Text(0)) || p.Peek(1) == token.Dot
		if p.Next(); isOperator {
			return aName
		}
	case token.Char:
		p.Next()
	case token.At: // target_name (5.2.1)
		p.Next()
		return aName
	case token.LBracket: // as a value_sequence (4.5.10), it takes an attribute
		p.parenthesized()
	default:
		p.Expect(token.Identifier)
		return aMark
	}
	return aValue
}

// explicit_dereference = name "." "all"  (4.1)
// selected_component = prefix "." ( identifier | character_literal | operator_symbol )  (4.1.3)
func (p *parser) selector(prefix shape) (shape, string) {
	switch {
	case p.Accept(word.All):
		return aName, "explicit-dereference"
	case p.At(token.Char, token.String):
		p.Next()
		return aName, "selected-component"
	}
	if p.Expect(token.Identifier); prefix != aMark {
		prefix = aName
	}
	return prefix, "selected-component"
}

// qualified_expression = subtype_mark "'" ( "(" expression ")" | aggregate )  (4.7)
// attribute_reference = prefix "'" attribute_designator  (4.1.4)
func (p *parser) afterTick(prefix shape) (shape, string) {
	if p.At(token.LParen, token.LBracket) && prefix != aValue {
		p.parenthesized()
		return aName, "qualified-expression"
	}
	written := p.Word(0)
	switch p.attributeDesignator(); {
	case written == "range":
		return aRange, "range-attribute-reference"
	case written == "update" && p.At(token.LParen): // GNAT's forerunner of the delta aggregate
		p.parenthesized()
	case prefix == aMark && (written == "base" || written == "class"):
		return aMark, "attribute-reference"
	}
	return aName, "attribute-reference"
}

// attribute_designator = identifier | "Access" | "Delta" | "Digits" | "Mod" | "Range"  (4.1.4)
func (p *parser) attributeDesignator() {
	if !p.At(token.Identifier) && !isAttributeWord(p.Kind()) {
		p.Fail("an attribute", token.Identifier)
	}
	p.Next()
}

func isAttributeWord(kind token.Kind) bool {
	return kind == word.Access || kind == word.Delta || kind == word.Digits || kind == word.Mod || kind == word.Range
}

// actualParameterPart returns the name of the node that it makes of its prefix.
//
// actual_parameter_part = "(" parameter_association { "," parameter_association } ")"  (6.4)
// slice = prefix "(" discrete_range ")"  (4.1.2)
func (p *parser) actualParameterPart() (node string) {
	node = undecided
	p.argumentList("actual-parameter-part", func() (isNamed bool) {
		start, isFirst := p.Mark(), p.Peek(-1) == token.LParen
		switch {
		case p.selectorName():
			node, isNamed = syntax.Call, true
			p.actualParameter()
			p.Wrap(start, "parameter-association")
		case isFirst && !p.At(token.LessGreater):
			if p.valueOrRange() == aRange {
				node = "slice"
			}
			if node == "slice" && p.At(token.Comma) {
				p.RejectAt(start, "a slice has one range, and nothing else; a range cannot be an argument")
			}
		default:
			p.actualParameter()
		}
		return isNamed
	})
	return node
}

func (p *parser) actualParameter() {
	if !p.allowsBox || !p.Accept(token.LessGreater) { // parameter_association_with_box (5.5.3)
		p.expression()
	}
}

// selectorName parses a formal parameter's name and its "=>", if they are there.
func (p *parser) selectorName() bool {
	if !p.At(token.Identifier, token.String) || p.Peek(1) != token.EqualGreater {
		return false
	}
	p.Next()
	p.Next()
	return true
}

// argumentList parses associations in parentheses, which a sole conditional
// expression may share (4.5.7(7)).
func (p *parser) argumentList(name string, association func() (isNamed bool)) {
	defer p.Node(name)()
	if p.emptyParentheses() {
		return
	}
	open := p.Expect(token.LParen)
	if p.startsBareExpression() {
		p.bareExpression()
	} else {
		p.associations(association)
	}
	p.Close(token.RParen, open)
}

func (p *parser) emptyParentheses() bool {
	if p.Peek(1) != token.RParen || p.Text(0) == "" || p.Text(1) == "" {
		return false
	}
	p.Correct(2, "", "Ada writes no parentheses where there are no parameters; remove them")
	p.Next()
	p.Next()
	return true
}

// associations parses a list in which positional items come before named ones (2.8(4), 4.3.1(6), 6.4(7), 12.3(6)).
func (p *parser) associations(association func() (isNamed bool)) {
	isNamed := false
	p.Repeat(func() bool {
		isNamed = association()
		return !isNamed && p.Accept(token.Comma)
	})
	if !isNamed || !p.Accept(token.Comma) {
		return
	}
	p.Separated(token.Comma, func() {
		if start := p.Mark(); !association() {
			p.RejectAt(start, "a positional association cannot follow a named one; name this one too, with '=>'")
		}
	})
}
