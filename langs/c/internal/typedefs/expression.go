package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/token"
)

// An extent says what ends an expression, besides ';' and a closing bracket.
type extent uint8

const (
	toSemicolon extent = iota
	toComma
	toColon // that matches no '?'
)

// expression skims an expression. Operators do not matter; brackets do, and the
// few places where a name is not an ordinary identifier.
func (t *tracker) expression(end extent) {
	for questions := 0; ; {
		switch kind := t.kind(0); kind {
		case token.Semicolon, token.RParen, token.RBracket, token.RBrace, token.LBrace, token.EOF:
			return
		case token.Comma:
			if end == toComma && questions == 0 {
				return
			}
			t.take()
		case token.Question:
			questions++
			t.take()
		case token.Colon:
			if end == toColon && questions == 0 {
				return
			}
			questions = max(questions-1, 0)
			t.take()
		case token.Dot, token.MinusGreater: // a member
			t.take()
			t.accept(token.Identifier)
		case token.AmpAmp:
			if t.take(); t.category(0) == category.TypedefName { // GNU C's &&label
				t.take()
			}
		case token.LParen:
			if isType := t.parentheses(); isType && t.kind(0) == token.LBrace {
				t.nested(t.initializer) // a compound literal
			}
		case token.LBracket:
			t.take()
			t.nested(func() { t.expression(toSemicolon) })
			t.accept(token.RBracket)
		default:
			if !t.operand() {
				return
			}
		}
	}
}

// operand passes over a token of an expression. It reports false at one that
// must start something else, as it does after a missing semicolon.
func (t *tracker) operand() bool {
	switch r := t.category(0); {
	case r == category.TypedefName && t.kind(1) != token.Identifier:
		t.takeTypeName()
	case r.StartsType() || r == category.Statement:
		return false
	case r == category.Offsetof:
		t.offsetof()
	case r == category.Attribute || r == category.Assembly:
		t.attributes()
	default:
		t.take()
	}
	return true
}

// parentheses parses whatever is in parentheses: an expression, a cast, the
// arguments of _Generic or va_arg, or a statement expression. It reports
// whether that held a type.
func (t *tracker) parentheses() (isType bool) {
	if !t.accept(token.LParen) {
		return false
	}
	t.nested(func() {
		t.block()
		for more := true; more; more = t.accept(token.Comma) {
			if t.prefixes(); t.category(0).StartsType() {
				isType = true
				t.typeName()
			}
			t.expression(toComma)
		}
	})
	t.accept(token.RParen)
	return isType
}

func (t *tracker) offsetof() {
	if t.take(); t.accept(token.LParen) {
		t.nested(t.typeName)
		t.accept(token.Comma)
		t.accept(token.Identifier) // a member
		t.nested(func() { t.expression(toSemicolon) })
		t.accept(token.RParen)
	}
}

// initializer parses an expression or a list in braces (C17 6.7.9).
func (t *tracker) initializer() {
	if t.accept(token.LBrace) {
		t.list(token.Semicolon, t.element)
		t.accept(token.RBrace)
	} else {
		t.expression(toComma)
	}
}

func (t *tracker) element() {
	if t.kind(0) == token.Identifier && t.kind(1) == token.Colon { // old GNU C for ".member ="
		t.take()
	}
	t.initializer()
}

// attributes passes over attributes and asm labels.
func (t *tracker) attributes() {
	for t.prefixes(); t.category(0) == category.Assembly; t.prefixes() {
		for t.take(); t.kind(0).IsName(); { // volatile, goto
			t.take()
		}
		t.names(token.LParen, token.RParen, 1)
	}
}

// prefixes passes over what may precede anything without changing what it is.
func (t *tracker) prefixes() {
	for {
		switch t.standardAttributes(); t.category(0) {
		case category.Filler:
			t.take()
		case category.Declspec:
			t.take()
			t.names(token.LParen, token.RParen, 1)
		case category.Attribute:
			t.take()
			t.names(token.LParen, token.RParen, 2)
		default:
			return
		}
	}
}

func (t *tracker) standardAttributes() {
	for t.kind(0) == token.LBracket && t.kind(1) == token.LBracket {
		t.names(token.LBracket, token.RBracket, 2)
	}
}

// names passes over brackets in which the names, down to some depth, are those
// of attributes, asm operands or labels. Deeper parentheses hold expressions.
func (t *tracker) names(open, shut token.Kind, levels int) {
	for depth := 0; t.kind(0) == open || depth > 0; {
		switch kind := t.kind(0); {
		case kind == token.Semicolon || kind == token.EOF:
			return
		case kind == token.LParen && depth >= levels:
			t.parentheses()
			continue
		case kind == open:
			depth++
		case kind == shut:
			depth--
		}
		if t.take(); depth == 0 {
			return
		}
	}
}
