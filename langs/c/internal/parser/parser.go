// Package parser holds the grammar of C89 to C23 and GNU C, a function for each
// production. Clause numbers are those of C17.
//
// It keeps no scopes: package typedefs has marked the type names already. That is
// what lets repair run any part of it again. What is uncertain about a name, because
// a macro was left unexpanded or a header was not found, is settled in names.go.
package parser

import (
	"fmt"

	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type parser struct {
	*syntax.Parser
	isC89         bool
	isInForClause bool // where the comma operator is at home
}

// Grammar parses C. Like gcc, it takes the constructs of every edition in each,
// as far as that has their keywords.
var Grammar = &syntax.Grammar{
	Start: func(cursor *syntax.Parser) {
		p := parser{Parser: cursor, isC89: cursor.Scanner().Options().Dialect == "c89"}
		p.translationUnit()
	},
	Blocks:   [][2]token.Kind{{token.LBrace, token.RBrace}},
	Never:    neverAdded(),
	Slips:    slips,
	Recast:   recast,
	Declines: declines,
	Mend:     mend,
}

// neverAdded returns the keywords that no beginner forgets.
func neverAdded() []token.Kind {
	words := []token.Kind{word.Auto, word.Register, word.Signed, word.Volatile}
	for later := word.Inline; later <= word.Decimal128; later++ {
		words = append(words, later)
	}
	return words
}

func declines(s *scan.Scanner) error {
	if s.Options().Raw {
		return fmt.Errorf("%s: C is not parsed under --raw, which leaves its macros and type names unknown", s.Main().Name)
	}
	return nil
}

// translation-unit = { external-declaration }  (6.9)
func (p *parser) translationUnit() {
	start := p.Mark()
	p.Repeat(func() bool {
		if p.At(token.EOF) {
			return false
		}
		p.externalDeclaration()
		return true
	})
	p.Wrap(start, "translation-unit")
}

// external-declaration = function-definition | declaration | asm-statement | ";"  (6.9)
func (p *parser) externalDeclaration() {
	switch {
	case p.At(token.Semicolon):
		p.Doubt(1)
		p.Next()
	case p.At(role.FillerMacro) && p.Peek(p.afterAttributes(0)) == token.EOF: // __END_DECLS
		p.attributes()
	case p.isModifier(0) && (p.Peek(1) == token.EOF || p.isModifier(1) && p.Peek(2) == token.EOF):
		p.Next()
	case p.At(role.Unknown) && p.Peek(1) == token.LParen && p.Peek(p.afterBrackets(1)) == token.Semicolon: // verify (x);
		defer p.Node("declaration")()
		p.Doubt(2)
		p.Next()
		p.macroText()
		p.Next()
	case p.role(0) == role.Assembly:
		p.asmStatement()
	default:
		p.declaration(inFile)
	}
}

func (p *parser) role(n int) role.Role { return role.Of(p.Peek(n)) }

// isName reports whether a token can serve as an identifier.
func isName(kind token.Kind) bool {
	return kind == token.Identifier || kind == role.Variable || kind == role.Unknown
}

func (p *parser) identifier() {
	if !isName(p.Kind()) {
		p.Fail("", token.Identifier)
	}
	p.Next()
}

// memberName is also for tags and labels, which a typedef name does not hide (6.2.3).
func (p *parser) memberName() {
	if !p.Accept(token.TypeName) && !p.Accept(role.CallMacro) {
		p.identifier()
	}
}

// inParentheses = "(" inside ")"
func (p *parser) inParentheses(inside func()) {
	open := p.Expect(token.LParen)
	inside()
	p.Close(token.RParen, open)
}
