package pascal

import (
	"bytes"
	"fmt"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

func (l *lexer) stringOrIllegal(p int) int {
	if l.Text[p] == '#' && !l.startsCharacterCode(p) {
		return l.illegal(p)
	}
	if l.Text[p+1] == '\'' && l.has(longStrings) {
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

func (l *lexer) runawayString(start, end int) int {
	l.emit(token.String, start, end)
	l.flag(token.Malformed)
	kit.RunawayString(l.core, l.Span(start, end), '\'')
	return end
}

func (l *lexer) finishString(start, end int, badCode token.Span) int {
	l.emit(token.String, start, end)
	switch {
	case badCode.Len > 0:
		l.flag(token.Malformed)
		l.core.Error(token.BadString, badCode, codeFault(l.core.Bytes(badCode)))
	case l.has(isoRules) && end-start == 2: // 6.1.7
		l.flag(token.Malformed)
		l.core.Error(token.BadString, l.Span(start, end), "ISO 7185 has no empty string; it needs at least one character")
	}
	return end
}

func (l *lexer) startsCharacterCode(p int) bool {
	return l.has(hexAndCodes) && (kit.IsDigit(l.Text[p+1]) || l.startsRadixNumber(p+1))
}

func (l *lexer) endOfCharacterCode(p int) int {
	return l.digits(p+2, max(radixOf(l.Text[p+1]), 10))
}

// characterCode returns the number in "#13" or "#$0D", or more than any
// character's if a digit is wrong for the base.
func characterCode(piece []byte) uint64 {
	if wrongDigit(piece) != 0 {
		return unicode.MaxRune + 1
	}
	code, _ := kit.Uint64(piece, radixOf(piece[1]))
	return code
}

// wrongDigit returns the first digit of a code that its base lacks, or 0.
func wrongDigit(piece []byte) byte {
	for _, c := range piece {
		if kit.IsDigit(c) && kit.DigitValue(c) >= radixOf(piece[1]) {
			return c
		}
	}
	return 0
}

func codeFault(piece []byte) string {
	if c := wrongDigit(piece); c != 0 {
		return fmt.Sprintf("%c is not a digit in base %d", c, radixOf(piece[1]))
	}
	return "no character has this code; the highest is #$10FFFF"
}

// startsControlCharacter reports whether the '^' at p is spelled like ^M or ^[.
func (l *lexer) startsControlCharacter(p int) bool {
	c := l.Text[p+1]
	startsName := (kit.IsLetter(c) || c == '_') && kit.IsNameChar(l.Text[p+2])
	return l.has(controlCharacters) && ' ' <= c && c <= '~' && !startsName
}

// misquotedString takes "text" or ‘text’ for the string that was meant.
func (l *lexer) misquotedString(start, end int) int {
	l.emit(token.String, start, end)
	l.flag(token.Malformed | misquoted)
	message := "Pascal puts strings in single quotes, not double ones; write ' for each \""
	if l.Text[start] != '"' {
		message = kit.MisquotedMessage(l.Text[start:end], '\'')
	}
	l.core.Error(token.IllegalCharacter, l.Span(start, end), message)
	return end
}

// appendString decodes a string token.
func appendString(dst, text []byte, flags token.Flags) []byte {
	if flags&severalLines != 0 {
		return appendLongString(dst, text, flags)
	}
	for text = bytes.TrimPrefix(text, []byte("$")); len(text) > 0; {
		switch text[0] {
		case '#':
			dst, text = appendCharacterCodes(dst, text)
		case '^':
			dst, text = append(dst, byte(unicode.ToUpper(rune(text[1])))^0x40), text[2:]
		default:
			quote := text[:1]
			var piece []byte
			piece, text, _ = bytes.Cut(text[1:], quote)
			dst = append(dst, piece...)
			if bytes.HasPrefix(text, quote) {
				dst = append(dst, quote...)
			}
		}
	}
	return dst
}

// appendCharacterCodes decodes the code that text begins with, or two if they
// are the halves of a UTF-16 surrogate pair, and returns the rest of text.
func appendCharacterCodes(dst, text []byte) (value, rest []byte) {
	r, rest := cutCharacterCode(text)
	if utf16.IsSurrogate(r) && len(rest) > 0 && rest[0] == '#' {
		low, after := cutCharacterCode(rest)
		if whole := utf16.DecodeRune(r, low); whole != utf8.RuneError {
			r, rest = whole, after
		}
	}
	return utf8.AppendRune(dst, r), rest
}

func cutCharacterCode(text []byte) (rune, []byte) {
	end := 2
	for end < len(text) && kit.IsNameChar(text[end]) {
		end++
	}
	return rune(min(characterCode(text[:end]), unicode.MaxRune+1)), text[end:]
}
