package shortcut

import (
	"strings"
	"sync"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Rules say which runs of a window are easy tokens in a dialect.
type Rules struct {
	kinds   symtab.Kinds
	isBlind [256]bool
	classes classes
	rows    [65]uint32                      // by a run's length less one: where its row begins
	starts  [(len(longest) + 1) * 256]start // in a row, by its first character
	enders  [256]uint32                     // by the character after it; see start.endedBy
	nextBit uint32
}

// longest has the longest run of each row. Runs beyond the last have an empty one.
var longest = [...]int{1, 2, 3, 8, 48}

// A start says what to make of a run. With the zero value, it is not easy.
type start struct {
	forbidden uint64     // bits that its bytes after the first may not have,
	second    byte       // once those of this byte have been flipped in the first of them
	isWord    uint8      // 1 or 0
	kind      token.Kind // Identifier for a word
	endedBy   uint32     // the character after it must have this bit in Rules.enders
}

// NewRules returns rules under which a word is easy if it starts with one of
// wordStarts, and is followed by ASCII other than wordJoiners. kindOf is the lexer's own.
func NewRules(wordStarts, wordJoiners string, kindOf func(token.Serial) token.Kind) *Rules {
	r := &Rules{nextBit: 1}
	for serial := range r.kinds {
		r.kinds[serial] = kindOf(token.Serial(serial))
	}
	for _, length := range longest {
		for i := length; i < len(r.rows); i++ {
			r.rows[i] += 256
		}
	}
	r.classes.add(blank, " \t\n\v\f\r")
	r.classes.add(nameCharacter, Letters+digits+"_")
	r.allow(wordStarts, 1, 48, start{kind: token.Identifier, isWord: 1}, wordJoiners)
	return r
}

const digits = "0123456789"

// Letters are the ASCII letters.
const Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// Integers makes up to eight decimal digits easy, unless one of joiners follows.
// If zeroIsSpecial, they may start with 0 only if that is all.
func (r *Rules) Integers(joiners string, zeroIsSpecial bool) {
	const notDigits = 0x4040404040404040 // letters and '_' have this bit
	r.allow(digits, 1, 8, start{kind: token.Integer, forbidden: notDigits}, joiners)
	if zeroIsSpecial {
		r.allow("0", 2, 8, start{}, AllBut(""))
	}
}

// Operator makes an operator of one character easy, unless one of joiners
// follows and may make it part of something longer.
func (r *Rules) Operator(kind token.Kind, joiners string) {
	r.allow(kind.String(), 1, 1, start{kind: kind}, joiners)
}

// Pairs makes operators of two characters easy. They must begin nothing longer, and
// no two may begin alike. Their characters become the signs of a window.
func (r *Rules) Pairs(kinds ...token.Kind) {
	for _, kind := range kinds {
		pair := kind.String()
		r.classes.add(sign, pair)
		r.allow(pair[:1], 2, 2, start{kind: kind, second: pair[1], forbidden: 0xFF}, "")
	}
}

// Blind names the first characters of tokens that the lexer scans without asking
// for the symbol table or for earlier words, so that those can go on waiting.
func (r *Rules) Blind(firsts string) {
	for _, c := range []byte(firsts) {
		r.isBlind[c] = true
	}
}

// IsBlind reports whether Blind has named c.
func (r *Rules) IsBlind(c byte) bool { return r.isBlind[c] }

// AllBut returns the ASCII characters that are not among some.
func AllBut(some string) string {
	var others []byte
	for c := range byte(0x80) {
		if strings.IndexByte(some, c) < 0 {
			others = append(others, c)
		}
	}
	return string(others)
}

// StopAt leaves a word of three letters to the lexer, and with it the others that start
// alike and go on in the same half of the alphabet.
func (r *Rules) StopAt(letters string) {
	const secondHalf = 0x10
	for _, first := range []byte{letters[0], letters[0] ^ 0x20} {
		s := &r.starts[r.rows[2]+uint32(first)]
		s.second, s.forbidden = ^letters[1], secondHalf
	}
}

// allow is for runs of some lengths, which must be whole rows.
func (r *Rules) allow(firsts string, shortest, longest int, s start, joiners string) {
	s.endedBy = r.nextBit
	r.nextBit <<= 1
	for row := r.rows[shortest-1]; row <= r.rows[longest-1]; row += 256 {
		for _, c := range []byte(firsts) {
			r.starts[row+uint32(c)] = s
		}
	}
	for c := range 0x80 {
		r.enders[c] |= s.endedBy
	}
	for _, c := range []byte(joiners) {
		r.enders[c] &^= s.endedBy
	}
}

// A Cache makes the rules of each dialect once, when they are first needed.
type Cache[Dialect comparable] struct {
	Make func(Dialect) *Rules

	mutex sync.Mutex
	made  map[Dialect]*Rules
}

// Get returns the rules of a dialect.
func (c *Cache[Dialect]) Get(dialect Dialect) *Rules {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.made == nil {
		c.made = map[Dialect]*Rules{}
	}
	if c.made[dialect] == nil {
		c.made[dialect] = c.Make(dialect)
	}
	return c.made[dialect]
}
