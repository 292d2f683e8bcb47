package kit

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// The quotes that word processors and other keyboards put for straight ones.
const (
	singleQuotes = "‘’‚‛′´＇"
	doubleQuotes = "“”„‟″«»＂"
)

// StraightQuote returns the quote that r is or stands for, or 0.
func StraightQuote(r rune) byte {
	switch {
	case r == '\'' || strings.ContainsRune(singleQuotes, r):
		return '\''
	case r == '"' || strings.ContainsRune(doubleQuotes, r):
		return '"'
	}
	return 0
}

// longestMisquoted keeps a long line of stray quotes from being searched again and again.
const longestMisquoted = 2000

// Misquoted returns the offset after the text that the wrong quote at start opens,
// or start if that is no quote, or nothing on its line closes it. The closer is of
// the same sort if there is one, and the ’ of it’s closes nothing.
func Misquoted(in *scan.Input, start int) int {
	opener, size := utf8.DecodeRune(in.Text[start:])
	sort, other := StraightQuote(opener), start
	for p := start + size; sort != 0 && p < min(in.End, start+longestMisquoted) && in.Text[p] != '\n'; {
		r, size := utf8.DecodeRune(in.Text[p:])
		p += size
		switch closer := StraightQuote(r); {
		case closer == 0 || closer == '\'' && IsLetter(in.Text[p]) && IsLetter(in.Text[p-size-1]):
		case r == '"' && in.Text[p-2] == '\\' && (IsNameChar(in.Text[p]) || in.Text[p] == '"'): // escaped, as in C
		case r == '"' && in.Text[p] == '"': // doubled, as in Ada
			p++
		case closer == sort:
			return p
		case other == start && (opener == '"' || r >= utf8.RuneSelf) && strings.IndexByte(",;)", in.Text[p]) >= 0:
			other = p
		}
	}
	return other
}

// IsMisquoted reports whether a literal starts with a quote that is not straight.
func IsMisquoted(literal []byte) bool {
	r, _ := utf8.DecodeRune(literal)
	return r > '\'' && StraightQuote(r) != 0
}

// BetweenQuotes returns text without its first and last character.
func BetweenQuotes(text []byte) []byte {
	_, first := utf8.DecodeRune(text)
	_, last := utf8.DecodeLastRune(text)
	return text[first : len(text)-last]
}

// KindOfMisquoted is for a language with character literals: ‘a’ is one, and so is ‘\n’.
func KindOfMisquoted(text []byte) token.Kind {
	opener, _ := utf8.DecodeRune(text)
	inside := bytes.TrimPrefix(BetweenQuotes(text), []byte(`\`))
	if StraightQuote(opener) == '\'' && utf8.RuneCount(inside) <= 1 && len(BetweenQuotes(text)) > 0 {
		return token.Char
	}
	return token.String
}

// MisquotedMessage says which quotes text should have had.
func MisquotedMessage(text []byte, right byte) string {
	opener, _ := utf8.DecodeRune(text)
	cause := "curly quotes, as pasted from a slide or word processor"
	if !strings.ContainsRune("‘’‚‛“”„‟", opener) {
		cause = "the wrong quotes"
	}
	return "this text is in " + cause + "; type a straight " + string(right) + " for " + Describe(opener) + " and for its closer"
}

// QuoteOf returns the quote of a string or character literal in Ada and C.
func QuoteOf(kind token.Kind) byte {
	if kind == token.Char {
		return '\''
	}
	return '"'
}

// EndOfRunaway returns where a string that runs to the end of its line was most likely
// meant to close: before the semicolon, and the brackets that the line has opened.
func EndOfRunaway(text []byte, start, end int) int {
	before := text[bytes.LastIndexByte(text[:start], '\n')+1 : start]
	rest := bytes.TrimSuffix(bytes.TrimRight(text[start:end], " \t"), []byte(";"))
	for range bytes.Count(before, []byte("(")) - bytes.Count(before, []byte(")")) {
		rest = bytes.TrimSuffix(rest, []byte(")"))
	}
	return start + len(rest)
}

// Straightened returns a misquoted literal of Ada or C with the quotes that it should have.
func Straightened(text []byte) (literal string, ok bool) {
	if !IsMisquoted(text) || utf8.RuneCount(text) < 2 {
		return "", false
	}
	quote := string(QuoteOf(KindOfMisquoted(text)))
	return quote + string(BetweenQuotes(text)) + quote, true
}
