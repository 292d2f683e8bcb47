// Package parser holds the grammar of C89 to C23 and GNU C, a function for each
// production. Clause numbers are those of C17.
//
// It keeps no scopes: package typedefs has marked the type names already. That is
// what lets repair run any part of it again. What is uncertain about a name, because
// a macro was left unexpanded or a header was not found, is settled in names.go. What
// is legal but unlikely, and so a poor repair, is weighed in doubts.go.
package parser

import (
	"fmt"

	"github.com/tokdump/tokdump/langs/internal/kit"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type parser struct {
	*syntax.Parser
	isC89         bool
	edition       origin // later constructs are rejected
	isInForClause bool   // where the comma operator is at home
}

// Grammar parses C. Like gcc, it takes the constructs of every edition in each,
// as far as that has their keywords; editions.go objects to those that ISO's lack.
var Grammar = &syntax.Grammar{
	Start: func(cursor *syntax.Parser) { newParser(cursor).translationUnit() },
	Root:  node.TranslationUnit,
	Fragments: map[string]func(*syntax.Parser){
		"expression": func(cursor *syntax.Parser) { newParser(cursor).expression() },
		"statement":  func(cursor *syntax.Parser) { newParser(cursor).blockItems() },
	},
	Blocks:   [][2]token.Kind{{token.LBrace, token.RBrace}},
	Never:    neverAdded(),
	Rare:     []token.Kind{word.Goto, word.Sizeof, word.Extern, word.Static, word.Const, word.Union, word.Enum, word.Typedef, word.Do, word.Continue, word.Default},
	Slips:    slips,
	Macros:   macros,
	Foreign:  kit.Foreign("C"),
	IsWhole:  isWhole,
	Recast:   reclassify,
	Declines: declines,
	Mend:     repairLexical,
}

func newParser(cursor *syntax.Parser) *parser {
	return &parser{Parser: cursor, isC89: cursor.Scanner().Dialect() == "c89", edition: strictEdition(cursor.Scanner())}
}

// neverAdded returns the keywords that no beginner forgets.
func neverAdded() []token.Kind {
	words := []token.Kind{word.Auto, word.Register, word.Signed, word.Volatile}
	for later := word.Inline; later <= word.Decimal128; later++ {
		words = append(words, later)
	}
	return words
}

// isWhole takes a file that starts with a declaration and has a function's body.
func isWhole(tokens []token.Token) bool {
	startsWell := tokens[0].Kind.IsName() && category.Of(tokens[0].Kind) != category.Statement
	for i := 1; startsWell && i < len(tokens); i++ {
		if tokens[i-1].Kind == token.RParen && tokens[i].Kind == token.LBrace || tokens[i].Kind == word.Return && tokens[len(tokens)-2].Kind == token.RBrace {
			return true
		}
	}
	return false
}

func declines(s *scan.Scanner) error {
	if s.Options().Raw {
		return fmt.Errorf("%s: C is not parsed under --raw, which leaves its macros and type names unknown", s.Main().Name)
	}
	return nil
}

// translation-unit = { external-declaration }  (6.9)
func (p *parser) translationUnit() {
	p.Repeat(func() bool {
		if p.At(token.EOF) {
			return false
		}
		p.Part(role.Declaration, p.externalDeclaration)
		return true
	})
}

// external-declaration = function-definition | declaration | asm-statement | ";"  (6.9)
func (p *parser) externalDeclaration() {
	switch {
	case p.At(token.Semicolon):
		p.Doubt(emptyStatement)
		p.extension(gnuC, "a ';' that ends no declaration", "remove it")
		p.Next()
	case p.At(category.FillerMacro) && p.Peek(p.afterAttributes(0)) == token.EOF: // __END_DECLS
		p.attributes()
	case p.isModifier(0) && (p.Peek(1) == token.EOF || p.isModifier(1) && p.Peek(2) == token.EOF):
		p.Next()
	case p.At(category.Unknown) && p.Peek(1) == token.LParen && p.Peek(p.afterBrackets(1)) == token.Semicolon: // verify (x);
		defer p.Node(node.Declaration)()
		p.Doubt(macroAsDeclaration)
		p.Next()
		p.macroText()
		p.Next()
	case p.startsOnlyStatement():
		p.Fail("a declaration or a function", 0)
	case p.category(0) == category.Assembly:
		p.asmStatement()
	default:
		p.declaration(inFile)
	}
}

// startsOnlyStatement finds a statement that is not in a function, such as a call with a value for an argument.
func (p *parser) startsOnlyStatement() bool {
	isCall := p.At(token.Identifier) && p.Peek(1) == token.LParen && (p.Peek(2).IsLiteral() || p.Peek(2) == token.Amp)
	return isCall || p.category(0) == category.Statement
}

func (p *parser) category(n int) category.Category { return category.Of(p.Peek(n)) }

// isName reports whether a token can serve as an identifier.
func isName(kind token.Kind) bool {
	return kind == token.Identifier || kind == category.Variable || kind == category.Unknown || kind == category.LostType
}

func (p *parser) identifier() {
	if !isName(p.Kind()) {
		p.Fail("", token.Identifier)
	}
	p.Next()
}

// memberName is also for tags and labels, which a typedef name does not hide (6.2.3).
func (p *parser) memberName() {
	if !p.Accept(token.TypeName) && !p.Accept(category.CallMacro) {
		p.identifier()
	}
}

// inParentheses = "(" inside ")"
func (p *parser) inParentheses(inside func()) {
	open := p.Expect(token.LParen)
	inside()
	p.Close(token.RParen, open)
}

func (p *parser) expressionInParentheses(role string) {
	open := p.Expect(token.LParen)
	p.Part(role, p.expression)
	p.Close(token.RParen, open)
}
