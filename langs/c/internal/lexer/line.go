package lexer

import (
	"bytes"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// comment scans a comment (C17 6.4.9) from just after its '/'. If none starts
// there, it returns p.
func (l *Lexer) comment(p int) (token.Token, int) {
	var t token.Token
	switch c, body := l.char(p); {
	case c == '*':
		var inner int
		var closed bool
		if p, inner, closed = l.blockCommentEnd(body); inner != 0 || !closed {
			t.Flags = word.Suspect
		}
	case c == '/' && l.edition.Year >= 1999:
		p = l.lineCommentEnd(body)
	}
	if l.Comments || t.Flags != 0 {
		t.Kind = token.Comment
	}
	return t, p
}

// blockCommentEnd jumps from one '/' to the next, since those are rarer than
// stars. It also returns the offset of the first "/*" inside, or 0.
func (l *Lexer) blockCommentEnd(body int) (end, inner int, closed bool) {
	l.mayBeSpliced = true // a jump could pass over one
	for p := l.Find(body, '/'); p < l.End; p = l.Find(p+1, '/') {
		last := p - 1
		for last > body && l.Text[last] == '\n' && l.spliceBefore(last) >= body {
			last = l.spliceBefore(last) - 1
		}
		if last >= body && l.Text[last] == '*' {
			return p + 1, inner, true
		}
		if inner == 0 && l.Text[p+1] == '*' && l.Text[p+2] != '/' {
			inner = p
		}
	}
	return l.End, inner, false
}

// spliceBefore returns where the splice starts that the line end at p belongs
// to, or -1.
func (l *Lexer) spliceBefore(p int) int {
	for p--; p >= 0 && (l.Text[p] == ' ' || l.Text[p] == '\t'); p-- {
	}
	switch {
	case p >= 0 && l.Text[p] == '\\':
		return p
	case p >= 2 && l.Text[p] == '/' && l.spliceEnd(p-2) > p:
		return p - 2
	}
	return -1
}

// lineCommentEnd returns the offset of the first line end that is not spliced.
func (l *Lexer) lineCommentEnd(p int) int {
	for p = l.Find(p, '\n'); p < l.End && l.spliceBefore(p) >= 0; p = l.Find(p+1, '\n') {
		l.mayBeSpliced = true
	}
	return p
}

// A CommentFault is what makes a comment suspect.
type CommentFault struct {
	Opener  token.Span
	Inner   token.Pos // another opener inside, if any
	Closed  bool
	IsBlank bool // it is no comment, but a no-break space
}

// Faults returns the suspect comments in a comment or directive token.
func (l *Lexer) Faults(t token.Token) []CommentFault {
	var faults []CommentFault
	part := l.Within(l.OffsetOf(t.Pos), l.OffsetOf(t.End()))
	for p := part.offset; p < part.limit; {
		piece, end := part.linePiece(p)
		if piece.Flags&word.Blank != 0 {
			faults = append(faults, CommentFault{Opener: l.Span(p, end), Closed: true, IsBlank: true})
		} else if piece.Kind == token.Comment {
			_, body := l.char(p + 1)
			_, inner, closed := l.blockCommentEnd(body)
			faults = append(faults, CommentFault{l.Span(p, body), l.Pos(inner), closed, false})
		}
		p = end
	}
	return faults
}

// directive scans the rest of a directive's line, less the blanks at its end.
func (l *Lexer) directive(p int) (token.Token, int) {
	end, flags := l.lineEnd(p)
	for end > p && (l.Text[end-1] == ' ' || l.Text[end-1] == '\t') {
		end--
	}
	return token.Token{Kind: token.Directive, Flags: flags}, end
}

// lineEnd returns the end of the logical line that p is on: splices and
// comments carry it over line ends. The flags say if a comment was suspect.
func (l *Lexer) lineEnd(p int) (int, token.Flags) {
	var flags token.Flags
	for end := l.lineCommentEnd(p); ; end = l.lineCommentEnd(p) {
		if l.Ordinary && bytes.IndexByte(l.Text[p:end], '/') < 0 {
			return end, flags
		}
		for p < end {
			var piece token.Token
			if piece, p = l.linePiece(p); piece.Kind == token.Comment {
				flags |= piece.Flags & word.Suspect
			}
		}
		if p == end {
			return end, flags
		}
	}
}

// linePiece passes over a comment, a literal, which could hide the start of
// one, or a run of other text. It enters no names.
func (l *Lexer) linePiece(start int) (token.Token, int) {
	if end := l.spliceEnd(start); end > start {
		return token.Token{}, end
	}
	switch c, p := l.char(start); {
	case c == '"' || c == '\'':
		return l.quoted(c, p, 0)
	case c == '/':
		return l.comment(p)
	case c >= utf8.RuneSelf && l.isNoBreakSpace(start):
		return l.unexpected(start)
	case c-'0' < 10 && l.edition.Year >= 2023: // 1'000 opens no character constant
		return l.number(start)
	default:
		return token.Token{}, max(l.SkipName(start), p)
	}
}

func (l *Lexer) isNoBreakSpace(p int) bool {
	r, _ := utf8.DecodeRune(l.Text[p:])
	return kit.IsNoBreakSpace(r)
}

// skipGap passes over the blanks, splices and comments at p. It reports whether
// a line ended among them; one that ends inside a comment does not count.
func (l *Lexer) skipGap(p int) (end int, newLine bool) {
	for p < l.End {
		next := max(l.SkipBlanks(p), l.spliceEnd(p))
		switch r, size := utf8.DecodeRune(l.Text[p:]); {
		case next > p:
			newLine = newLine || r <= ' ' && bytes.IndexByte(l.Text[p:next], '\n') >= 0
		case r == '/':
			if _, next = l.comment(p + 1); next == p+1 {
				return p, newLine
			}
		case isOddBlank(r):
			next = p + size
		default:
			return p, newLine
		}
		p = next
	}
	return l.End, newLine
}

// startsLine reports whether the token at p is the first on its line.
func (l *Lexer) startsLine(p int) bool {
	if l.lastEnd == 0 || l.Text[p-1] == '\n' && l.spliceBefore(p-1) < 0 {
		return true
	}
	_, newLine := l.skipGap(l.lastEnd)
	return newLine
}

// NextIsParen reports whether the next token is '(', without scanning it.
func (l *Lexer) NextIsParen() bool {
	p, _ := l.skipGap(l.offset)
	return l.Text[p] == '('
}

// SkipGap returns the offset of the first token at or after p.
func (l *Lexer) SkipGap(p int) int {
	p, _ = l.skipGap(p)
	return min(p, l.limit)
}

// SkipToDirective passes over the lines of a skipped group, and returns the next
// directive, EOF, or a comment that runs to the end of the file.
func (l *Lexer) SkipToDirective() token.Token {
	for p := l.offset; ; {
		start, _ := l.skipGap(p)
		if start == l.End {
			return l.lastComment(p)
		}
		if c, next := l.char(start); c == '#' || c == '%' {
			if kind, _ := l.punctuator(c, next); kind == token.Hash {
				l.offset, l.lastEnd = start, 0
				return l.step()
			}
		}
		if p, _ = l.lineEnd(start); p == l.End {
			return l.lastComment(start)
		}
	}
}

// lastComment ends the file, of which only one line is left from p.
func (l *Lexer) lastComment(p int) token.Token {
	l.offset = l.End
	faults := l.Faults(token.Token{Span: l.Span(p, l.End)})
	if n := len(faults); n > 0 && !faults[n-1].Closed {
		return token.Token{Kind: token.Comment, Flags: word.Suspect, Span: l.Span(l.OffsetOf(faults[n-1].Opener.Pos), l.End)}
	}
	return l.step()
}
