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

func bitsAt(bitmap []byte, p int) uint64 { return binary.LittleEndian.Uint64(bitmap[p>>3:]) >> (p & 7) }

// scanPortably puts the easy tokens from p up to limit into out, from index count on,
// and notes the words among them. It returns the new count, and the offset of
// what it left for the lexer, which may be a blank.
func (r *Rules) scanPortably(out []token.Token, count int, words *waiting, in *text, p, limit int) (int, int) {
	// Finding the token after next keeps two searches under way at once.
	next := p + bits.TrailingZeros64(laterStarts(bitsAt(in.names, p), bitsAt(in.blanks, p))|1<<bitsAhead)
	for ; count < len(out) && p < limit; count++ {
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
		second := bits.TrailingZeros64(starts&(starts-1) | 1<<bitsAhead)
		if second == bitsAhead { // too far off to be seen from here
			return count + 1, next
		}
		p, next = next, p+second
	}
	return count, p
}

// laterStarts has a bit for each later byte that is neither a blank nor the rest
// of a word.
func laterStarts(names, blanks uint64) uint64 { return ^(blanks | names&(names<<1) | 1) }
