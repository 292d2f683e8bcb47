package lexer

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// string scans a string literal (RM 2.6), between quotation marks or between
// their replacement, percent signs (RM J.2). Inside, that mark is doubled.
func (l *lexer) string(start int) int {
	quote, suspect := l.Text[start], false
	for p := start + 1; ; p++ {
		switch c := l.Text[p]; {
		case c == quote && l.Text[p+1] == quote:
			p++
		case c == quote:
			l.Emit(token.String, start, p+1)
			if suspect {
				l.checkString(start+1, p)
			}
			return p + 1
		case c == '\n' || p >= l.End:
			l.Emit(token.String, start, p)
			l.Flag(token.Malformed)
			kit.RunawayString(l.Core, l.Span(start, p), quote)
			return p
		case c == '[' && l.Text[p+1] == '"':
			_, size := bracketed(l.Text[p:])
			p += max(size-1, 0)
		case c < ' ' || c > '~' || c == '"':
			suspect = true
		}
	}
}

// checkString reports the first character that may not stand in a string.
func (l *lexer) checkString(p, end int) {
	percent := l.Text[end] == '%'
	for p < end {
		r, size := utf8.DecodeRune(l.Text[p:])
		fault := l.characterFault(r)
		if r == '"' && percent {
			fault = `a string between percent signs may not hold a quotation mark; use "..." and double it`
		}
		if _, coded := bracketed(l.Text[p:]); coded > 0 {
			size = coded
		}
		if fault != "" {
			l.Reject(token.BadString, p, p+size, fault)
			return
		}
		p += size
	}
}

// characterFault says why r may not stand in a literal, which holds graphic
// characters only (RM 2.1(14), 2.5), or returns "".
func (l *lexer) characterFault(r rune) string {
	switch {
	case r == '\t':
		return "a literal may not hold a tab; use ASCII.HT"
	case unicode.In(r, unicode.Cc, unicode.Co) || isLineEnd(r) || r&0xFFFE == 0xFFFE:
		return "a literal may not hold the control character " + kit.Describe(r) + "; use Character'Val"
	case r >= utf8.RuneSelf && l.edition == word.Ada83:
		return "Ada 83 allows only ASCII in a literal, not " + kit.Describe(r)
	}
	return ""
}

// bracketed decodes GNAT's notation for any character, such as ["03C0"], with 2,
// 4, 6 or 8 digits. The size is 0 if text does not begin with it.
func bracketed(text []byte) (r rune, size int) {
	if !bytes.HasPrefix(text, []byte(`["`)) {
		return 0, 0
	}
	digits := 0
	for digits < 8 && 2+digits < len(text) && kit.DigitValue(text[2+digits]) < 16 {
		digits++
	}
	if digits == 0 || digits%2 != 0 || !bytes.HasPrefix(text[2+digits:], []byte(`"]`)) {
		return 0, 0
	}
	code, _ := kit.Uint64(text[2:2+digits], 16)
	return rune(min(code, unicode.MaxRune+1)), digits + 4
}

func appendString(dst, text []byte) []byte {
	quote := text[0]
	for p := 1; p < len(text); p++ {
		switch r, size := bracketed(text[p:]); {
		case size > 0:
			dst = utf8.AppendRune(dst, r)
			p += size - 1
		case text[p] != quote:
			dst = append(dst, text[p])
		case p+1 < len(text):
			dst = append(dst, quote)
			p++
		}
	}
	return dst
}
