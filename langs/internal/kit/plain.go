package kit

import (
	"encoding/binary"
	"math/bits"
	"sync"

	"github.com/tokdump/tokdump/scan"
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
	// Kinds gives the kind of a word by its serial. The last entry serves all
	// higher serials.
	Kinds [token.MaxKeyword + 1]token.Kind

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
}

// NewPlain returns rules under which a word is plain if it starts with one of
// wordStarts, and is followed by ASCII other than wordJoiners.
func NewPlain(wordStarts, wordJoiners string) *Plain {
	r := &Plain{nextBit: 1}
	for serial := range r.Kinds {
		r.Kinds[serial] = token.Identifier
	}
	r.allow(wordStarts, start{kind: token.Identifier, longest: scan.BitsAhead - 1}, wordJoiners)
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

// StopAt leaves words that start with these three letters to the scanner.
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

// Kind returns the kind of the word with the given serial.
func (r *Plain) Kind(serial token.Serial) token.Kind {
	tooHigh := int32(token.Serial(token.MaxKeyword)-serial) >> 31 // all ones or 0; min would branch
	return r.Kinds[uint8(serial)|uint8(tooHigh)]
}

// firstBytes[n] has ones in its first n bytes.
var firstBytes = func() (masks [64]uint64) {
	for n := range masks {
		masks[n] = 1<<(8*min(n, 8)) - 1
	}
	return masks
}()

// Scan puts the plain tokens from p up to limit into out, as many as fit. It
// returns their number, and the offset of what it left for the scanner, which
// may be a blank.
func (r *Plain) Scan(out []token.Token, in *scan.Input, p, limit int) (count, next int) {
	for ; count < len(out) && p < limit; count++ {
		text := (*[64]byte)(in.Text[p : p+64])
		names := in.NameBits(p)
		// The next token starts at the first byte that is neither a blank nor the rest of a word.
		advance := bits.TrailingZeros64(^(in.BlankBits(p) | names&(names<<1) | 1) | 1<<scan.BitsAhead)
		length := bits.TrailingZeros64(^(names&-(names&1) | 1) | 1<<scan.BitsAhead)
		s, head := &r.starts[text[0]], binary.LittleEndian.Uint64(text[:])
		if length > int(s.longest) || s.joinedBy&r.joiners[text[length&63]] != 0 ||
			head&firstBytes[length&63]&s.forbidden != 0 || uint32(head)&0xFFFFFF|0x202020 == r.stop {
			break
		}
		pos := in.Pos(p)
		out[count] = token.Token{Kind: s.kind, Span: token.Span{Pos: pos, TextPos: pos, Len: uint32(length)}}
		p += advance
	}
	return count, p
}

// Emit is Scan into the core's batch. It returns the offset of the next token.
func (r *Plain) Emit(core *scan.Core, in *scan.Input, p int) int {
	n, p := r.Scan(core.Room(), in, p, in.End)
	core.Extend(n)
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
