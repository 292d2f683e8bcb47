package buildlog

import (
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/display"
)

// OffsetIn finds the message's column in its line. After a tab or a wide
// character compilers count differently, so it tries each way, and prefers one
// that lands on a word which the message names, or else on the start of a token.
func (m *Entry) OffsetIn(line []byte) int {
	onScreen := display.Fit(line, 0, m.Col-1)
	if m.onScreen {
		return onScreen
	}
	best := OffsetOfCharacter(line, m.Col)
	for _, other := range []int{onScreen, min(m.Col-1, len(line))} {
		if m.plausibility(line, other) > m.plausibility(line, best) {
			best = other
		}
	}
	return best
}

func (m *Entry) plausibility(line []byte, offset int) int {
	end := offset
	for end < len(line) && isWordByte(line[end]) {
		end++
	}
	switch {
	case offset == len(line) || line[offset] <= ' ' || !utf8.RuneStart(line[offset]):
		return 0
	case end > offset && offset > 0 && isWordByte(line[offset-1]):
		return 0
	}
	for word := range strings.FieldsFuncSeq(m.Text, func(r rune) bool { return r >= utf8.RuneSelf || !isWordByte(byte(r)) }) {
		if strings.EqualFold(word, string(line[offset:end])) {
			return 2
		}
	}
	return 1
}

func isWordByte(c byte) bool { return (c|0x20)-'a' < 26 || c-'0' < 10 || c == '_' }

// OffsetOfCharacter returns the offset of a column that counts characters.
func OffsetOfCharacter(line []byte, col int) (offset int) {
	for ; col > 1 && offset < len(line); col-- {
		_, size := utf8.DecodeRune(line[offset:])
		offset += size
	}
	return offset
}
