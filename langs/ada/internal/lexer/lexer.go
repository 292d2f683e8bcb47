// Package lexer is Ada's hand-coded scanner. Read lexer.go first: it switches on a token's
// first character, and calls one small function for each family of tokens. A large
// file takes a short cut past the easy ones, in shortcut.go.
package lexer

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/symtab"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A lexer scans Ada. Each of its rules takes the offset where a token starts,
// emits the token, and returns the offset after it.
type lexer struct {
	scan.Base
	edition word.Edition

	// unclosed has a bit for each kind of foreign comment that no closer follows.
	unclosed      uint8
	noBreakSpaces kit.NoBreakSpaces
}

// New starts a scan.
func New(core *scan.Core) (scan.Lexer, error) {
	e := word.EditionNamed(core.Options.Dialect)
	return withShortCut(&lexer{Base: scan.NewBase(core, word.Keywords[:e], symtab.FoldCase), edition: e}), nil
}

// Fill implements scan.Lexer.
func (l *lexer) Fill() { l.Run(l.token) }

// token scans one lexical element (RM 2.2), chosen by its first character.
func (l *lexer) token(p int) int {
	next := l.Text[p+1]
	switch l.Text[p] {
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		return l.number(p)
	case '"':
		return l.string(p)
	case '%':
		return l.percent(p)
	case '\'':
		return l.apostrophe(p)
	case '-':
		if next == '-' {
			return l.comment(p)
		}
		return l.Emit(token.Minus, p, p+1)
	case '.':
		if kit.IsDigit(next) {
			return l.number(p)
		}
		return l.delimiter(p, token.Dot, '.', token.DotDot)
	case ':':
		return l.delimiter(p, token.Colon, '=', token.ColonEqual)
	case '*':
		return l.delimiter(p, token.Star, '*', token.StarStar)
	case '/':
		if next == '*' || next == '/' {
			return l.foreignComment(p)
		}
		return l.delimiter(p, token.Slash, '=', token.SlashEqual)
	case '=':
		if next == '>' {
			return l.Emit(token.EqualGreater, p, p+2)
		}
		return l.undoubled(p, token.Equal, "Ada writes == as =")
	case '<':
		return l.less(p)
	case '>':
		if next == '=' {
			return l.Emit(token.GreaterEqual, p, p+2)
		}
		return l.delimiter(p, token.Greater, '>', token.GreaterGreater)
	case '&':
		return l.undoubled(p, token.Amp, "Ada writes && as and then")
	case '|':
		return l.undoubled(p, token.Bar, "Ada writes || as or else")
	case '!':
		return l.exclamation(p)
	case '(':
		if next == '*' {
			return l.foreignComment(p)
		}
		return l.Emit(token.LParen, p, p+1)
	case '{':
		return l.foreignComment(p)
	case ')':
		return l.Emit(token.RParen, p, p+1)
	case '+':
		return l.Emit(token.Plus, p, p+1)
	case ',':
		return l.Emit(token.Comma, p, p+1)
	case ';':
		return l.Emit(token.Semicolon, p, p+1)
	case '[':
		return l.newDelimiter(p, token.LBracket)
	case ']':
		return l.newDelimiter(p, token.RBracket)
	case '@':
		return l.newDelimiter(p, token.At)
	}
	if kit.IsNameChar(l.Text[p]) {
		return l.word(p)
	}
	return l.unexpected(p)
}

// delimiter scans a simple delimiter or, if second follows, a compound one.
func (l *lexer) delimiter(p int, simple token.Kind, second byte, compound token.Kind) int {
	if l.Text[p+1] == second {
		return l.Emit(compound, p, p+2)
	}
	return l.Emit(simple, p, p+1)
}

func (l *lexer) less(p int) int {
	switch l.Text[p+1] {
	case '=':
		return l.Emit(token.LessEqual, p, p+2)
	case '>':
		return l.Emit(token.LessGreater, p, p+2)
	}
	return l.delimiter(p, token.Less, '<', token.LessLess)
}

// newDelimiter scans '[', ']' or '@', which came with Ada 2022 (RM 2.2(9/5)).
func (l *lexer) newDelimiter(p int, kind token.Kind) int {
	if l.edition >= word.Ada2022 {
		return l.Emit(kind, p, p+1)
	}
	return l.unexpected(p)
}

// comment scans from "--" to the end of the line (RM 2.7).
func (l *lexer) comment(start int) int { return l.EmitComment(start, l.endOfLine(start)) }

// endOfLine knows that every format effector but the tab ends a line (RM 2.2(2)).
func (l *lexer) endOfLine(p int) int {
	if l.Ordinary {
		return l.Find(p, '\n')
	}
	if i := bytes.IndexFunc(l.Text[p:l.End], isLineEnd); i >= 0 {
		return p + i
	}
	return l.End
}

func isLineEnd(r rune) bool {
	return '\n' <= r && r <= '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}

// isSeparator reports whether r, which is not ASCII, may stand between tokens:
// a space, a line end, or a format character (RM 2.2(3) and 2.2(7.1/3)).
func (l *lexer) isSeparator(r rune) bool {
	return kit.IsNoBreakSpace(r) || l.edition >= word.Ada2005 && (unicode.In(r, unicode.Zs, unicode.Cf) || isLineEnd(r))
}

// unexpected handles the sentinel and all that is not ASCII or not Ada.
func (l *lexer) unexpected(p int) int {
	if p >= l.End {
		return l.EmitEOF()
	}
	switch r, size := l.nameCharacter(p); {
	case isIdentifierStart(r):
		return l.word(p)
	case l.Text[p] >= utf8.RuneSelf && l.isSeparator(r):
		if kit.IsNoBreakSpace(r) {
			l.noBreakSpaces.Warn(l.Core, l.Span(p, p+size))
		}
		return p + size
	case r == '#' && l.startsLine(p):
		return l.preprocessorLine(p)
	case kit.StraightQuote(r) != 0:
		return l.wrongQuote(p)
	}
	return l.illegal(p)
}
