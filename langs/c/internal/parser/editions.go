package parser

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// The grammar takes the constructs of every edition. Under --std c89 to c17 it also
// names those that the edition lacks, as gcc -pedantic-errors does.

// An origin is the year of the edition that brought a construct.
type origin int

const (
	c99  origin = 1999
	c11  origin = 2011
	c23  origin = 2023
	gnuC origin = 9999 // which no edition has reached
)

// strictEdition returns the edition that a file is held to, or gnuC for none. One
// that says __extension__ leaves the standard on purpose.
func strictEdition(s *scan.Scanner) origin {
	edition, isNamed := word.Editions[s.Dialect()]
	if !isNamed || edition.GNU || origin(edition.Year) >= c23 || s.Symbols().Lookup("__extension__") != 0 {
		return gnuC
	}
	return origin(edition.Year)
}

// extension rejects the construct at the current token, if the edition lacks it.
func (p *parser) extension(from origin, what, instead string) {
	if p.edition < from {
		p.extensionAt(p.Mark(), from, what, instead)
	}
}

func (p *parser) extensionIf(isSo bool, from origin, what, instead string) {
	if isSo {
		p.extension(from, what, instead)
	}
}

func (p *parser) extensionAt(at syntax.Mark, from origin, what, instead string) {
	switch {
	case p.edition >= from:
	case from == gnuC:
		p.RejectAt(at, what+" is an extension of GNU C; "+instead+", or choose --std gnu17")
	default:
		p.RejectAt(at, fmt.Sprintf("%s came with C%d; %s, or choose --std c%[2]d", what, from%100, instead))
	}
}

// A blockOrder follows a block's items, since C89 wants its declarations first.
type blockOrder struct{ isAfterStatement bool }

// checkOrder is for the item at the current token. It tells of a run of declarations once.
func (p *parser) checkOrder(order *blockOrder) {
	switch {
	case p.edition >= c99:
	case p.startsDeclaration():
		p.extensionIf(order.isAfterStatement, c99, "a declaration after a statement", "move it to the start of the block")
		order.isAfterStatement = false
	default:
		order.isAfterStatement = order.isAfterStatement || !p.mayBeMacro(0) && !p.mayBeMacro(-1) && !p.At(word.GNULabel)
	}
}

// mayBeMacro reports whether the token n ahead may stand for text that the scan has not seen.
func (p *parser) mayBeMacro(n int) bool {
	return slices.Contains([]token.Kind{
		category.FillerMacro, category.AttributeMacro, category.TypeMacro, category.CallMacro, category.Unknown,
	}, p.Peek(n))
}

// checkImplicitInt is for a declaration with no type, whose declarator starts at the current token.
func (p *parser) checkImplicitInt() {
	if p.edition < c99 || p.edition == gnuC || !p.At(token.Identifier, category.Variable) || p.mayBeMacro(-1) {
		return
	}
	isAfterStorage := slices.Contains([]token.Kind{word.Static, word.Extern, word.Register, word.Auto, word.Const}, p.Peek(-1))
	if p.Peek(1) == token.LParen || isAfterStorage && !p.precedesDeclarator(0) { // not: static flaot x;
		p.Reject("since C99 a declaration must name its type; write the type, or choose --std c89")
	}
}

// checkArraySize is for what follows a declarator's "[".
func (p *parser) checkArraySize() {
	switch {
	case p.edition == gnuC:
	case p.category(0) == category.Qualifier:
		p.extension(c99, "a qualifier or 'static' inside '[ ]'", "remove it")
	case p.At(token.Star) && p.Peek(1) == token.RBracket:
		p.extension(c99, "'[*]'", "write '[]'")
	case p.Text(0) == "0" && p.Peek(1) == token.RBracket:
		p.extension(gnuC, "an array of size 0", "give it an element")
	}
}
