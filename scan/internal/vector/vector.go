// Package vector surveys a whole file in one pass, many bytes at a time, so that
// the usual file needs no decoding and no change to its line ends.
package vector

import (
	"encoding/binary"
	"math/bits"
)

// BlockSize is the number of bytes that the pass takes at a time.
const BlockSize = 64

// A Summary holds what the pass learns.
type Summary struct {
	LineFeeds int
	NonASCII  bool
	OddBreaks bool // the text holds a vertical tab, form feed or carriage return
}

// Survey needs a text whose length is a multiple of BlockSize.
func Survey(text []byte) Summary { return survey(text) }

const (
	ones  = 0x0101010101010101
	highs = 0x8080808080808080
)

// surveyWords is the portable pass. It treats a word as eight lanes, with
// each lane's answer in its high bit.
func surveyWords(text []byte) Summary {
	var lineFeeds int
	var all, oddBreaks uint64
	for ; len(text) >= 8; text = text[8:] {
		word := binary.LittleEndian.Uint64(text)
		ascii, low := ^word&highs, word&^highs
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
