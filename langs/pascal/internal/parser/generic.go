package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// type-parameters = "<" identifier-list [ ":" constraint { "," constraint } ] { ";" ... } ">"
func (p *parser) typeParameters() {
	if !p.At(token.Less) {
		return
	}
	defer p.Node(node.TypeParameters)()
	p.extension("a generic")
	p.angles++
	p.Next()
	p.typeParameter()
	for !p.halfClosed && (p.Accept(token.Comma) || p.Accept(token.Semicolon)) {
		p.typeParameter()
	}
	p.closeAngle()
}

func (p *parser) typeParameter() {
	p.Accept(word.Const)
	p.newName()
	if !p.Accept(token.Colon) {
		return
	}
	p.Part(role.Constraint, p.constraint)
	for !p.halfClosed && p.Accept(token.Comma) {
		p.Part(role.Constraint, p.constraint)
	}
}

func (p *parser) constraint() {
	if !p.Accept(word.Class) && !p.Accept(word.Record) && !p.Accept(word.Constructor) {
		p.typeName()
	}
}

// type-arguments = "<" type-name { "," type-name } ">"
func (p *parser) typeArguments() {
	if !p.At(token.Less, token.Amp) || p.isISO {
		return
	}
	defer p.Node(node.TypeArguments)()
	p.angles++
	p.Accept(token.Amp)
	p.Expect(token.Less)
	p.Part(role.Argument, p.typeArgument)
	for !p.halfClosed && p.Accept(token.Comma) {
		p.Part(role.Argument, p.typeArgument)
	}
	p.closeAngle()
}

func (p *parser) typeArgument() {
	if p.isABC {
		p.abcType()
	} else if !p.Accept(token.Integer) && !p.Accept(token.String) {
		p.typeName()
	}
}

// closeAngle takes a ">", which the scanner may have joined with what follows.
func (p *parser) closeAngle() {
	switch p.angles--; {
	case p.halfClosed:
		p.halfClosed = false
	case p.angles > 0 && p.Accept(token.GreaterGreater):
		p.halfClosed = true
	case p.angles > 0 || !p.Accept(token.GreaterEqual):
		p.Expect(token.Greater)
	}
}

// atEqual reports whether "=" follows a type, perhaps as the end of List<T>=.
func (p *parser) atEqual() bool { return p.At(token.Equal) || p.Peek(-1) == token.GreaterEqual }

func (p *parser) expectEqual() {
	if p.Peek(-1) != token.GreaterEqual {
		p.Expect(token.Equal)
	}
}

// longestTypeList bounds the tokens that are looked through for a ">".
const longestTypeList = 64

// startsTypeArguments tells the "<" of List<T>.Create from that of a < b, by what
// stands between the brackets and after them.
func (p *parser) startsTypeArguments() bool {
	for n, depth := 0, 0; n < longestTypeList; n++ {
		switch p.Peek(n) {
		case token.Less:
			depth++
		case token.Greater:
			depth--
		case token.GreaterGreater:
			depth -= 2
		case token.Identifier, token.Comma, token.Dot, word.String:
		default:
			return false
		}
		if next := p.Peek(n + 1); depth <= 0 {
			return depth == 0 && (next == token.LParen || !startsOperand(next) && next != token.Minus && next != token.Plus)
		}
	}
	return false
}
