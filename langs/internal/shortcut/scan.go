package shortcut

import (
	"encoding/binary"
	"math/bits"

	"github.com/tokdump/tokdump/token"
)

// firstBytes[n] has ones in its first n bytes.
var firstBytes = func() (masks [65]uint64) {
	for n := range masks {
		masks[n] = 1<<(8*min(n, 8)) - 1
	}
	return masks
}()

// scanPortably puts the easy tokens from p on into out, from index count on, and
// notes the words among them. It returns the new count, and where the next token
// starts or, if that is past the window, where to look for it.
func (l *Lane) scanPortably(out []token.Token, count, p int) (newCount, next int) {
	r, words := l.rules, &l.words
	for p, next = l.nextTwo(p); count < len(out) && p < l.window.to; count++ {
		starts, breaks := l.window.bitsAt(p + 1)
		more := bits.TrailingZeros64(breaks) // characters after the first
		s, rest := &r.starts[r.rows[more]+uint32(l.text[p])], binary.LittleEndian.Uint64(l.text[p+1:])&firstBytes[more]
		if s.endedBy&r.enders[l.text[p+1+more]] == 0 || (rest^uint64(s.second))&s.forbidden != 0 {
			break
		}
		pos := l.base + token.Pos(p)
		out[count] = token.Token{Kind: s.kind, Span: token.Span{Pos: pos, TextPos: pos, Len: uint32(1 + more)}}
		words.indices[words.count%maxWords] = uint16(count)
		words.count += uint(s.isWord)
		if second := bits.TrailingZeros64(starts & (starts - 1)); second < bitsAhead {
			p, next = next, p+1+second
		} else { // too far off to be seen from here
			p, next = l.nextTwo(next)
		}
	}
	return count, p
}

// nextTwo finds two tokens, so that two searches can be under way at once. The second
// may fall short, on a blank. The first may lie inside a run, where the lexer has stopped.
func (l *Lane) nextTwo(p int) (first, second int) {
	for gap := bitsAhead; gap == bitsAhead && p < l.window.to && l.text[p] <= ' '; p += gap {
		starts, _ := l.window.bitsAt(p)
		gap = bits.TrailingZeros64(starts | 1<<bitsAhead)
	}
	if p >= l.window.to {
		return p, p
	}
	starts, _ := l.window.bitsAt(p + 1)
	return p, p + 1 + bits.TrailingZeros64(starts|1<<bitsAhead)
}
