package shortcut

import (
	"encoding/binary"
	"math/bits"

	"github.com/tokdump/tokdump/token"
)

// firstBytes[n] has ones in its first n bytes.
var firstBytes = func() (masks [64]uint64) {
	for n := range masks {
		masks[n] = 1<<(8*min(n, 8)) - 1
	}
	return masks
}()

// text is what the short cut reads of a scan.Input.
type text struct {
	bytes, names, blanks []byte
	base                 token.Pos
}

// bitsAhead is the number of bits that are left of 64 after a shift by up to 7.
const bitsAhead = 56

func bitsAt(bitmap []byte, p int) uint64 {
	return binary.LittleEndian.Uint64(bitmap[p>>3:p>>3+8]) >> (p & 7)
}

// scanPortably puts the easy tokens from p on into out, from index count on, and
// notes the words among them. It returns the new count, and where the next token starts.
func (l *Lane) scanPortably(out []token.Token, count, p int) (newCount, next int) {
	r, in, words := l.rules, &l.text, &l.words
	p, next = l.nextTwo(p)
	for ; count < len(out); count++ {
		text, names := (*[64]byte)(in.bytes[p:p+64]), bitsAt(in.names, p)
		starts := laterStarts(names, bitsAt(in.blanks, p))
		length := max(bits.TrailingZeros64(^names), 1)
		s, head := &r.starts[text[0]], binary.LittleEndian.Uint64(text[:])
		if head &= firstBytes[length&63]; length > int(s.longest) || s.joinedBy&r.joiners[text[length&63]] != 0 ||
			head&s.forbidden != 0 || uint32(head)|0x202020 == r.stop {
			break
		}
		pos := in.base + token.Pos(p)
		out[count] = token.Token{Kind: s.kind, Span: token.Span{Pos: pos, TextPos: pos, Len: uint32(length)}}
		words.indices[words.count%maxWords] = uint16(count)
		words.count += uint(s.isWord)
		if second := bits.TrailingZeros64(starts & (starts - 1)); second < bitsAhead {
			p, next = next, p+second
		} else { // too far off to be seen from here
			p, next = l.nextTwo(next)
		}
	}
	return count, p
}

// nextTwo finds two tokens, since two searches can be under way at once. The second
// may fall short, on a blank.
func (l *Lane) nextTwo(p int) (first, second int) {
	p = l.SkipBlanks(p)
	return p, p + bits.TrailingZeros64(laterStarts(bitsAt(l.text.names, p), bitsAt(l.text.blanks, p))|1<<bitsAhead)
}

// laterStarts has a bit for each later byte that is neither a blank nor the rest
// of a word.
func laterStarts(names, blanks uint64) uint64 { return ^(blanks | names&(names<<1) | 1) }
