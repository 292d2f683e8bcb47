package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// Without declarations, A (I) may be a call, an element or a conversion; its node is a "name".
const undecided = node.Name

// name = direct_name | explicit_dereference | indexed_component | slice | selected_component
// | attribute_reference | type_conversion | function_call | character_literal
// | qualified_expression | target_name  (4.1)
func (p *parser) name() shape {
	start := p.Mark()
	found, last := p.openName()
	p.closeName(start, last)
	return found
}

// openName leaves it to the caller to make the node of the last suffix, which it names.
// That is "" if there is no suffix.
func (p *parser) openName() (found shape, last string) {
	start := p.Mark()
	found = p.directName()
	for p.At(token.Dot, token.Tick, token.LParen) && (found != aValue || p.At(token.Tick)) {
		p.closeName(start, last)
		p.As(role.Prefix)
		switch {
		case p.Accept(token.Dot):
			found, last = p.selector(found)
		case p.At(token.Tick):
			found, last = p.afterTick(found)
		case found == aRange:
			p.actualParameterPart()
		default:
			p.As(role.Callee)
			found, last = aName, p.actualParameterPart()
		}
	}
	return found, last
}

func (p *parser) closeName(start syntax.Mark, last string) {
	if last != "" {
		p.Wrap(start, last)
	}
}

// direct_name = identifier | operator_symbol  (4.1), or what else a name may begin with
func (p *parser) directName() shape {
	switch p.Kind() {
	case token.String:
		if p.Peek(1) == token.Tick && p.Text(0) != "" && !isOperatorSymbol(p.Text(0)) {
			p.Reject("a string has no attributes; declare a constant for it, or qualify it as in String'(...)")
		}
		isOperator := p.Peek(1) == token.LParen && isOperatorSymbol(p.Text(0)) || p.Peek(1) == token.Dot
		p.Next()
		if isOperator {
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
		return aName, node.ExplicitDereference
	case p.At(token.Char, token.String):
		p.Take(role.Member)
		return aName, node.SelectedComponent
	}
	p.identifier(role.Member)
	if prefix != aMark {
		prefix = aName
	}
	return prefix, node.SelectedComponent
}

// qualified_expression = subtype_mark "'" ( "(" expression ")" | aggregate )  (4.7)
// attribute_reference = prefix "'" attribute_designator  (4.1.4)
func (p *parser) afterTick(prefix shape) (shape, string) {
	if next := p.Peek(1); (next == token.LParen || next == token.LBracket) && prefix != aValue {
		p.As(role.Type)
		p.Next()
		p.Part(role.Value, p.parenthesized)
		return aName, node.QualifiedExpression
	}
	p.Next()
	written := p.Word(0)
	p.Part(role.Member, p.attributeDesignator)
	switch {
	case written == "range":
		return aRange, node.RangeAttributeReference
	case written == "update" && p.At(token.LParen): // GNAT's forerunner of the delta aggregate
		p.Part(role.Value, p.parenthesized)
	case prefix == aMark && (written == "base" || written == "class"):
		return aMark, node.AttributeReference
	}
	return aName, node.AttributeReference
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
func (p *parser) actualParameterPart() (nodeName string) {
	nodeName = undecided
	p.argumentList(node.ActualParameterPart, func() (isNamed bool) {
		start, isFirst := p.Mark(), p.Peek(-1) == token.LParen
		switch {
		case p.selectorName():
			nodeName, isNamed = syntax.Call, true
			p.Part(role.Value, p.actualParameter)
			p.Wrap(start, node.ParameterAssociation)
		case isFirst && !p.At(token.LessGreater):
			if p.valueOrRange() == aRange {
				nodeName = node.Slice
			}
			if nodeName == node.Slice && p.At(token.Comma) {
				p.RejectAt(start, "a slice has one range, and nothing else; a range cannot be an argument")
			}
		default:
			p.actualParameter()
		}
		return isNamed
	})
	return nodeName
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
	p.Take(role.Name)
	p.Next()
	return true
}

// argumentList parses associations in parentheses, which a sole conditional
// expression may share (4.5.7(7)).
func (p *parser) argumentList(name string, association func() (isNamed bool)) {
	defer p.Nest()()
	open := p.Mark()
	if !p.emptyParentheses() {
		p.Expect(token.LParen)
		if p.startsBareExpression() {
			p.Part(role.Argument, p.bareExpression)
		} else {
			p.associations(role.Argument, association)
		}
		p.Close(token.RParen, open)
	}
	p.Wrap(open, name)
	p.As(role.Arguments)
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
func (p *parser) associations(role string, association func() (isNamed bool)) {
	isNamed := false
	p.Repeat(func() bool {
		isNamed = association()
		p.As(role)
		return !isNamed && p.Accept(token.Comma)
	})
	if !isNamed || !p.Accept(token.Comma) {
		return
	}
	p.Separated(token.Comma, func() {
		start := p.Mark()
		isNamed = association()
		p.As(role)
		if !isNamed {
			p.RejectAt(start, "a positional association cannot follow a named one; name this one too, with '=>'")
		}
	})
}
