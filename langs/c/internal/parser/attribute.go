package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

func (p *parser) startsAttribute(n int) bool {
	switch p.Peek(n) {
	case word.GNUAttribute, word.GNUAttributeShort, word.GNUExtension, category.FillerMacro, category.AttributeMacro:
		return true
	case token.LBracket:
		return p.Peek(n+1) == token.LBracket
	}
	return false
}

// afterAttributes returns how far ahead the first token is that belongs to no attribute, starting at n.
func (p *parser) afterAttributes(n int) int {
	for p.startsAttribute(n) {
		kind := p.Peek(n)
		if kind != token.LBracket {
			n++
		}
		if kind != word.GNUExtension && kind != category.FillerMacro {
			n = p.afterBrackets(n)
		}
	}
	return n
}

func (p *parser) afterBrackets(n int) int {
	for depth := 0; ; n++ {
		switch p.Peek(n) {
		case token.LParen, token.LBracket:
			depth++
		case token.RParen, token.RBracket:
			depth--
		case token.Semicolon, token.EOF, 0:
			return n
		}
		if depth <= 0 {
			return n + 1
		}
	}
}

// attribute-specifier = "[" "[" attribute-list "]" "]"  (C23 6.7.13)
// | "__attribute__" "(" "(" attribute-list ")" ")"  (GNU C), or a macro that stands for one or for nothing
func (p *parser) attributes() {
	for p.startsAttribute(0) {
		start := p.Mark()
		switch {
		case p.Accept(word.GNUExtension), p.Accept(category.FillerMacro):
		case p.Accept(category.AttributeMacro):
			p.macroText()
		case p.Accept(token.LBracket):
			p.extensionAt(start, c23, "an attribute in '[[ ]]'", "remove it")
			p.Next()
			p.attributeList()
			p.Expect(token.RBracket)
			p.Close(token.RBracket, start)
		default:
			p.Next()
			p.inParentheses(func() { p.inParentheses(p.attributeList) })
		}
		p.Wrap(start, node.AttributeSpecifier)
		p.As(role.Attribute)
	}
}

// attribute-list = [ attribute ] { "," [ attribute ] }  (C23 6.7.13)
// attribute = [ identifier "::" ] identifier [ "(" { balanced-token } ")" ]
func (p *parser) attributeList() {
	p.Separated(token.Comma, func() {
		if !p.Kind().IsName() {
			return
		}
		p.Next()
		if p.At(token.Colon) && p.Peek(1) == token.Colon { // two tokens before C23
			p.Next()
		}
		if p.Accept(token.ColonColon) || p.Peek(-1) == token.Colon && p.Accept(token.Colon) {
			p.memberName()
		}
		if p.At(token.LParen) {
			p.macroText()
		}
	})
}

// macroText passes over parentheses whose contents follow no grammar, but for being balanced.
func (p *parser) macroText() {
	open := p.Expect(token.LParen)
	for depth := 0; !p.At(token.Semicolon, token.EOF, 0) && (depth > 0 || !p.At(token.RParen)); {
		if p.At(token.LParen) {
			depth++
		} else if p.At(token.RParen) {
			depth--
		}
		p.Next()
	}
	p.Close(token.RParen, open)
}

// asm-statement = "asm" { "volatile" | "inline" | "goto" }
// "(" string-literal [ ":" operands [ ":" operands [ ":" clobbers [ ":" labels ] ] ] ] ")" ";"  (GNU C)
func (p *parser) asmStatement() {
	defer p.Node(node.AsmStatement)()
	p.Next()
	for p.category(0) == category.Qualifier || p.At(word.Goto) {
		p.Next()
	}
	p.inParentheses(func() {
		p.Part(role.Value, p.stringLiteral)
		for p.Accept(token.Colon) || p.Accept(token.ColonColon) {
			if !p.At(token.Colon, token.ColonColon, token.RParen) {
				p.Separated(token.Comma, func() { p.Part(role.Operand, p.asmOperand) })
			}
		}
	})
	p.Expect(token.Semicolon)
}

// asm-operand = [ "[" identifier "]" ] string-literal [ "(" expression ")" ] | label
func (p *parser) asmOperand() {
	start := p.Mark()
	if p.Kind().IsName() {
		p.memberName()
		return
	}
	if p.Accept(token.LBracket) {
		p.memberName()
		p.Close(token.RBracket, start)
	}
	p.stringLiteral()
	if p.At(token.LParen) {
		p.expressionInParentheses(role.Value)
	}
	p.Wrap(start, node.AsmOperand)
}

// afterDeclarator = [ "asm" "(" string-literal ")" ] { attribute-specifier }  (GNU C)
func (p *parser) afterDeclarator() {
	p.attributes()
	if p.category(0) == category.Assembly {
		start := p.Mark()
		p.Next()
		p.macroText()
		p.Wrap(start, node.AsmLabel)
		p.As(role.Attribute)
		p.attributes()
	}
	for range p.unseenAttributes() {
		p.Next()
	}
}

// unseenAttributes counts the tokens of macros from elsewhere, as in "int x UNUSED;", if they end the declarator.
func (p *parser) unseenAttributes() (n int) {
	for {
		switch n = p.afterAttributes(n); {
		case p.isModifier(n):
			n++
		case p.Peek(n) == category.CallMacro && (p.Peek(-1) == token.RParen || !p.StartsLine(n)):
			n = p.afterBrackets(n + 1)
		case slices.Contains([]token.Kind{token.Semicolon, token.Comma, token.Equal, token.LBrace, token.RParen}, p.Peek(n)):
			return n
		default:
			return 0
		}
	}
}
