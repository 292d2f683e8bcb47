// Package parser holds Pascal's grammar, a function for each production. Clause numbers
// are those of ISO 7185; productions without one are from Delphi and Free Pascal.
// Read statement.go first.
package parser

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"

	"github.com/tokdump/tokdump/langs/pascal/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type parser struct {
	*syntax.Parser
	isISO, isDelphi bool
	isABC           bool // PascalABC.NET, whose own productions are in the files abc_*.go
	hasClasses      bool
	isTurbo         bool
	routines        int // whose bodies are open
	angles          int // lists of types in "<" and ">" that are open
	// halfClosed is set when an inner list has taken the ">>" that closes the outer too.
	halfClosed bool
}

// Grammar parses every dialect.
var Grammar = &syntax.Grammar{
	Start: func(cursor *syntax.Parser) { cursor.Repeat(newParser(cursor).module) },
	Fragments: map[string]func(*syntax.Parser){
		"expression": func(cursor *syntax.Parser) { newParser(cursor).expression() },
		"statement":  func(cursor *syntax.Parser) { newParser(cursor).statementSequence(role.Statement) },
	},
	Blocks: [][2]token.Kind{{word.Begin, word.End}},
	Never:  []token.Kind{word.Asm, word.Inline},
	Rare: []token.Kind{
		word.Nil, word.Not, word.Packed, word.Bitpacked, word.Goto, word.Label, word.With, word.File, word.Set, word.String, word.Inherited, word.Raise,
		word.Exports, word.Library, word.Property, word.Operator, word.Threadvar, word.Resourcestring, word.Class, word.Object, word.Interface,
		word.Dispinterface, word.Constructor, word.Destructor, word.Otherwise, word.Initialization, word.Finalization, word.Downto,
		word.Auto, word.Event, word.Lock, word.Match, word.Namespace, word.Sealed, word.Sequence, word.Sizeof, word.Typeof, word.When, word.Where, word.Yield,
	},
	Slips:    slips,
	Macros:   macros,
	Tested:   testedSymbols,
	Foreign:  kit.Foreign("Pascal"),
	Recast:   recastClassWords,
	IsWhole:  isWhole,
	Declines: declines,
	Mend:     repairLexical,
}

func newParser(cursor *syntax.Parser) *parser {
	s := cursor.Scanner()
	return &parser{
		Parser:     cursor,
		isISO:      !s.IsReserved(token.Serial(word.Unit)) && s.Dialect() == "iso7185",
		isTurbo:    s.IsReserved(token.Serial(word.Unit)) && !s.IsReserved(token.Serial(word.Class)) && !s.IsReserved(token.Serial(word.Operator)),
		isABC:      s.Dialect() == "pabc",
		hasClasses: s.IsReserved(token.Serial(word.Class)),
		isDelphi:   s.IsReserved(token.Serial(word.Inline)) && s.IsReserved(token.Serial(word.Class)),
	}
}

// isWhole takes a heading, or a final "end.", for the sign.
func isWhole(tokens []token.Token) bool {
	n := len(tokens)
	if n <= 3 {
		return false
	}
	first := tokens[0].Kind
	return (first == word.Program || first == word.Unit) && tokens[1].Kind == token.Identifier || first == token.HashHash ||
		tokens[n-3].Kind == word.End && tokens[n-2].Kind == token.Dot
}

func declines(s *scan.Scanner) error {
	if name := s.Main().Name; strings.EqualFold(filepath.Ext(name), ".inc") {
		return fmt.Errorf("%s: a fragment is scanned but not parsed; give the file that includes it", name)
	}
	return nil
}

// extension rejects the construct at the current token if the dialect is ISO 7185.
func (p *parser) extension(what string) {
	if p.isISO {
		p.Reject(what + " is an extension, which ISO 7185 does not have; do without it, or choose another --std")
	}
}

func (p *parser) delphiOnly(what string) {
	p.extension(what)
	if !p.isISO && !p.isDelphi && !p.isABC {
		p.Reject(what + " is Delphi's, and this dialect does not have it; declare it before 'begin'")
	}
}

// acceptWord is Accept for words that need not be reserved.
func (p *parser) acceptWord(words ...string) bool {
	if !slices.Contains(words, p.Word(0)) {
		return false
	}
	p.Next()
	return true
}

// module reports whether another follows, as in files that have been joined.
func (p *parser) module() bool {
	switch {
	case p.At(token.HashHash, token.HashHashHash):
		p.abcShortProgram()
	case p.At(word.Unit), p.isABC && p.At(word.Library, word.Namespace):
		p.unit()
	case p.Word(0) == "package" && !p.isISO:
		p.packageFile()
	default:
		p.program()
	}
	return p.At(word.Program, word.Unit, word.Library) && !p.isISO
}

// program = program-heading ";" block "."  (6.10)
func (p *parser) program() {
	start, isLibrary := p.Mark(), p.At(word.Library)
	if p.At(word.Program, word.Library) {
		p.Part(role.Heading, p.programHeading)
		p.Expect(token.Semicolon)
	} else if p.isISO {
		p.Reject("a program without a heading is an extension, which ISO 7185 does not have; begin with 'program Name(input, output);'")
	}
	p.usesClauses()
	block := p.Mark()
	p.declarations(withBodies)
	if !isLibrary || !p.Accept(word.End) {
		p.Part(role.Body, p.compoundStatement)
	}
	p.Wrap(block, node.Block)
	p.As(role.Body)
	p.Expect(token.Dot)
	p.Wrap(start, node.Program)
}

