package shortcut

import (
	"encoding/binary"

	"github.com/tokdump/tokdump/token"
)

// HasStrayUnderscore reports whether an ASCII name of the current text ends with an
// underscore, or has two in a row. It tests eight bytes at a time.
func (l *Lane) HasStrayUnderscore(at token.Pos, length int) bool {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	name := l.text[at-l.base:]
	var doubled uint64
	for i := 0; i < length; i += 7 {
		word := binary.LittleEndian.Uint64(name[i:]) & firstBytes[min(length-i, 8)] &^ highs
		underscores := ^((word ^ '_'*ones) + 0x7F*ones)
		doubled |= underscores & (underscores >> 8)
	}
	return doubled&highs != 0 || name[length-1] == '_'
}
