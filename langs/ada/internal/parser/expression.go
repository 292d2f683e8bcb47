package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// A shape is what an expression turns out to be. A range or a subtype begins as an
// expression does, so it is parsed as one until a ".." or "range" tells.
type shape uint8

const (
	aMark     shape = iota // a name that may denote a subtype
	aName                  // any other name
	aRange                 // or a subtype with a range constraint
	aValue                 // any other simple expression
	aRelation              // or a logical expression
	aMembership
)

// expression = relation { "and" relation } | relation { "and" "then" relation } | ... | relation { "xor" relation }  (4.4)
func (p *parser) expression() { p.needValue(p.Mark(), p.logicalExpression()) }

func (p *parser) needValue(start syntax.Mark, found shape) {
	if found == aRange {
		p.RejectAt(start, "a range cannot stand where a value is needed; use 'First, 'Last or 'Length")
	}
}

// operand is given the shape of what stands before an operator, and parses that and the operand after it.
func (p *parser) operand(start syntax.Mark, left shape, right func() shape) {
	p.needValue(start, left)
	p.As(role.Left)
	p.Take(role.Operator)
	p.needValue(p.Mark(), right())
	p.As(role.Right)
}

func (p *parser) logicalExpression() shape {
	start := p.Mark()
	found := p.relation()
	first, isTold := p.logicalOperator(), false
	for p.At(word.And, word.Or, word.Xor) && p.Peek(1) != word.Use {
		operator := p.logicalOperator()
		if operator != first && !isTold {
			isTold = true
			p.Reject("'" + first + "' and '" + operator + "' cannot be mixed; add parentheses to say which comes first")
		}
		p.As(role.Left)
		p.Take(role.Operator)
		if operator == "and then" || operator == "or else" {
			p.Take(role.Operator)
		}
		p.relation()
		p.As(role.Right)
		p.Wrap(start, syntax.Binary)
		found = aRelation
	}
	return found
}

func (p *parser) logicalOperator() string {
	switch {
	case p.At(word.And) && p.Peek(1) == word.Then:
		return "and then"
	case p.At(word.Or) && p.Peek(1) == word.Else:
		return "or else"
	case p.At(word.And, word.Or, word.Xor):
		return word.Keywords[p.Kind()-1]
	}
	return ""
}

// relation = simple_expression [ relational_operator simple_expression ]
// | simple_expression [ "not" ] "in" membership_choice_list | raise_expression  (4.4)
func (p *parser) relation() shape {
	start := p.Mark()
	if p.At(word.Raise) {
		p.raiseExpression()
		return aRelation
	}
	found := p.simpleExpression()
	for count := 0; ; count++ {
		isMembership := p.At(word.In) || p.At(word.Not) && p.Peek(1) == word.In
		if !isMembership && !isRelational(p.Kind()) {
			return found
		}
		if count == 1 {
			p.Reject("comparisons cannot be chained; join two with 'and', or add parentheses")
		}
		if isMembership {
			p.membership()
			found = aMembership
		} else {
			p.operand(start, found, p.simpleExpression)
			found = aRelation
		}
		p.Wrap(start, syntax.Binary)
	}
}

// relational_operator = "=" | "/=" | "<" | "<=" | ">" | ">="  (4.5)
func isRelational(kind token.Kind) bool {
	switch kind {
	case token.Equal, token.SlashEqual, token.Less, token.LessEqual, token.Greater, token.GreaterEqual:
		return true
	}
	return false
}

// membership_choice_list = membership_choice { "|" membership_choice }  (4.4)
// membership_choice = choice_simple_expression | range | subtype_mark
func (p *parser) membership() {
	p.As(role.Left)
	if p.At(word.Not) {
		p.Take(role.Operator)
	}
	p.Take(role.Operator)
	start := p.Mark()
	found := p.membershipChoice()
	if found == aValue || p.At(token.Bar) {
		p.sinceAt(word.Ada2012, start, "a test against values or a list")
	}
	if p.Accept(token.Bar) {
		p.Separated(token.Bar, func() { p.membershipChoice() })
		p.Wrap(start, node.MembershipChoiceList)
	}
	p.As(role.Right)
}

func (p *parser) membershipChoice() shape {
	found := p.restOfRange(p.Mark(), p.simpleExpression())
	p.As(role.Choice)
	return found
}

// restOfRange parses what makes a range of the simple expression since start, if that follows.
func (p *parser) restOfRange(start syntax.Mark, first shape) shape {
	switch {
	case p.At(token.DotDot) && (first == aMark || first == aName || first == aValue):
		p.upperBound(start)
	case p.At(word.Range) && first == aMark:
		p.As(role.Type)
		p.rangeConstraint()
		p.Wrap(start, node.SubtypeIndication)
	default:
		return first
	}
	return aRange
}

func (p *parser) upperBound(start syntax.Mark) {
	p.As(role.From)
	p.Expect(token.DotDot)
	p.simpleExpression()
	p.As(role.To)
	p.Wrap(start, node.Range)
}

// valueOrRange = expression | discrete_range
func (p *parser) valueOrRange() shape { return p.restOfRange(p.Mark(), p.logicalExpression()) }

// raise_expression = "raise" exception_name [ "with" string_simple_expression ]  (11.3)
func (p *parser) raiseExpression() {
	defer p.Node(node.RaiseExpression)()
	p.since(word.Ada2012, "'raise' in an expression")
	p.Expect(word.Raise)
	p.Part(role.Name, p.dottedName)
	if p.Accept(word.With) {
		p.simpleExpression()
		p.As(role.Value)
	}
}

