// Package token defines what a scanner hands to a parser: tokens, their kinds
// and classes, positions, and diagnostics. It depends on no other package of
// this module.
package token

import "strconv"

// A Token is a small value with no pointers. Its text, value, line and column
// are not stored: the scanner that made it works them out when asked.
type Token struct {
	Kind  Kind
	Flags Flags
	// Serial is the symbol-table number of a keyword, identifier or type name.
	Serial Serial
	Span
}

// A Span says where a token stands and where its text is written. The two
// differ only for a token that a macro produced.
type Span struct {
	Pos     Pos    // where the token stands
	TextPos Pos    // where its text is written
	Len     uint32 // bytes of text
}

// End returns the position just after the text.
func (s Span) End() Pos { return s.TextPos + Pos(s.Len) }

// Class returns the broad family of the token.
func (t Token) Class() Class { return t.Kind.Class() }

// A Serial numbers a name in the symbol table. Serials run from 1 without
// gaps; 0 means "no name".
type Serial uint32

// Flags are facts about how a token was written.
type Flags uint16

// Bits above these are private to the scanner that made the token.
const (
	// FromMacro marks a token that a macro produced.
	FromMacro Flags = 1 << iota
	// Malformed marks a token that breaks a rule; a diagnostic says which.
	Malformed
	// Spliced marks a token whose text is broken across lines by a backslash.
	Spliced
)

// A Pos is a place in the input as one integer: every file that a scanner
// enters gets a range of its own. The scanner turns it into a [Position].
type Pos uint32

// NoPos is no place at all.
const NoPos Pos = 0

// A Position is a place as people name it. Lines and columns count from 1; a
// column counts characters, and a tab is one.
type Position struct {
	File string
	Line int
	Col  int
}

// String returns "file:line:col".
func (p Position) String() string {
	return p.File + ":" + strconv.Itoa(p.Line) + ":" + strconv.Itoa(p.Col)
}
