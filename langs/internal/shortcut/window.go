package shortcut

import "encoding/binary"

const (
	blockSize  = 64 // bytes of text for a word of a bitmap
	windowSize = 32 * blockSize
)

// A window cuts a stretch of text into runs, with a bit for each byte:
//
//	text    x1 := count+1;
//	starts  10010010000111
//	breaks  10110110000111
//
// A run is name characters, or signs, or any one other character. It starts at a
// break that is no blank, and ends before the next. Nearly every run is a token, but
// comments and strings are cut up too: the lexer passes over those.
type window struct {
	from, to       int // offsets into the text; the bitmaps go on for a block more
	starts, breaks [(windowSize + blockSize) / 8]byte
}

// move makes the window begin with the block that holds p.
func (w *window) move(text []byte, p int, c *classes) {
	w.from = p &^ (blockSize - 1)
	w.to = min(w.from+windowSize, len(text)-blockSize)
	if text = text[w.from : w.to+blockSize]; hasAssembly {
		markAVX2(w, c, &text[0], len(text)/blockSize)
	} else {
		w.markPortably(c, text)
	}
}

// bitsAhead is the number of bits that are left of 64 after a shift by up to 7.
const bitsAhead = 56

// bitsAt returns the starts and breaks from offset p on.
func (w *window) bitsAt(p int) (starts, breaks uint64) {
	i := (p - w.from) >> 3
	return binary.LittleEndian.Uint64(w.starts[i:i+8]) >> (p & 7), binary.LittleEndian.Uint64(w.breaks[i:i+8]) >> (p & 7)
}

// The classes of ASCII characters.
const (
	blank = iota
	nameCharacter
	sign // a character of an easy pair, such as :=
)

// classes holds each class twice.
type classes struct {
	rows [3][16]byte // for a character's low four bits, a bit for each value of its high ones
	bits [256]uint64 // bit 16*class, so that 16 characters can be gathered in a word
}

func (c *classes) add(class int, members string) {
	for _, member := range []byte(members) {
		c.rows[class][member&15] |= 1 << (member >> 4)
		c.bits[member] |= 1 << (16 * class)
	}
}

func (w *window) markPortably(c *classes, text []byte) {
	var carry uint64
	for i := 0; len(text) > 0; i, text = i+2, text[16:] {
		in := c.gather((*[8]byte)(text)) | c.gather((*[8]byte)(text[8:]))<<8
		const firsts = 1<<(16*nameCharacter) | 1<<(16*sign)
		continued := in & (in<<1&^firsts | carry)
		breaks := ^uint16(continued>>(16*nameCharacter) | continued>>(16*sign))
		binary.LittleEndian.PutUint16(w.breaks[i:], breaks)
		binary.LittleEndian.PutUint16(w.starts[i:], breaks&^uint16(in>>(16*blank)))
		carry = in >> 15 & firsts
	}
}

func (c *classes) gather(text *[8]byte) uint64 {
	return c.bits[text[0]] | c.bits[text[1]]<<1 | c.bits[text[2]]<<2 | c.bits[text[3]]<<3 |
		c.bits[text[4]]<<4 | c.bits[text[5]]<<5 | c.bits[text[6]]<<6 | c.bits[text[7]]<<7
}