// simple_expression = [ "+" | "-" ] term { ( "+" | "-" | "&" ) term }  (4.4)
func (p *parser) simpleExpression() (found shape) {
	start := p.Mark()
	if p.At(token.Plus, token.Minus) {
		p.Take(role.Operator)
		p.term()
		p.As(role.Operand)
		p.Wrap(start, syntax.Unary)
		found = aValue
	} else {
		found = p.term()
	}
	for p.At(token.Plus, token.Minus, token.Amp) {
		p.operand(start, found, p.term)
		p.Wrap(start, syntax.Binary)
		found = aValue
	}
	return found
}

// term = factor { ( "*" | "/" | "mod" | "rem" ) factor }  (4.4)
func (p *parser) term() shape {
	start := p.Mark()
	found := p.factor()
	for p.At(token.Star, token.Slash, word.Mod, word.Rem) {
		p.operand(start, found, p.factor)
		p.Wrap(start, syntax.Binary)
		found = aValue
	}
	return found
}

// factor = primary [ "**" primary ] | "abs" primary | "not" primary  (4.4)
func (p *parser) factor() shape {
	start := p.Mark()
	if p.At(word.Abs, word.Not) {
		p.unaryOperation()
		return aValue
	}
	found := p.primary()
	for count := 0; p.At(token.StarStar); count++ {
		if count == 1 {
			p.Reject("'**' cannot be chained; add parentheses to say which power comes first")
		}
		p.As(role.Left)
		p.Take(role.Operator)
		p.primary()
		p.As(role.Right)
		p.Wrap(start, syntax.Binary)
		found = aValue
	}
	return found
}

func (p *parser) unaryOperation() {
	defer p.Node(syntax.Unary)()
	p.Take(role.Operator)
	p.primary()
	p.As(role.Operand)
}

// primary = numeric_literal | "null" | string_literal | aggregate | name | allocator | "(" expression ")"
// | "(" conditional_expression ")" | "(" quantified_expression ")" | "(" declare_expression ")"  (4.4)
func (p *parser) primary() shape {
	switch p.Kind() {
	case token.Identifier, token.String, token.Char, token.At, token.LBracket:
		return p.name()
	case token.Integer, token.Real, word.Null:
		p.Next()
	case token.LParen:
		p.parenthesized()
	case word.New:
		p.allocator()
	case token.Plus, token.Minus, word.Abs, word.Not:
		p.Reject("'" + p.Text(0) + "' cannot follow another operator; put it and its operand in parentheses")
		p.unaryOperation()
	default:
		p.Fail("an expression", token.Identifier)
	}
	return aValue
}

// allocator = "new" [ "(" subpool_handle_name ")" ] ( subtype_indication | qualified_expression )  (4.8)
func (p *parser) allocator() {
	defer p.Node(node.Allocator)()
	p.Expect(word.New)
	if open := p.Mark(); p.Accept(token.LParen) {
		p.sinceAt(word.Ada2012, open, "a subpool")
		p.name()
		p.Close(token.RParen, open)
	}
	start := p.Mark()
	p.nullExclusion()
	p.Part(role.Type, p.subtypeIndication)
	if p.Peek(-1) == token.Identifier && p.Accept(token.Tick) {
		p.Part(role.Value, p.aggregate)
		p.Wrap(start, node.QualifiedExpression)
		p.As(role.Value)
	}
}

// startsBareExpression reports whether what follows a "(" needs those parentheses to itself.
func (p *parser) startsBareExpression() bool {
	return p.At(word.If, word.Case, word.Declare) || p.At(word.For) && (p.Peek(1) == word.All || p.Peek(1) == word.Some)
}

func (p *parser) bareExpression() {
	start, name := p.Mark(), ""
	switch p.Kind() {
	case word.If:
		name = node.IfExpression
		p.ifExpression()
	case word.Case:
		name = node.CaseExpression
		p.caseExpression()
	case word.Declare:
		name = node.DeclareExpression
		p.declareExpression()
	default:
		name = node.QuantifiedExpression
		p.quantifiedExpression()
	}
	p.Wrap(start, name)
}

// if_expression = "if" condition "then" dependent_expression
// { "elsif" condition "then" dependent_expression } [ "else" dependent_expression ]  (4.5.7)
func (p *parser) ifExpression() {
	p.since(word.Ada2012, "an if expression")
	p.Expect(word.If)
	p.Separated(word.Elsif, func() {
		p.Part(role.Condition, p.expression)
		p.Expect(word.Then)
		p.Part(role.Then, p.expression)
	})
	if p.Accept(word.Else) {
		p.Part(role.Else, p.expression)
	}
}

// case_expression = "case" selecting_expression "is" case_expression_alternative { "," ... }  (4.5.7)
// case_expression_alternative = "when" discrete_choice_list "=>" dependent_expression
func (p *parser) caseExpression() {
	p.since(word.Ada2012, "a case expression")
	p.Expect(word.Case)
	p.Part(role.Selector, p.expression)
	p.Expect(word.Is)
	p.Separated(token.Comma, func() { p.alternative(node.CaseExpressionAlternative, p.choiceList, p.expression) })
}

// quantified_expression = "for" ( "all" | "some" )
// ( loop_parameter_specification | iterator_specification ) "=>" predicate  (4.5.8)
func (p *parser) quantifiedExpression() {
	p.since(word.Ada2012, "a quantified expression")
	p.Expect(word.For)
	p.Take(role.Operator)
	p.iterator(false)
	p.Expect(token.EqualGreater)
	p.Part(role.Condition, p.expression)
}

// declare_expression = "declare" { declare_item } "begin" body_expression  (4.5.9)
func (p *parser) declareExpression() {
	p.since(word.Ada2022, "a declare expression")
	p.Expect(word.Declare)
	p.declarations(declareItems)
	p.Expect(word.Begin)
	p.Part(role.Value, p.expression)
}
