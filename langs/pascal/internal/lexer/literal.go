package lexer

import (
	"bytes"
	"math"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// The value of a literal is worked out only when someone asks for it.

// AppendValue implements scan.Lexer.
func (l *lexer) AppendValue(dst []byte, literal token.Token) ([]byte, bool) {
	text := l.Core.Bytes(literal.Span)
	switch {
	case literal.Flags&misquoted != 0:
		return append(dst, kit.BetweenQuotes(text)...), true
	case literal.Kind == token.String:
		return appendString(dst, text, literal.Flags), true
	case literal.Flags&token.Malformed != 0:
		return dst, false
	case literal.Flags&inAssembler != 0:
		return appendAssemblerNumber(dst, text)
	case literal.Kind == token.Real:
		return kit.AppendReal(dst, text)
	case literal.Flags&decimal != 0:
		return kit.AppendInteger(dst, text, 10)
	}
	return kit.AppendInteger(dst, text, word.RadixOf(text[0]))
}

// Private flags, which tell AppendValue the rules that a literal follows.
const (
	inAssembler token.Flags = 1 << (15 - iota)
	severalLines
	linesEndInCR
	linesLackLF
	misquoted
	decimal // in spite of its ampersand
)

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

func (l *lexer) checkRange(kind token.Kind, start, end int) {
	text := l.Text[start:end]
	warning := ""
	switch {
	case kind == token.Integer && l.startsEscapedNumber(start):
		warning = l.integerWarning(text[1:])
	case kind == token.Integer:
		warning = l.integerWarning(text)
	case l.has(word.ABCSyntax): // .NET has nothing wider than a double
		warning = kit.RealWarning(text)
	default:
		warning = kit.ExtendedWarning(text)
	}
	if warning != "" {
		l.Core.Warn(token.NumberRange, l.Span(start, end), warning)
	}
}

func (l *lexer) integerWarning(text []byte) string {
	base := word.RadixOf(text[0])
	switch value, fits := kit.Uint64(text, base); {
	case !fits && kit.BigInt(text, base) == nil:
		return kit.TooManyDigits
	case l.has(word.NarrowIntegers) && (value > math.MaxUint32 || base == 10 && value > -math.MinInt32):
		return "this number is too large for Turbo Pascal's 32-bit LongInt"
	case !fits:
		return "this number is too large for a 64-bit integer"
	}
	return ""
}