// program-heading = "program" identifier [ "(" identifier-list ")" ]  (6.10)
func (p *parser) programHeading() {
	defer p.Node(node.ProgramHeading)()
	p.Next()
	p.moduleName()
	if open := p.Mark(); p.Accept(token.LParen) {
		p.Separated(token.Comma, func() { p.identifier(role.Parameter) })
		p.Close(token.RParen, open)
	}
	p.hints()
}

// unit = "unit" name ";" "interface" [ uses ] declarations "implementation" [ uses ]
// declarations [ "initialization" statements ] [ "finalization" statements ] "end" "."
func (p *parser) unit() {
	start := p.Mark()
	p.Next()
	p.moduleName()
	p.hints()
	p.Expect(token.Semicolon)
	if p.isABC && !p.At(word.Interface) { // all that it declares is public
		p.usesClauses()
		p.declarations(withBodies)
	} else {
		p.unitPart(word.Interface, node.InterfaceSection, headingsOnly)
		p.unitPart(word.Implementation, node.ImplementationSection, withBodies)
	}
	if p.At(word.Begin) {
		p.Part(role.Body, p.compoundStatement)
	} else {
		p.unitStatements(word.Initialization, node.InitializationSection)
		p.unitStatements(word.Finalization, node.FinalizationSection)
		p.Expect(word.End)
	}
	p.Expect(token.Dot)
	p.Wrap(start, node.Unit)
}

func (p *parser) unitPart(keyword token.Kind, name string, where setting) {
	start := p.Expect(keyword)
	p.usesClauses()
	p.declarations(where)
	p.Wrap(start, name)
	p.As(role.Declaration)
}

func (p *parser) unitStatements(keyword token.Kind, name string) {
	if start := p.Mark(); p.Accept(keyword) {
		p.statementSequence(role.Statement)
		p.Wrap(start, name)
		p.As(role.Body)
	}
}

// package = "package" name ";" { ( "requires" | "contains" ) units ";" } "end" "."
func (p *parser) packageFile() {
	defer p.Node(node.Package)()
	p.Next()
	p.moduleName()
	p.Expect(token.Semicolon)
	for p.acceptWord("requires", "contains") {
		p.unitList()
	}
	p.Expect(word.End)
	p.Expect(token.Dot)
}

// usesClauses parses one at most, but in PascalABC.NET.
func (p *parser) usesClauses() {
	p.Part(role.Declaration, p.usesClause)
	for p.isABC && p.At(word.Uses) {
		p.Part(role.Declaration, p.usesClause)
	}
}

// uses-clause = "uses" name [ "in" string ] { "," name [ "in" string ] } ";"
func (p *parser) usesClause() {
	if p.At(word.Uses) || p.isISO && p.Word(0) == "uses" {
		defer p.Node(node.UsesClause)()
		p.extension("'uses'")
		p.Next()
		p.unitList()
	}
}

func (p *parser) unitList() {
	p.Separated(token.Comma, func() {
		p.qualifiedName()
		if p.Accept(word.In) {
			p.Expect(token.String)
		}
	})
	p.Expect(token.Semicolon)
}

// identifier-list = identifier { "," identifier }  (6.4.2.3)
func (p *parser) identifierList() { p.Separated(token.Comma, p.newName) }

// newName is an identifier at its defining-point  (6.2.2).
func (p *parser) newName() {
	p.Expect(token.Identifier)
	p.Declare()
}

// identifier is one that is used, in a role.
func (p *parser) identifier(role string) {
	p.Expect(token.Identifier)
	p.As(role)
}

func (p *parser) moduleName() {
	p.qualifiedName()
	p.Declare()
}

// qualified-name = identifier { "." identifier }
func (p *parser) qualifiedName() {
	p.Expect(token.Identifier)
	for p.At(token.Dot) {
		p.As(role.Qualifier)
		p.extension("a name with a point")
		p.Next()
		p.memberName()
	}
	p.As(role.Name)
}

// memberName follows a point, where Delphi allows a reserved word.
func (p *parser) memberName() {
	if (p.isDelphi || p.isABC) && p.Kind().IsKeyword() && !p.At(word.End, word.Else, word.Until, word.Begin) {
		p.Next()
	} else {
		p.Expect(token.Identifier)
	}
}

// hints = { "platform" | "deprecated" [ string ] | "library" | "experimental" | "unimplemented" }
func (p *parser) hints() {
	for !p.isISO && !p.isABC && isHint(p.Word(0)) && !p.startsDeclaration() {
		p.Next()
		p.Accept(token.String)
	}
}

func isHint(keyword string) bool {
	return slices.Contains([]string{"platform", "deprecated", "library", "experimental", "unimplemented"}, keyword)
}

// startsDeclaration tells a name that is being declared from a directive.
func (p *parser) startsDeclaration() bool {
	next := p.Peek(1)
	return next == token.Colon || next == token.Comma || next == token.Equal && p.Word(0) != "platform" && p.Word(0) != "deprecated"
}
