package word

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/internal/kit"
)

// AppendUpper appends a name with its ASCII letters in upper case.
func AppendUpper(dst, name []byte) []byte {
	for _, c := range name {
		if kit.IsLetter(c) {
			c &^= 0x20
		}
		dst = append(dst, c)
	}
	return dst
}

// Cut splits text after the name that it begins with, and trims the rest.
func Cut(text []byte) (name, rest []byte) {
	end := 0
	for end < len(text) && (kit.IsNameChar(text[end]) || text[end] >= 0x80) {
		end++
	}
	return text[:end], bytes.TrimSpace(text[end:])
}

// RadixOf returns the base of a number that begins with c.
func RadixOf(c byte) int {
	switch c {
	case '$':
		return 16
	case '&':
		return 8
	case '%':
		return 2
	}
	return 10
}

// EndMark is Ctrl-Z, which ended a file under DOS, and still does for compilers.
const EndMark = 0x1A
