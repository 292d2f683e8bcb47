package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/role"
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
	for p.Accept(token.Comma) {
		if p.doubtUnlessEffective(found); !p.isInForClause {
			p.Doubt(1)
		}
		found = p.assignmentExpression()
	}
	p.Wrap(start, "comma-expression")
	return max(found, operation)
}

func (p *parser) doubtUnlessEffective(f form) {
	if f != effect && f != action {
		p.Doubt(1)
	}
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
	for ; isAssignment(p.Kind()) && found < operation; found = p.conditionalExpression() {
		if found != place {
			p.Doubt(2)
		}
		p.Next()
		chain, start = append(chain, start), p.Mark()
	}
	p.wrapFromTheRight(chain, syntax.Assignment)
	return action
}

func (p *parser) wrapFromTheRight(chain []syntax.Mark, name string) {
	for _, start := range slices.Backward(chain) {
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
	for ; isName(p.Kind()) && signFor(p.Text(0)) != ""; found = comparison {
		p.Correct(1, signFor(p.Text(0)), "without <iso646.h>, C has no '"+p.Text(0)+"'; write '"+signFor(p.Text(0))+"'")
		p.Next()
		p.binaryExpression(1)
		p.Wrap(start, syntax.Binary)
	}
	if !p.At(token.Question) {
		return found
	}
	var chain []syntax.Mark
	for ; p.Accept(token.Question); p.binaryExpression(1) {
		if !p.At(token.Colon) {
			p.nestedExpression()
		}
		p.Expect(token.Colon)
		chain, start = append(chain, start), p.Mark()
	}
	p.wrapFromTheRight(chain, "conditional-expression")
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
		p.Next()
		p.binaryExpression(level + 1)
		p.Wrap(start, syntax.Binary)
		if found = operation; level <= word.Precedence(token.Less) {
			found = comparison
		}
	}
	return found
}

// cast-expression = unary-expression | "(" type-name ")" cast-expression  (6.5.4)
func (p *parser) castExpression() form {
	if !p.At(token.LParen) || !p.startsTypeName(1) {
		return p.unaryExpression()
	}
	defer p.Node("cast-expression")()
	start := p.Mark()
	if p.inParentheses(p.typeName); p.At(token.LBrace) {
		return p.compoundLiteral(start)
	}
	p.castExpression()
	return action
}

// compound-literal = "(" type-name ")" "{" initializer-list "}"  (6.5.2.5), from the brace on
func (p *parser) compoundLiteral(start syntax.Mark) form {
	p.initializer()
	p.Wrap(start, "compound-literal")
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
	case word.GNUReal, word.GNUImag, word.GNUExtension, role.FillerMacro:
		return p.prefixOperation(place)
	case token.AmpAmp:
		defer p.Node("label-address")()
		p.Doubt(2)
		p.Next()
		p.memberName()
		return value
	default:
		if isSizeof(kind) {
			return p.sizeofExpression()
		}
		if kind == role.Unknown && isName(p.Peek(1)) && p.isModifier(0) && !p.StartsLine(1) { // a macro for a cast
			p.Doubt(2)
			return p.prefixOperation(place)
		}
	}
	start := p.Mark()
	return p.postfixOperators(start, p.primaryExpression())
}

func (p *parser) prefixOperation(result form) form {
	defer p.Node(syntax.Unary)()
	isAddress := p.At(token.Amp, token.PlusPlus, token.MinusMinus)
	if p.Next(); p.castExpression() != place && isAddress {
		p.Doubt(1)
	}
	return result
}

func isSizeof(kind token.Kind) bool {
	return kind == word.Sizeof || kind == word.UnderscoreAlignof || kind == word.Alignof || kind == word.GNUAlignof || kind == word.GNUAlignofShort
}

func (p *parser) sizeofExpression() form {
	defer p.Node("sizeof-expression")()
	p.Next()
	start := p.Mark()
	if !p.At(token.LParen) || !p.startsTypeName(1) {
		p.unaryExpression()
	} else if p.inParentheses(p.typeName); p.At(token.LBrace) {
		p.compoundLiteral(start)
	}
	return value
}

// postfix-expression = primary-expression
// { "[" expression "]" | "(" [ argument-expression-list ] ")" | ( "." | "->" ) identifier | "++" | "--" }  (6.5.2)
func (p *parser) postfixOperators(start syntax.Mark, found form) form {
	for {
		switch {
		case p.At(token.LBracket) && p.Peek(1) != token.LBracket:
			p.subscript(start)
			found = place
		case found == constant: // 2(a + b) lacks an operator
			return found
		case p.At(token.LParen):
			found = p.call(start, found)
		case p.At(token.Dot, token.MinusGreater):
			p.Next()
			p.memberName()
			p.Wrap(start, "member-access")
			found = place
		case p.At(token.PlusPlus, token.MinusMinus):
			p.Next()
			p.Wrap(start, syntax.Unary)
			found = effect
		default:
			return found
		}
	}
}

