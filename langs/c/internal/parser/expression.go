package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A form is what an expression turns out to be. It tells a likely repair from an absurd one.
type form uint8

const (
	constant  form = iota
	place          // that can be assigned to
	value          // of any other unary-expression
	effect         // a call or an increment
	operation      // which is no unary-expression
	comparison
	action // an operation that may have an effect
)

// expression = assignment-expression { "," assignment-expression }  (6.5.17)
func (p *parser) expression() { p.commaExpression() }

func (p *parser) commaExpression() form {
	start := p.Mark()
	found := p.assignmentExpression()
	if !p.At(token.Comma) {
		return found
	}
	p.As(role.Operand)
	for p.Accept(token.Comma) {
		p.judgeComma(found)
		found = p.assignmentExpression()
		p.As(role.Operand)
	}
	p.Wrap(start, node.CommaExpression)
	return max(found, operation)
}

// assignment-expression = conditional-expression | unary-expression assignment-operator assignment-expression  (6.5.16)
//
// A chain of them is parsed in a loop, since it may be of any length.
func (p *parser) assignmentExpression() form {
	start := p.Mark()
	found := p.conditionalExpression()
	if !isAssignment(p.Kind()) {
		return found
	}
	chain := make([]syntax.Mark, 0, 4)
	for isAssignment(p.Kind()) && found < operation {
		p.doubtIf(found != place, assignmentToValue)
		p.As(role.Left)
		p.Take(role.Operator)
		chain, start = append(chain, start), p.Mark()
		found = p.conditionalExpression()
	}
	p.wrapFromTheRight(chain, syntax.Assignment, role.Right)
	return action
}

// wrapFromTheRight makes the nodes of a chain, each of which is the last part of the one before.
func (p *parser) wrapFromTheRight(chain []syntax.Mark, name, lastRole string) {
	for _, start := range slices.Backward(chain) {
		p.As(lastRole)
		p.Wrap(start, name)
	}
}

func isAssignment(kind token.Kind) bool {
	return kind == token.Equal || token.PlusEqual <= kind && kind <= token.GreaterGreaterEqual
}

// conditional-expression = logical-OR-expression [ "?" [ expression ] ":" conditional-expression ]  (6.5.15)
func (p *parser) conditionalExpression() form {
	start := p.Mark()
	found := p.binaryExpression(1)
	for isName(p.Kind()) && signFor(p.Text(0)) != "" {
		p.Correct(1, signFor(p.Text(0)), "without <iso646.h>, C has no '"+p.Text(0)+"'; write '"+signFor(p.Text(0))+"'")
		p.restOfBinary(start, 1)
		found = comparison
	}
	if !p.At(token.Question) {
		return found
	}
	var chain []syntax.Mark
	for p.At(token.Question) {
		p.As(role.Condition)
		p.Next()
		p.extensionIf(p.At(token.Colon), gnuC, "'?:' with nothing between", "write the value")
		if !p.At(token.Colon) {
			p.nestedExpression()
			p.As(role.Then)
		}
		p.Expect(token.Colon)
		chain, start = append(chain, start), p.Mark()
		p.binaryExpression(1)
	}
	p.wrapFromTheRight(chain, node.ConditionalExpression, role.Else)
	return action
}

// signFor returns C's sign for Pascal's "and" or "or", and else "".
func signFor(name string) string {
	switch name {
	case "and":
		return "&&"
	case "or":
		return "||"
	}
	return ""
}

// binaryExpression parses the ten productions from multiplicative-expression (6.5.5) to
// logical-OR-expression (6.5.14), taking no operator that binds less tightly than least.
func (p *parser) binaryExpression(least int) form {
	start := p.Mark()
	found := p.castExpression()
	for level := word.Precedence(p.Kind()); level >= least; level = word.Precedence(p.Kind()) {
		p.restOfBinary(start, level+1)
		if found = operation; level <= word.Precedence(token.Less) {
			found = comparison
		}
	}
	return found
}

// restOfBinary parses an operator and its right operand. The left one began at start.
func (p *parser) restOfBinary(start syntax.Mark, least int) {
	p.As(role.Left)
	p.Take(role.Operator)
	p.binaryExpression(least)
	p.As(role.Right)
	p.Wrap(start, syntax.Binary)
}

// cast-expression = unary-expression | "(" type-name ")" cast-expression  (6.5.4)
func (p *parser) castExpression() form {
	if !p.At(token.LParen) || !p.startsTypeName(1) {
		return p.unaryExpression()
	}
	defer p.Nest()()
	start := p.Mark()
	p.inParentheses(p.typeName)
	if p.At(token.LBrace) {
		return p.compoundLiteral(start)
	}
	p.castExpression()
	p.As(role.Operand)
	p.Wrap(start, node.CastExpression)
	return action
}

// compound-literal = "(" type-name ")" "{" initializer-list "}"  (6.5.2.5), from the brace on
func (p *parser) compoundLiteral(start syntax.Mark) form {
	p.extensionAt(start, c99, "a compound literal", "declare a variable for it")
	p.Part(role.Value, p.initializer)
	p.Wrap(start, node.CompoundLiteral)
	return p.postfixOperators(start, place)
}

// unary-expression = postfix-expression | ( "++" | "--" | "&" | "*" | "+" | "-" | "~" | "!" ) cast-expression
// | "sizeof" unary-expression | ( "sizeof" | "_Alignof" ) "(" type-name ")"  (6.5.3)
// GNU C adds __real__, __imag__, __extension__ and "&&" label.
func (p *parser) unaryExpression() form {
	switch kind := p.Kind(); kind {
	case token.Star:
		return p.prefixOperation(place)
	case token.PlusPlus, token.MinusMinus:
		return p.prefixOperation(effect)
	case token.Amp, token.Plus, token.Minus, token.Tilde, token.Bang:
		return p.prefixOperation(value)
	case word.GNUReal, word.GNUImag, word.GNUExtension, category.FillerMacro:
		return p.prefixOperation(place)
	case token.AmpAmp:
		defer p.Node(node.LabelAddress)()
		p.Doubt(labelAddress)
		p.extension(gnuC, "the address of a label", "use a 'switch'")
		p.Next()
		p.Part(role.Label, p.memberName)
		return value
	default:
		if isSizeof(kind) {
			return p.sizeofExpression()
		}
	}
	start := p.Mark()
	return p.postfixOperators(start, p.primaryExpression())
}

func (p *parser) prefixOperation(result form) form {
	defer p.Node(syntax.Unary)()
	isAddress := p.At(token.Amp, token.PlusPlus, token.MinusMinus)
	p.Take(role.Operator)
	operand := p.castExpression()
	p.As(role.Operand)
	p.doubtIf(isAddress && operand != place, addressOfValue)
	return result
}

func isSizeof(kind token.Kind) bool {
	return kind == word.Sizeof || kind == word.UnderscoreAlignof || kind == word.Alignof || kind == word.GNUAlignof || kind == word.GNUAlignofShort
}

func (p *parser) sizeofExpression() form {
	defer p.Node(node.SizeofExpression)()
	p.Take(role.Operator)
	start := p.Mark()
	if !p.At(token.LParen) || !p.startsTypeName(1) {
		p.unaryExpression()
		p.As(role.Operand)
		return value
	}
	p.inParentheses(p.typeName)
	if p.At(token.LBrace) {
		p.compoundLiteral(start)
		p.As(role.Operand)
	}
	return value
}
