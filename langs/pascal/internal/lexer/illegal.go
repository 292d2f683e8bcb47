package lexer

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// unexpected handles the sentinel and all that is not ASCII or not Pascal.
func (l *lexer) unexpected(p int) int {
	if p >= l.End {
		return l.endOfSource()
	}
	switch r, size := utf8.DecodeRune(l.Text[p:]); {
	case r == word.EndMark:
		return l.ignoreRest(p)
	case l.isOddBlank(r):
		return p + size
	case kit.IsNoBreakSpace(r):
		l.noBreakSpaces.Warn(l.Core, l.Span(p, p+size))
		return p + size
	case l.has(word.UnicodeNames) && unicode.IsLetter(r):
		return l.word(p)
	}
	if end := kit.Misquoted(&l.Input, p); end > p {
		return l.misquotedString(p, end)
	}
	return l.illegal(p)
}

func (l *lexer) isOddBlank(r rune) bool {
	return r == 0 || r < ' ' && l.has(word.ControlBlanks) || r == '\u3000' && l.has(word.WideBlank)
}

// illegal deletes a run of characters that begin no token.
func (l *lexer) illegal(p int) int {
	return kit.SkipIllegal(l.Core, &l.Input, p, l.isIllegal, l.hint(p))
}

func (l *lexer) isIllegal(p int) bool {
	if kit.Misquoted(&l.Input, p) > p {
		return false
	}
	switch c := l.Text[p]; c {
	case '!', '"', '\\', '`', '}', '~', 0x7F:
		return true
	case '?', '|':
		return !l.has(word.ABCSyntax)
	case '$', '%', '&':
		return !l.startsRadixNumber(p) && !l.startsEscapedWord(p) && !l.startsEscapedNumber(p)
	case '#':
		return !l.startsCharacterCode(p)
	default:
		if c < utf8.RuneSelf {
			return (c < '\t' || '\r' < c && c < ' ') && c != word.EndMark && !l.isOddBlank(rune(c))
		}
	}
	r, _ := utf8.DecodeRune(l.Text[p:])
	return !kit.IsNoBreakSpace(r) && !l.isOddBlank(r) && (!l.has(word.UnicodeNames) || !unicode.IsLetter(r))
}

// hint guesses what the writer of an illegal character meant.
func (l *lexer) hint(p int) string {
	switch c, next := l.Text[p], l.Text[p+1]; {
	case c == '"':
		return "Pascal puts strings in single quotes"
	case c == '}':
		return "no comment is open here"
	case c == '!' && next == '=':
		return "Pascal writes != as <>"
	case c == '&' && next == '&':
		return "Pascal writes && as and"
	case c == '|' && next == '|':
		return "Pascal writes || as or"
	case c == '$' && next == '\'', c == '#' && next == '#':
		return "only PascalABC.NET has this; try --std pabc"
	case c == '$' && kit.DigitValue(next) < 16, c == '#' && kit.IsDigit(next):
		return "hexadecimal numbers and character codes are not in ISO 7185; try --std tp"
	case c == '&' && kit.IsDigit(next), c == '%' && kit.IsDigit(next):
		return "this dialect has no such prefix for numbers; try --std fpc"
	case c == '%':
		return "Pascal writes the remainder as mod"
	case c == '$':
		return "a hexadecimal digit must follow it"
	case c == '#':
		return "a character code must follow it"
	}
	switch r, size := utf8.DecodeRune(l.Text[p:]); {
	case unicode.In(r, unicode.Cyrillic, unicode.Greek) && (kit.IsLetter(l.Text[p+size]) || p > 0 && kit.IsLetter(l.Text[p-1])):
		return "this letter is not Latin, though the rest of the name is; retype it"
	case unicode.IsLetter(r):
		return "only Delphi and PascalABC.NET allow letters beyond ASCII in a name"
	}
	return ""
}

// misquotedString takes "text" or ‘text’ for the string that was meant.
func (l *lexer) misquotedString(start, end int) int {
	l.Emit(token.String, start, end)
	l.Flag(token.Malformed | misquoted)
	message := "Pascal puts strings in single quotes, not double ones; write ' for each \""
	if l.Text[start] != '"' {
		message = kit.MisquotedMessage(l.Text[start:end], '\'')
	}
	l.Core.Error(token.IllegalCharacter, l.Span(start, end), message)
	return end
}

// runawayString closes a string at the end of its line.
func (l *lexer) runawayString(start, end int) int {
	l.Emit(token.String, start, end)
	line := l.Text[bytes.LastIndexByte(l.Text[:start], '\n')+1 : start]
	for i := 1; i+1 < len(line); i++ {
		if line[i] == '\'' && kit.IsLetter(line[i-1]) && kit.IsLetter(line[i+1]) {
			return l.Reject(token.RunawayString, start, end, "the line ends before the closing '; inside a string, write an apostrophe twice, as in 'don''t'")
		}
	}
	l.Flag(token.Malformed)
	kit.RunawayString(l.Core, l.Span(start, end), '\'')
	return end
}