func (p *parser) subscript(start syntax.Mark) {
	open := p.Expect(token.LBracket)
	if p.nestedExpression() == comparison {
		p.Doubt(1)
	}
	p.Close(token.RBracket, open)
	p.Wrap(start, "array-subscript")
}

// nestedExpression counts a level of nesting where no other node does.
func (p *parser) nestedExpression() form {
	defer p.Node("expression")()
	return p.commaExpression()
}

// argument-expression-list = assignment-expression { "," assignment-expression }  (6.5.2)
func (p *parser) call(start syntax.Mark, callee form) form {
	if callee != place || p.Peek(-1) == token.RBracket || p.Peek(-1) == role.Variable {
		p.Doubt(1)
	}
	argument := func() { p.assignmentExpression() }
	if kind := p.Peek(-1); kind == role.CallMacro || kind == role.TypeMacro || kind == role.Unknown {
		argument = p.macroArgument
	}
	p.arguments(argument)
	p.Wrap(start, syntax.Call)
	return effect
}

func (p *parser) arguments(argument func()) {
	defer p.Node("argument-list")()
	open := p.Expect(token.LParen)
	if !p.At(token.RParen) {
		p.Separated(token.Comma, argument)
	}
	p.Close(token.RParen, open)
}

// macroArgument may be a type, as in va_arg(list, int), or an operator, as in timercmp(a, b, <).
func (p *parser) macroArgument() {
	isLast := func(n int) bool { return p.Peek(n) == token.Comma || p.Peek(n) == token.RParen }
	switch {
	case p.startsType(0), p.At(role.Unknown) && p.Peek(1) == token.Star && (isLast(2) || p.Peek(2) == token.Star && isLast(3)):
		p.typeName()
	case isLast(0) && p.Peek(-2) == role.CallMacro:
		p.Doubt(2)
	case word.Precedence(p.Kind()) > 0 && isLast(1):
		p.Doubt(1)
		p.Next()
	default:
		p.assignmentExpression()
	}
}

// primary-expression = identifier | constant | string-literal | "(" expression ")" | generic-selection  (6.5.1)
// | "(" compound-statement ")"  (GNU C)
func (p *parser) primaryExpression() form {
	switch p.Kind() {
	case token.Identifier, role.Variable, role.Unknown, role.CallMacro:
		p.Next()
		return place
	case token.Integer, token.Real, token.Char, word.True, word.False, word.Nullptr:
		p.Next()
	case token.String:
		p.stringLiteral()
	case token.LParen:
		return p.parenthesized()
	case word.Generic:
		p.genericSelection()
		return place
	default:
		p.Fail("an expression", token.Identifier)
	}
	return constant
}

// stringLiteral joins adjacent ones (5.1.1.2).
func (p *parser) stringLiteral() {
	start := p.Expect(token.String)
	for p.Accept(token.String) {
	}
	p.Wrap(start, "string-literal")
}

func (p *parser) parenthesized() (found form) {
	defer p.Node("parenthesized-expression")()
	open := p.Expect(token.LParen)
	if p.At(token.LBrace) {
		p.Doubt(1)
		p.compoundStatement()
		p.Close(token.RParen, open)
		p.Wrap(open, "statement-expression")
		return effect
	}
	found = p.commaExpression()
	p.Close(token.RParen, open)
	return [...]form{value, place, value, effect, value, value, effect}[found]
}

// generic-selection = "_Generic" "(" assignment-expression "," generic-association { "," generic-association } ")"  (6.5.1.1)
// generic-association = ( type-name | "default" ) ":" assignment-expression
func (p *parser) genericSelection() {
	defer p.Node("generic-selection")()
	p.Expect(word.Generic)
	open := p.Expect(token.LParen)
	p.macroArgument()
	p.Expect(token.Comma)
	p.Separated(token.Comma, func() {
		start := p.Mark()
		if p.At(role.Unknown) && p.Peek(1) == token.Colon || p.At(word.Default) {
			p.Next()
		} else if p.typeName(); p.Mark() == start {
			p.Fail("a type", word.Default)
		}
		p.Expect(token.Colon)
		p.assignmentExpression()
		p.Wrap(start, "generic-association")
	})
	p.Close(token.RParen, open)
}
