package literal

import (
	"bytes"
	"fmt"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Quoted is a string literal or a character constant, decoded.
type Quoted struct {
	Prefix []byte
	Bits   int      // in one unit: 8, 16 or 32
	Units  []uint32 // UTF-8, UTF-16 or UTF-32, as far as escapes allow

	Fault                string // the first mistake, or ""
	problem              token.Problem
	faultStart, faultEnd int

	quote byte
}

// ParseQuoted decodes a literal, which may lack its closing quote. It keeps the
// units in buffer, if they fit. Those of a narrow character constant are in the
// file's own code page or, if file is nil, in UTF-8.
func ParseQuoted(buffer []uint32, text []byte, edition word.Edition, file *scan.File) Quoted {
	if kit.IsMisquoted(text) {
		return parseMisquoted(buffer, text, edition)
	}
	open := bytes.IndexAny(text, `"'`)
	q := Quoted{Prefix: text[:open], Bits: 8, Units: buffer[:0], quote: text[open]}
	switch string(q.Prefix) {
	case "u":
		q.Bits = 16
	case "U", "L":
		q.Bits = 32
	}
	switch q = q.read(text, open+1, edition, file); {
	case q.quote == '"':
	case len(q.Units) == 0:
		q = q.fail(token.BadChar, 0, len(text), `a character constant cannot be empty; the quote itself is written '\''`)
	case len(q.Units) > 1 && open > 0 && text[0] != 'L':
		q = q.fail(token.BadChar, 0, len(text), fmt.Sprintf("a constant with this prefix must be one character of %d bits", q.Bits))
	}
	return q
}

// parseMisquoted decodes “text” as the literal that was meant.
func parseMisquoted(buffer []uint32, text []byte, edition word.Edition) Quoted {
	q := Quoted{Bits: 8, Units: buffer[:0]}
	q = q.fail(token.IllegalCharacter, 0, len(text), kit.MisquotedMessage(text, kit.QuoteOf(kit.KindOfMisquoted(text))))
	return q.read(kit.BetweenQuotes(text), 0, edition, nil)
}

// read decodes the characters from p up to the closing quote.
func (q Quoted) read(text []byte, p int, edition word.Edition, file *scan.File) Quoted {
	for p < len(text) && text[p] != q.quote {
		r, size := utf8.DecodeRune(text[p:])
		switch {
		case r == '\\' && p+1 < len(text):
			q, p = q.escape(text, p, edition)
			continue
		case r >= utf8.RuneSelf && q.quote == '\'' && q.Bits == 8 && file != nil && file.Encode(r) != nil:
			for _, c := range file.Encode(r) {
				q.Units = append(q.Units, uint32(c))
			}
		default:
			q.Units = appendUnits(q.Units, r, q.Bits)
		}
		p += size
	}
	return q
}

func (q Quoted) fail(problem token.Problem, start, end int, why string) Quoted {
	if q.Fault == "" {
		q.Fault, q.problem, q.faultStart, q.faultEnd = why, problem, start, end
	}
	return q
}

func appendUnits(units []uint32, r rune, bits int) []uint32 {
	switch {
	case bits == 8 && r >= utf8.RuneSelf:
		var encoded [utf8.UTFMax]byte
		for _, c := range utf8.AppendRune(encoded[:0], r) {
			units = append(units, uint32(c))
		}
		return units
	case bits == 16 && r > 0xFFFF:
		high, low := utf16.EncodeRune(r)
		return append(units, uint32(high), uint32(low))
	}
	return append(units, uint32(r))
}

var (
	simpleEscapes = [256]byte{
		'\'': '\'', '"': '"', '?': '?', '\\': '\\', 'a': '\a', 'b': '\b', 'f': '\f', 'n': '\n', 'r': '\r', 't': '\t', 'v': '\v',
	}
	gnuEscapes = [256]byte{'e': 0x1B, 'E': 0x1B, '(': '(', '[': '[', '{': '{', '%': '%'}
)

// escape decodes the escape sequence at start, and returns the offset after it.
func (q Quoted) escape(text []byte, start int, edition word.Edition) (Quoted, int) {
	switch c := text[start+1]; {
	case simpleEscapes[c] != 0 || gnuEscapes[c] != 0 && edition.GNU:
		q.Units = append(q.Units, uint32(simpleEscapes[c]|gnuEscapes[c]))
		return q, start + 2
	case kit.DigitValue(c) < 8:
		return q.numericEscape(text, start, start+1, 8, 3)
	case c == 'x':
		return q.numericEscape(text, start, start+2, 16, len(text))
	case c == 'u' && edition.Year >= 1999:
		return q.universalName(text, start, 4, edition)
	case c == 'U' && edition.Year >= 1999:
		return q.universalName(text, start, 8, edition)
	}
	r, size := utf8.DecodeRune(text[start+1:])
	q.Units = appendUnits(q.Units, r, q.Bits)
	end := start + 1 + size
	return q.fail(token.BadEscape, start, end, "no escape sequence starts with "+kit.Describe(r)+`; a backslash itself is written \\`), end
}

func digitsEnd(text []byte, p, base, most int) int {
	for end := min(p+most, len(text)); p < end && kit.DigitValue(text[p]) < base; {
		p++
	}
	return p
}

func (q Quoted) numericEscape(text []byte, start, first, base, most int) (Quoted, int) {
	end := digitsEnd(text, first, base, most)
	value, _ := kit.Uint64(text[first:end], base)
	largest := uint64(1)<<q.Bits - 1
	switch {
	case end == first:
		q = q.fail(token.BadEscape, start, end, `\x needs at least one hexadecimal digit`)
	case value > largest && base == 16:
		q = q.fail(token.BadEscape, start, end, fmt.Sprintf(`this escape does not fit in %d bits; \x takes every hexadecimal digit that follows`, q.Bits))
	case value > largest:
		q = q.fail(token.BadEscape, start, end, `this escape does not fit in 8 bits; the largest is \377`)
	}
	q.Units = append(q.Units, uint32(value&largest))
	return q, end
}

// universalName decodes \u or \U (C17 6.4.3).
func (q Quoted) universalName(text []byte, start, digits int, edition word.Edition) (Quoted, int) {
	end := digitsEnd(text, start+2, 16, digits)
	value, _ := kit.Uint64(text[start+2:end], 16)
	r, fault := rune(min(value, unicode.MaxRune+1)), ""
	switch {
	case end-start-2 < digits:
		fault = fmt.Sprintf(`\%c needs exactly %d hexadecimal digits`, text[start+1], digits)
	case !utf8.ValidRune(r):
		fault = "no Unicode character has this code"
	case r < 0xA0 && r != '$' && r != '@' && r != '`' && edition.Year < 2023:
		fault = `before C23, a universal character name may not stand for a basic or control character; use \x`
	}
	if fault != "" {
		q, r = q.fail(token.BadEscape, start, end, fault), utf8.RuneError
	}
	q.Units = appendUnits(q.Units, r, q.Bits)
	return q, end
}

// AppendText appends the content as UTF-8. In a narrow literal, a byte that is
// no part of a UTF-8 character is read as Latin-1.
func (q Quoted) AppendText(dst []byte) []byte {
	for units := q.Units; len(units) > 0; {
		r, size := rune(units[0]), 1
		switch {
		case q.Bits == 8 && r >= utf8.RuneSelf:
			var encoded [utf8.UTFMax]byte
			for i, unit := range units[:min(len(units), utf8.UTFMax)] {
				encoded[i] = byte(unit)
			}
			if whole, n := utf8.DecodeRune(encoded[:]); n > 1 {
				r, size = whole, n
			}
		case q.Bits == 16 && len(units) > 1 && utf16.DecodeRune(r, rune(units[1])) != utf8.RuneError:
			r, size = utf16.DecodeRune(r, rune(units[1])), 2
		}
		dst, units = utf8.AppendRune(dst, r), units[size:]
	}
	return dst
}
