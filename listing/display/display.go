// Package display makes text safe to show to people, and measures it.
//
// Source may hold characters that move a terminal's cursor, or that reverse
// the direction of the text around them. They are shown as escapes such as
// <U+202E>, so that what the reader sees is what the scanner read.
package display

import (
	"encoding/binary"
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

const tabStop = 8

// Append appends text as it should appear when it starts in column col, counted
// from 0, and returns the column after it. Tabs become blanks.
func Append(dst, text []byte, col int) ([]byte, int) {
	for {
		n := plainPrefix(text)
		if n == len(text) {
			return append(dst, text...), col + n
		}
		if n > 0 && text[n] >= utf8.RuneSelf {
			n-- // an accent may be about to join this letter
		}
		dst, col = append(dst, text[:n]...), col+n
		var size int
		dst, size, col = appendCharacter(dst, text[n:], col)
		text = text[n+size:]
	}
}

// IsPrintableASCII reports whether text is shown as it is, a column for a byte.
func IsPrintableASCII(text []byte) bool { return plainPrefix(text) == len(text) }

func plainPrefix(text []byte) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	n := 0
	for ; len(text)-n >= 8; n += 8 { // a high bit appears in any byte below ' ' or above '~'
		if word := binary.LittleEndian.Uint64(text[n:]); (word|(word-' '*ones)|(word+ones))&highs != 0 {
			break
		}
	}
	if last := len(text) - 8; last >= 0 && n > last { // one more word, which overlaps, saves a loop
		if word := binary.LittleEndian.Uint64(text[last:]); (word|(word-' '*ones)|(word+ones))&highs == 0 {
			return len(text)
		}
	}
	for n < len(text) && text[n]-' ' <= '~'-' ' {
		n++
	}
	return n
}

// appendCharacter appends the first character of text, with any accents on it.
func appendCharacter(dst, text []byte, col int) (out []byte, size, nextCol int) {
	r, size := utf8.DecodeRune(text)
	switch before := len(dst); {
	case r == '\t':
		blanks := tabStop - col%tabStop
		return append(dst, "        "[:blanks]...), 1, col + blanks
	case r == utf8.RuneError && size == 1:
		return fmt.Appendf(dst, "<%02X>", text[0]), 1, col + 4
	case IsHidden(r):
		dst = fmt.Appendf(dst, "<U+%04X>", r)
		return dst, size, col + len(dst) - before
	}
	cluster, _, width, _ := uniseg.FirstGraphemeCluster(text[:visiblePrefix(text)], -1)
	return append(dst, cluster...), len(cluster), col + width
}

// visiblePrefix bounds a cluster, and keeps hidden characters out of it.
func visiblePrefix(text []byte) int {
	const longestCluster = 48
	n := 0
	for n < min(len(text), longestCluster) {
		r, size := utf8.DecodeRune(text[n:])
		if n > 0 && (r < utf8.RuneSelf || size == 1 || IsHidden(r)) {
			break
		}
		n += size
	}
	return n
}

// IsHidden reports whether r is shown as an escape: a control character, a
// change of direction, or something else without a shape. The joiners that
// scripts and emoji need are left alone.
func IsHidden(r rune) bool {
	switch {
	case r < 0xAD:
		return r < ' ' || 0x7F <= r && r < 0xA0
	case r == '\u200C' || r == '\u200D':
		return false
	}
	return r == '\u2028' || r == '\u2029' || unicode.Is(unicode.Cf, r)
}

// Advance returns the column that Append would return.
func Advance(text []byte, col int) int {
	if plainPrefix(text) == len(text) {
		return col + len(text)
	}
	var buffer [256]byte
	_, col = Append(buffer[:0], text, col)
	return col
}

// Fit returns the length of the longest prefix of text that, starting in column
// col, ends by column limit. It never parts a letter from its accents.
func Fit(text []byte, col, limit int) int {
	var buffer [64]byte
	for n := 0; n < len(text); {
		_, size, next := appendCharacter(buffer[:0], text[n:], col)
		if next > limit || n > 64*limit { // the second bounds a run of characters without width
			return n
		}
		n, col = n+size, next
	}
	return len(text)
}

// String returns a name or a message as it should appear.
func String(text string) string {
	out, _ := Append(nil, []byte(text), 0)
	return string(out)
}

// First returns the length of the first character of text, with its accents.
func First(text []byte) int {
	_, size, _ := appendCharacter(nil, text, 0)
	return size
}
