package lexer

import (
	"fmt"
	"unicode"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

func (l *lexer) stringOrIllegal(p int) int {
	if l.Text[p] == '#' && !l.startsCharacterCode(p) {
		return l.illegal(p)
	}
	if l.has(word.LongStrings) {
		if quotes := l.longStringOpener(p); quotes > 0 {
			return l.longString(p, quotes)
		}
	}
	return l.string(p)
}

// string scans pieces that touch one another, such as 'Done'#13^J, as one
// token. A doubled quote needs no rule here: it is two pieces that touch.
func (l *lexer) string(start int) int {
	p, badCode := start, token.Span{}
	for {
		switch c := l.Text[p]; {
		case c == '\'':
			p = l.closingQuote(p, '\'')
			if l.Text[p] != '\'' {
				return l.runawayString(start, p)
			}
			p++
		case c == '#' && l.startsCharacterCode(p):
			end := l.endOfCharacterCode(p)
			if characterCode(l.Text[p:end]) > unicode.MaxRune && badCode.Len == 0 {
				badCode = l.Span(p, end)
			}
			p = end
		case c == '^' && l.startsControlCharacter(p):
			p += 2
		default:
			return l.finishString(start, p, badCode)
		}
	}
}

// closingQuote returns the offset of the quote that closes the one at p, or
// else of the line's end.
func (l *lexer) closingQuote(p int, quote byte) int {
	for p++; p < l.End && l.Text[p] != quote && l.Text[p] != '\n'; p++ {
	}
	return p
}

func (l *lexer) finishString(start, end int, badCode token.Span) int {
	l.Emit(token.String, start, end)
	switch {
	case badCode.Len > 0:
		l.Flag(token.Malformed)
		l.Core.Error(token.BadString, badCode, codeFault(l.Core.Bytes(badCode)))
	case l.has(word.ISORules) && end-start == 2: // 6.1.7
		l.Reject(token.BadString, start, end, "ISO 7185 has no empty string; it needs at least one character")
	}
	return end
}

func (l *lexer) startsCharacterCode(p int) bool {
	return l.has(word.HexAndCodes) && (kit.IsDigit(l.Text[p+1]) || l.startsRadixNumber(p+1))
}

func (l *lexer) endOfCharacterCode(p int) int {
	return l.digits(p+2, max(word.RadixOf(l.Text[p+1]), 10))
}

// characterCode returns the number in "#13" or "#$0D", or more than any
// character's if a digit is wrong for the base.
func characterCode(piece []byte) uint64 {
	if wrongDigit(piece) != 0 {
		return unicode.MaxRune + 1
	}
	code, _ := kit.Uint64(piece, word.RadixOf(piece[1]))
	return code
}

// wrongDigit returns the first digit of a code that its base lacks, or 0.
func wrongDigit(piece []byte) byte {
	for _, c := range piece {
		if kit.IsDigit(c) && kit.DigitValue(c) >= word.RadixOf(piece[1]) {
			return c
		}
	}
	return 0
}

func codeFault(piece []byte) string {
	if c := wrongDigit(piece); c != 0 {
		return fmt.Sprintf("%c is not a digit in base %d", c, word.RadixOf(piece[1]))
	}
	return "no character has this code; the highest is #$10FFFF"
}

// startsControlCharacter reports whether the '^' at p is spelled like ^M or ^[.
func (l *lexer) startsControlCharacter(p int) bool {
	c := l.Text[p+1]
	startsName := (kit.IsLetter(c) || c == '_') && kit.IsNameChar(l.Text[p+2])
	return l.has(word.ControlCharacters) && ' ' <= c && c <= '~' && !startsName
}
