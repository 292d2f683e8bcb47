// Package parser holds Ada's grammar, a function for each production or family of them.
// The productions and clause numbers are those of the Ada 2022 manual's Annex P.
package parser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"

	"github.com/tokdump/tokdump/langs/ada/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type parser struct {
	*syntax.Parser
	edition word.Edition
	// allowsBox is set in the call of a procedural iterator, where "<>" is an argument.
	allowsBox bool
	// lastMisplaced is what was said of the item before, which need not be said of a whole row.
	lastMisplaced string
}

// Grammar parses every edition as the latest, so that a newer construct can be named.
var Grammar = &syntax.Grammar{
	Start: func(cursor *syntax.Parser) { newParser(cursor).compilation() },
	Root:  node.Compilation,
	Fragments: map[string]func(*syntax.Parser){
		"expression": func(cursor *syntax.Parser) { newParser(cursor).expression() },
		"statement":  func(cursor *syntax.Parser) { newParser(cursor).statements() },
	},
	Blocks: [][2]token.Kind{{word.Begin, word.End}},
	Never:  []token.Kind{word.Parallel},
	Rare: []token.Kind{
		word.Generic, word.Pragma, word.Null, word.Not, word.Abs, word.Abort, word.Delay, word.Goto, word.Raise, word.Requeue, word.Terminate, word.Accept,
		word.Separate, word.Renames, word.Abstract, word.Aliased, word.Limited, word.Tagged, word.Synchronized, word.Interface, word.Overriding,
		word.Protected, word.Entry, word.Delta, word.Digits, word.At, word.Access, word.All, word.Some, word.Reverse, word.Exit, word.Select, word.Until,
	},
	Slips:   slips,
	Foreign: kit.Foreign("Ada"),
	IsWhole: isWhole,
	Recast:  reclassify,
	Mend:    repairLexical,
}

func newParser(cursor *syntax.Parser) *parser {
	return &parser{Parser: cursor, edition: word.EditionNamed(cursor.Scanner().Dialect())}
}

// isWhole takes a unit's first word and an "end" for the sign.
func isWhole(tokens []token.Token) bool {
	starters := kinds{word.With, word.Procedure, word.Function, word.Package, word.Generic, word.Separate}
	return slices.Contains(starters, tokens[0].Kind) && slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind == word.End })
}

// since rejects the construct at the current token if the edition is older than it.
func (p *parser) since(first word.Edition, what string) { p.sinceAt(first, p.Mark(), what) }

func (p *parser) sinceAt(first word.Edition, at syntax.Mark, what string) {
	if p.edition < first {
		p.RejectAt(at, what+" came with Ada "+first.Year()+"; do without it, or choose --std "+first.Year())
	}
}

// option is Accept for a word that the edition may lack.
func (p *parser) option(keyword token.Kind) bool {
	if p.At(keyword) && word.Edition(keyword) > p.edition {
		p.since(word.EditionOf(keyword), "'"+word.Keywords[keyword-1]+"'")
	}
	return p.Accept(keyword)
}

// compilation = { compilation_unit }  (10.1.1)
func (p *parser) compilation() {
	p.Repeat(func() bool {
		p.pragmas()
		if p.At(token.EOF) {
			return false
		}
		p.Part(role.Declaration, p.compilationUnit)
		return true
	})
}

// compilation_unit = context_clause ( library_item | subunit )  (10.1.1)
// library_item = [ "private" ] library_unit_declaration | library_unit_body | ...
func (p *parser) compilationUnit() {
	start := p.Mark()
	p.Part(role.Heading, p.contextClause)
	switch p.Kind() {
	case word.Separate:
		p.Part(role.Declaration, p.subunit)
	case word.Private:
		p.since(word.Ada95, "a private unit")
		p.Next()
		p.unit(privateLibrary)
	default:
		p.unit(library)
	}
	p.Wrap(start, node.CompilationUnit)
}

func (p *parser) unit(where region) {
	if !p.At(word.Procedure, word.Function, word.Package, word.Generic) && (where != subunits || !p.At(word.Task, word.Protected, word.Overriding, word.Not)) {
		p.Fail("a procedure, function or package", word.Procedure)
	}
	p.declaration(where)
}

// subunit = "separate" "(" parent_unit_name ")" proper_body  (10.1.3)
func (p *parser) subunit() {
	start := p.Expect(word.Separate)
	open := p.Expect(token.LParen)
	p.Part(role.Parent, p.dottedName)
	p.Close(token.RParen, open)
	p.pragmas()
	p.unit(subunits)
	p.Wrap(start, node.Subunit)
}

// context_clause = { with_clause | use_clause }  (10.1.2)
func (p *parser) contextClause() {
	start := p.Mark()
	p.Repeat(func() bool {
		switch {
		case p.At(word.With, word.Limited), p.At(word.Private) && p.Peek(1) == word.With:
			p.withClause()
		case p.At(word.Use):
			p.useClause()
		case p.At(word.Pragma):
			p.pragma()
		default:
			return false
		}
		p.As(role.Declaration)
		return true
	})
	p.Wrap(start, node.ContextClause)
}

