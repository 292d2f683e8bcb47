// Package lexer splits C source into preprocessing tokens: translation phases 1
// to 3 of the standard (C17 5.1.1.2, 6.4).
//
// It reports no errors, because whether a token is wrong depends on what becomes
// of it: "09" is fine in a skipped group, or as part of a pasted name. It marks
// doubtful tokens word.Suspect, and package literal judges those that last.
//
// A directive comes out as one token that covers its whole line.
package lexer

import (
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Lexer reads one file, or one directive's line.
type Lexer struct {
	scan.Input
	Comments bool // whether to return the comments that are not suspect

	symbols *symtab.Table
	edition word.Edition

	offset, limit int
	lastEnd       int  // where the last token ended; 0 before the first
	inDirective   bool // so '#' is only an operator
	mayBeSpliced  bool // the token at hand
}

// New returns a lexer that enters names in the given table.
func New(in scan.Input, edition word.Edition, symbols *symtab.Table) Lexer {
	return Lexer{Input: in, symbols: symbols, edition: edition, limit: in.End}
}

// Within returns a lexer for the text between two offsets, in which no
// directive starts.
func (l *Lexer) Within(start, end int) Lexer {
	part := *l
	part.offset, part.limit, part.inDirective, part.Comments = start, end, true, false
	return part
}

// Offset returns the offset at which the lexer will go on.
func (l *Lexer) Offset() int { return l.offset }

// OffsetOf returns the offset of a position in the text.
func (l *Lexer) OffsetOf(pos token.Pos) int { return int(pos - l.Pos(0)) }

// Fill writes tokens into out from index n on, and returns the new count. It
// stops early after EOF or a suspect token, and after a directive if asked to.
func (l *Lexer) Fill(out []token.Token, n int, stopAtDirective bool) int {
	for more := true; more && n < len(out); {
		if out[n] = l.step(); out[n].Kind != 0 {
			n, more = n+1, !endsFill(&out[n], stopAtDirective)
		}
	}
	return n
}

func endsFill(t *token.Token, stopAtDirective bool) bool {
	return t.Flags&word.Suspect != 0 || t.Kind == token.EOF || t.Kind == token.Directive && stopAtDirective
}

// Next returns the next token that is not a comment.
func (l *Lexer) Next() token.Token {
	for {
		if t := l.step(); t.Kind != 0 && t.Kind != token.Comment {
			return t
		}
	}
}

// step scans one token. It returns kind 0 for text that yields none.
func (l *Lexer) step() token.Token {
	start := l.SkipBlanks(l.offset)
	if start >= l.limit {
		return token.Token{Kind: token.EOF, Span: l.Span(l.limit, l.limit)}
	}
	l.mayBeSpliced = false
	t, end := l.token(start)
	t.Span, l.offset = l.Span(start, end), end
	if t.Kind != 0 && l.mayBeSpliced && l.hasSplice(start, end) {
		t.Flags |= token.Spliced
	}
	if t.Kind != 0 && t.Kind != token.Comment {
		l.lastEnd = end
	}
	return t
}

// token scans the token at start, chosen by its first character, and returns
// the offset after it.
func (l *Lexer) token(start int) (token.Token, int) {
	if end := l.spliceEnd(start); end > start {
		return token.Token{}, end
	}
	c, p := l.char(start)
	switch c {
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		return l.number(start)
	case '"', '\'':
		return l.quoted(c, p, 0)
	case '.':
		if next, _ := l.char(p); kit.IsDigit(next) {
			return l.number(start)
		}
	case '/':
		if t, end := l.comment(p); end > p {
			return t, end
		}
	}
	if kit.IsNameChar(c) {
		return l.word(start)
	}
	switch kind, end := l.punctuator(c, p); {
	case kind == token.Hash && !l.inDirective && l.startsLine(start):
		return l.directive(end)
	case kind != 0:
		return token.Token{Kind: kind}, end
	}
	return l.unexpected(start)
}

// unexpected handles all that is not ASCII or not C.
func (l *Lexer) unexpected(start int) (token.Token, int) {
	switch r, size := utf8.DecodeRune(l.Text[start:]); {
	case r == 0:
		return token.Token{}, start + size
	case kit.IsNoBreakSpace(r): // like a comment, it parts tokens, and may deserve a warning
		return token.Token{Kind: token.Comment, Flags: word.Suspect | word.Blank}, start + size
	}
	if end := kit.Misquoted(&l.Input, start); start < end && end <= l.limit {
		return token.Token{Kind: kit.KindOfMisquoted(l.Text[start:end]), Flags: word.Suspect}, end
	}
	if r, _ := l.nameCharacter(start); l.startsName(r) {
		return l.word(start)
	}
	end := start
	for end == start || end < l.limit && l.isStray(end) {
		_, end = l.char(end)
		for !utf8.RuneStart(l.Text[end]) {
			end++
		}
	}
	return token.Token{Kind: word.Stray, Flags: word.Suspect}, end
}

// isOddBlank reports whether r is read as a blank. Compilers ignore a NUL, too.
func isOddBlank(r rune) bool { return r == 0 || kit.IsNoBreakSpace(r) }

func (l *Lexer) isStray(p int) bool {
	if l.spliceEnd(p) > p || kit.Misquoted(&l.Input, p) > p {
		return false
	}
	switch r, _ := l.nameCharacter(p); {
	case l.startsName(r) || isOddBlank(r):
		return false
	case r < ' ':
		return r < '\t' || r > '\r'
	default:
		return r == '@' || r == '`' || r == '\\' || r == '$' || r > '~'
	}
}
