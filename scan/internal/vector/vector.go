// Package vector classifies a whole buffer in one pass, so that a scanner can
// step over a run of blanks or a name without a loop.
//
// The pass makes two bitmaps, with one bit for each byte of text:
//
//	text    x := count + 1;
//	blanks  010010000010100
//	names   100001111100010
//
// The end of a run is then the next zero bit, which one instruction finds. A
// loop over the bytes would cost a mispredicted branch at each run's end.
package vector

import (
	"encoding/binary"
	"math/bits"
)

// BlockSize is the number of bytes that the pass takes at a time.
const BlockSize = 64

// A Bitmap has bit i%8 of byte i/8 set if byte i of the text is in the class.
type Bitmap []byte

// Skip returns the offset of the first byte at or after p that is not in the
// class. Eight bytes of the bitmap must be readable from there.
func (m Bitmap) Skip(p int) int {
	for {
		// At least 56 bits of the word are left after the shift.
		word := binary.LittleEndian.Uint64(m[p>>3:p>>3+8]) >> (p & 7)
		run := bits.TrailingZeros64(^word | 1<<56)
		p += run
		if run < 56 {
			return p
		}
	}
}

// A Summary holds what the pass learns besides the bitmaps.
type Summary struct {
	LineFeeds int
	NonASCII  bool
	OddBreaks bool // the text holds a vertical tab, form feed or carriage return
}

// Classify marks ASCII blanks (space, and tab to carriage return) and ASCII
// name characters (letters, digits, underscore). The length of text must be a
// multiple of BlockSize, and each bitmap an eighth as long.
func Classify(text []byte, blanks, names Bitmap) Summary {
	return classify(text, blanks[:len(text)/8], names[:len(text)/8])
}

const (
	ones  = 0x0101010101010101
	highs = 0x8080808080808080
)

// classifyWords is the portable pass. It treats a word as eight lanes, with
// each lane's answer in its high bit.
func classifyWords(text []byte, blanks, names Bitmap) Summary {
	var lineFeeds int
	var all, oddBreaks uint64
	for i := range blanks {
		word := binary.LittleEndian.Uint64(text[8*i:])
		ascii, low := ^word&highs, word&^highs
		blanks[i] = gather(ascii & (between(low, '\t', '\r') | between(low, ' ', ' ')))
		names[i] = gather(ascii & (between(low|0x20*ones, 'a', 'z') | between(low, '0', '9') | between(low, '_', '_')))
		lineFeeds += bits.OnesCount64(ascii & between(low, '\n', '\n'))
		oddBreaks |= ascii & between(low, '\v', '\r')
		all |= word
	}
	return Summary{LineFeeds: lineFeeds, NonASCII: all&highs != 0, OddBreaks: oddBreaks != 0}
}

// between sets the high bit of each seven-bit lane that lies in [lo, hi].
func between(lanes, lo, hi uint64) uint64 {
	return (lanes + (0x80-lo)*ones) &^ (lanes + (0x7F-hi)*ones)
}

// gather packs the high bits of the eight lanes into a byte.
func gather(lanes uint64) byte { return byte(lanes * 0x0002040810204081 >> 56) }