// with_clause = [ "limited" ] [ "private" ] "with" library_unit_name { "," library_unit_name } ";"  (10.1.2)
func (p *parser) withClause() {
	defer p.Node(node.WithClause)()
	if !p.At(word.With) {
		p.since(word.Ada2005, "a limited or private with clause")
	}
	p.Accept(word.Limited)
	p.Accept(word.Private)
	p.Expect(word.With)
	p.Separated(token.Comma, func() { p.Part(role.Name, p.dottedName) })
	p.Expect(token.Semicolon)
}

// use_clause = "use" package_name { "," package_name } ";"
// | "use" [ "all" ] "type" subtype_mark { "," subtype_mark } ";"  (8.4)
func (p *parser) useClause() {
	defer p.Node(node.UseClause)()
	p.Expect(word.Use)
	switch {
	case p.At(word.All):
		p.since(word.Ada2012, "'use all type'")
		p.Next()
		p.Expect(word.Type)
		p.Separated(token.Comma, func() { p.Part(role.Type, p.subtypeMark) })
	case p.At(word.Type):
		p.since(word.Ada95, "'use type'")
		p.Next()
		p.Separated(token.Comma, func() { p.Part(role.Type, p.subtypeMark) })
	default:
		p.Separated(token.Comma, func() { p.Part(role.Name, p.dottedName) })
	}
	p.Expect(token.Semicolon)
}

func (p *parser) pragmas() {
	for p.At(word.Pragma) {
		p.Part(role.Attribute, p.pragma)
	}
}

// pragma = "pragma" identifier [ "(" pragma_argument_association { "," ... } ")" ] ";"  (2.8)
func (p *parser) pragma() {
	defer p.Node(node.Pragma)()
	p.Expect(word.Pragma)
	if !p.Accept(word.Interface) { // Ada 83's pragma keeps its name (J.12)
		p.Expect(token.Identifier)
	}
	p.As(role.Name)
	if p.At(token.LParen) {
		p.argumentList(node.PragmaArguments, p.pragmaArgument)
	}
	p.Expect(token.Semicolon)
}

// pragma_argument_association = [ ( identifier | aspect_mark ) "=>" ] ( name | expression )  (2.8)
func (p *parser) pragmaArgument() (isNamed bool) {
	start := p.Mark()
	isNamed = p.At(token.Identifier) && (p.Peek(1) == token.EqualGreater || p.Peek(1) == token.Tick && p.Peek(3) == token.EqualGreater)
	if isNamed {
		p.aspectMark()
		p.Expect(token.EqualGreater)
	}
	if isNamed && isAttributeWord(p.Kind()) {
		p.Next()
	} else {
		p.expression()
	}
	p.As(role.Value)
	p.Wrap(start, node.PragmaArgumentAssociation)
	return isNamed
}

// dottedName is the name of a unit, or any other that has only selectors.
func (p *parser) dottedName() { p.dottedNameEndingIn(func() {}) }

// dottedNameEndingIn calls finish just after the last identifier.
func (p *parser) dottedNameEndingIn(finish func()) {
	start := p.Expect(token.Identifier)
	if !p.At(token.Dot) {
		finish()
	}
	for p.At(token.Dot) {
		p.As(role.Prefix)
		p.Next()
		p.identifier(role.Member)
		if !p.At(token.Dot) {
			finish()
		}
		p.Wrap(start, node.SelectedComponent)
	}
}

// identifier is one that is used, in a role.
func (p *parser) identifier(role string) {
	p.Expect(token.Identifier)
	p.As(role)
}

// newName is a defining_identifier  (3.1).
func (p *parser) newName() {
	p.Expect(token.Identifier)
	p.Declare()
}

// nameAhead returns the dotted name at the current token, and its number of tokens.
// The text is "" if a repair has added any of it.
func (p *parser) nameAhead() (text string, count int) {
	if !p.At(token.Identifier, token.String) {
		return "", 0
	}
	parts := []string{p.Text(0)}
	for count = 1; p.Peek(count) == token.Dot && (p.Peek(count+1) == token.Identifier || p.Peek(count+1) == token.String); count += 2 {
		parts = append(parts, p.Text(count+1))
	}
	for _, part := range parts {
		if part == "" {
			return "", count
		}
	}
	return strings.Join(parts, "."), count
}

// definedName parses the identifier that is being declared, and returns it for endName.
func (p *parser) definedName() string {
	name := p.Text(0)
	p.newName()
	return cmp.Or(name, anyName)
}

// anyName stands for a name that a repair has added, which every name matches.
const anyName = "?"

// endName parses the name that may follow "end". It must repeat that of the construct
// (5.5(5), 6.3(3), 7.1(3)), which is "" if that has none.
func (p *parser) endName(name string) {
	written, count := p.nameAhead()
	switch {
	case count == 0:
	case name == anyName || name != "" && (written == "" || strings.EqualFold(written, name)):
	case written == "" || p.StartsLine(0) || p.Peek(count) != token.Semicolon: // more likely the ";" is missing
		return
	case name == "":
		p.Correct(count, "", "what ends here has no name; remove '"+written+"'")
	default:
		p.Correct(count, name, "this is the end of '"+name+"', not of '"+written+"'; write '"+name+"'")
	}
	for range count {
		p.Next()
	}
}

// end = "end" [ name ] ";"
func (p *parser) end(opener syntax.Mark, name string) {
	p.Close(word.End, opener)
	p.endName(name)
	p.Expect(token.Semicolon)
}
