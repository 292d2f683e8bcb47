package kit

import (
	"encoding/binary"
	"math/bits"
	"sync"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Plain is a short cut through the easy tokens: ASCII words, short decimal
// integers and operators of one character. Every scanner is complete without it.
//
// Nine tokens in ten are of these sorts, in an order that no processor can
// predict, so a switch on the first character spends most of its time on wrong
// guesses. Scan treats them all alike, and does not branch on which it has. It
// leaves the words for LookUp, which takes many at a time.
type Plain struct {
	Kinds symtab.Kinds

	starts  [256]start
	joiners [256]uint32 // by the character after a token; see start.joinedBy
	nextBit uint32
	stop    uint32 // three letters, in lower case
}

// A start says what to make of a token by its first character.
type start struct {
	forbidden uint64     // bits that no byte of the token may have
	joinedBy  uint32     // the character after it must not have this bit in Plain.joiners
	kind      token.Kind // Identifier for a word
	longest   uint8      // 0 if no plain token starts so
	isWord    uint8      // 1 or 0
}

// NewPlain returns rules under which a word is plain if it starts with one of
// wordStarts, and is followed by ASCII other than wordJoiners.
func NewPlain(wordStarts, wordJoiners string) *Plain {
	r := &Plain{nextBit: 1}
	for serial := range r.Kinds {
		r.Kinds[serial] = token.Identifier
	}
	r.allow(wordStarts, start{kind: token.Identifier, isWord: 1, longest: 31}, wordJoiners)
	return r
}

// Letters are the ASCII letters.
const Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// Integers makes up to eight decimal digits plain, unless one of joiners follows.
// If zeroIsSpecial, they may start with 0 only if that is all.
func (r *Plain) Integers(joiners string, zeroIsSpecial bool) {
	const notDigits = 0x4040404040404040 // letters and '_' have this bit
	r.allow("0123456789", start{kind: token.Integer, longest: 8, forbidden: notDigits}, joiners)
	if zeroIsSpecial {
		r.starts['0'].longest = 1
	}
}

// Operator makes an operator of one character plain, unless one of joiners
// follows and may make it part of something longer.
func (r *Plain) Operator(kind token.Kind, joiners string) {
	r.allow(kind.String(), start{kind: kind, longest: 1}, joiners)
}

// StopAt leaves a word of three letters to the scanner.
func (r *Plain) StopAt(letters string) { r.stop = binary.LittleEndian.Uint32([]byte(letters + "\x00")) }

func (r *Plain) allow(firsts string, s start, joiners string) {
	s.joinedBy = r.nextBit
	r.nextBit <<= 1
	for _, c := range []byte(firsts) {
		r.starts[c] = s
	}
	for _, c := range []byte(joiners) {
		r.joiners[c] |= s.joinedBy
	}
	for c := 0x80; c < len(r.joiners); c++ {
		r.joiners[c] |= s.joinedBy
	}
}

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

// Scan puts the plain tokens from p up to limit into out, from index count on,
// and notes the words among them. It returns the new count, and the offset of
// what it left for the scanner, which may be a blank.
func (r *Plain) Scan(out []token.Token, count int, words *Words, p, limit int) (int, int) {
	if r.starts[words.text.bytes[p]].longest == 0 {
		return count, p
	}
	return r.scan(out[:min(len(out), maxWords)], count, words, &words.text, p, limit)
}

func (r *Plain) scanPortably(out []token.Token, count int, words *Words, in *text, p, limit int) (int, int) {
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

// Emit is Scan into the core's batch. It returns the offset of the next token.
func (r *Plain) Emit(core *scan.Core, words *Words, in *scan.Input, p int) int {
	count, p := r.Scan(core.Room(), len(core.Batch()), words, p, in.End)
	core.Resize(count)
	if in.Text[p] <= ' ' {
		return in.SkipBlanks(p)
	}
	return p
}

// A PlainCache makes the rules of each dialect once, when they are first needed.
type PlainCache[Dialect comparable] struct {
	Make func(Dialect) *Plain

	mutex sync.Mutex
	made  map[Dialect]*Plain
}

// Get returns the rules of a dialect.
func (c *PlainCache[Dialect]) Get(dialect Dialect) *Plain {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.made == nil {
		c.made = map[Dialect]*Plain{}
	}
	if c.made[dialect] == nil {
		c.made[dialect] = c.Make(dialect)
	}
	return c.made[dialect]
}
