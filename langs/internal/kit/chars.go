// Package kit holds the parts that the hand-coded scanners have in common:
// character tests, recovery from illegal characters, the values of numbers,
// the stack of conditionals, and the search for included files. It also has
// the repairs that their parsers share.
package kit

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// IsDigit reports whether c is a decimal digit.
func IsDigit(c byte) bool { return c-'0' < 10 }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return (c|0x20)-'a' < 26 }

// IsNameChar reports whether c is an ASCII letter, digit or underscore.
func IsNameChar(c byte) bool { return IsLetter(c) || IsDigit(c) || c == '_' }

// DigitValue returns the value of a digit, with the letters as 10 to 35. For
// any other byte it returns a number that is too large for every base.
func DigitValue(c byte) int {
	switch {
	case IsDigit(c):
		return int(c - '0')
	case IsLetter(c):
		return int(c|0x20-'a') + 10
	}
	return 99
}

// SkipIllegal deletes the character at start and the illegal ones that follow
// it, as one error, and returns the offset after them. The hint, if any,
// replaces the general advice about the first character.
func SkipIllegal(core *scan.Core, in *scan.Input, start int, isIllegal func(p int) bool, hint string) int {
	first, size := utf8.DecodeRune(in.Text[start:])
	p := start + size
	for p < in.End && isIllegal(p) {
		_, size = utf8.DecodeRune(in.Text[p:])
		p += size
	}
	core.Error(token.IllegalCharacter, in.Span(start, p), IllegalMessage(first, utf8.RuneCount(in.Text[start:p]), hint))
	return p
}

// IllegalMessage describes a run of count illegal characters.
func IllegalMessage(first rune, count int, hint string) string {
	message := "illegal character " + Describe(first)
	if count > 1 {
		message = fmt.Sprintf("%d illegal characters, starting with %s", count, Describe(first))
	}
	if hint == "" {
		hint = adviceOn(first)
	}
	if hint == "" {
		return message
	}
	return message + ": " + hint
}

// Describe names a character so that it can be recognised even if it is
// invisible, or looks like another.
func Describe(r rune) string {
	switch {
	case !unicode.IsGraphic(r) || unicode.IsSpace(r) || unicode.IsMark(r):
		return fmt.Sprintf("U+%04X", r)
	case r == '\'':
		return `"'"`
	case r < utf8.RuneSelf:
		return "'" + string(r) + "'"
	}
	return fmt.Sprintf("'%c' (U+%04X)", r, r)
}

func adviceOn(r rune) string {
	switch r {
	case '‘', '’', '‚', '′', '´':
		return "a curly quote, as pasted from a slide or word processor; type a straight ' instead"
	case '“', '”', '„', '″':
		return `a curly quote, as pasted from a slide or word processor; type a straight " instead`
	case '‐', '‑', '–', '—', '−':
		return "a typographic dash, as pasted from a slide or word processor; type - instead"
	case '…':
		return "a typographic ellipsis; type the dots one by one"
	case '≤':
		return "type <= instead"
	case '≥':
		return "type >= instead"
	case '×':
		return "type * instead"
	case '\u037E':
		return "a Greek question mark; type ; instead"
	case utf8.RuneError:
		return "it stands for bytes that are not valid in the file's encoding; name the right one with --encoding"
	}
	switch {
	case '！' <= r && r <= '～':
		return fmt.Sprintf("a full-width form; type %c instead", r-'！'+'!')
	case unicode.IsSpace(r):
		return "an unusual blank; type a space instead"
	case !unicode.IsGraphic(r):
		return "it is invisible; delete it"
	}
	return ""
}

// Excerpt shortens text that a message quotes.
func Excerpt(text []byte) string {
	const most = 60
	if len(text) <= most {
		return string(text)
	}
	end := most
	for end > 0 && !utf8.RuneStart(text[end]) {
		end--
	}
	return string(text[:end]) + "..."
}
