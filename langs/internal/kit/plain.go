package kit

import (
	"math/bits"
	"sync"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Plain is a short cut through the easy tokens: ASCII words that have been seen
// before, and operators of one character. Every scanner is complete without it.
//
// Four tokens in five are of these two sorts, in an order that no processor can
// predict, so a switch on the first character spends most of its time on wrong
// guesses. Scan treats both alike and does not branch: an operator is a word of
// no letters, which has the serial 0.
type Plain struct {
	// Words gives the kind of a word by its serial. The last entry serves all
	// higher serials, and entry 0 must stay 0.
	Words [token.MaxKeyword + 1]token.Kind
	// StopAfter is a reserved word that the scanner needs to hear about.
	StopAfter token.Kind

	operators [256]token.Kind
	// A token is not plain if its first character and the character after it
	// have a bit in common here.
	first, after [256]uint32
	nextBit      uint32
}

const anyCharacter = 1 // the bit that is set throughout Plain.after

// NewPlain returns rules under which a word is plain if it starts with one of
// wordStarts, and is followed by ASCII other than wordJoiners.
func NewPlain(wordStarts, wordJoiners string) *Plain {
	r := &Plain{nextBit: anyCharacter << 1}
	for c := range 256 {
		r.first[c], r.after[c] = anyCharacter, anyCharacter
		r.Words[c] = token.Identifier
	}
	r.Words[0] = 0
	for c := 0x80; c < 256; c++ {
		r.after[c] |= r.nextBit
	}
	r.allow(wordStarts, wordJoiners)
	return r
}

// Letters are the ASCII letters.
const Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// Operator makes an operator of one character plain, unless one of joiners
// follows and may make it part of something longer.
func (r *Plain) Operator(kind token.Kind, joiners string) {
	r.operators[kind.String()[0]] = kind
	r.allow(kind.String(), joiners)
}

func (r *Plain) allow(starts, joiners string) {
	for _, c := range []byte(starts) {
		r.first[c] = r.nextBit
	}
	for _, c := range []byte(joiners) {
		r.after[c] |= r.nextBit
	}
	r.nextBit <<= 1
}

// Kind returns the kind of the word with the given serial.
func (r *Plain) Kind(serial token.Serial) token.Kind {
	tooHigh := int32(token.Serial(token.MaxKeyword)-serial) >> 31 // all ones or 0; min would branch
	return r.Words[uint8(serial)|uint8(tooHigh)]
}

// Scan puts the plain tokens from p up to limit into out, as many as fit. It
// returns their number, and the offset of what it left for the scanner, which
// may be a blank.
func (r *Plain) Scan(out []token.Token, in *scan.Input, p, limit int, symbols *symtab.Table) (count, next int) {
	for count < len(out) && p < limit {
		text := (*[64]byte)(in.Text[p : p+64])
		names := in.NameBits(p)
		// The next token starts at the first byte that is neither a blank nor the rest of a word.
		advance := bits.TrailingZeros64(^(in.BlankBits(p) | names&(names<<1) | 1) | 1<<scan.BitsAhead)
		letters := bits.TrailingZeros64(^names | 1<<scan.BitsAhead)
		length := letters + int(uint(letters-1)>>63) // at least 1
		if r.first[text[0]]&r.after[text[length&63]] != 0 || letters == scan.BitsAhead {
			break
		}
		pos := in.Pos(p)
		serial, found := symbols.Guess((*[16]byte)(text[:]), letters)
		if !found {
			break // a new name, most likely
		}
		kind := r.Kind(serial) | r.operators[text[0]]
		out[count] = token.Token{Kind: kind, Serial: serial, Span: token.Span{Pos: pos, TextPos: pos, Len: uint32(length)}}
		count++
		p += advance
		if kind == r.StopAfter {
			break
		}
	}
	return count, p
}

// Emit is Scan into the core's batch. It returns the tokens that it emitted, and
// the offset of the next token.
func (r *Plain) Emit(core *scan.Core, in *scan.Input, p int) ([]token.Token, int) {
	room := core.Room()
	n, p := r.Scan(room, in, p, in.End, core.Symbols)
	core.Extend(n)
	if in.Text[p] <= ' ' {
		p = in.SkipBlanks(p)
	}
	return room[:n], p
}

// FlagLast marks the token that was emitted last.
func FlagLast(core *scan.Core, flags token.Flags) {
	batch := core.Batch()
	batch[len(batch)-1].Flags |= flags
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
