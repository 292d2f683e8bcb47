package shortcut

import (
	"encoding/binary"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Rules say which tokens are easy in a dialect.
type Rules struct {
	kinds   symtab.Kinds
	isBlind [256]bool
	starts  [256]start
	pairs   [256]pair
	joiners [256]uint32 // by the character after a token; see start.joinedBy
	nextBit uint32
	stop    uint32 // three letters, in lower case
}

type pair struct {
	kind   token.Kind
	second uint16 // with isPair, so that the zero value matches no character
}

const isPair = 0x100

// A start says what to make of a token by its first character.
type start struct {
	forbidden uint64     // bits that no byte of the token may have
	joinedBy  uint32     // the character after it must not have this bit in Rules.joiners
	kind      token.Kind // Identifier for a word
	longest   uint8      // 0 if no easy token starts so
	isWord    uint8      // 1 or 0
}

// NewRules returns rules under which a word is easy if it starts with one of
// wordStarts, and is followed by ASCII other than wordJoiners. kindOf is the lexer's own.
func NewRules(wordStarts, wordJoiners string, kindOf func(token.Serial) token.Kind) *Rules {
	r := &Rules{nextBit: 1}
	for serial := range r.kinds {
		r.kinds[serial] = kindOf(token.Serial(serial))
	}
	r.allow(wordStarts, start{kind: token.Identifier, isWord: 1, longest: 31}, wordJoiners)
	return r
}

// Letters are the ASCII letters.
const Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// Integers makes up to eight decimal digits easy, unless one of joiners follows.
// If zeroIsSpecial, they may start with 0 only if that is all.
func (r *Rules) Integers(joiners string, zeroIsSpecial bool) {
	const notDigits = 0x4040404040404040 // letters and '_' have this bit
	r.allow("0123456789", start{kind: token.Integer, longest: 8, forbidden: notDigits}, joiners)
	if zeroIsSpecial {
		r.starts['0'].longest = 1
	}
}

// Operator makes an operator of one character easy, unless one of joiners
// follows and may make it part of something longer.
func (r *Rules) Operator(kind token.Kind, joiners string) {
	r.allow(kind.String(), start{kind: kind, longest: 1}, joiners)
}

// Pairs makes operators of two characters easy. They must begin nothing longer, and
// no two may begin alike.
func (r *Rules) Pairs(kinds ...token.Kind) {
	for _, kind := range kinds {
		r.pairs[kind.String()[0]] = pair{kind, uint16(kind.String()[1]) | isPair}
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

// StopAt leaves a word of three letters to the scanner.
func (r *Rules) StopAt(letters string) { r.stop = binary.LittleEndian.Uint32([]byte(letters + "\x00")) }

func (r *Rules) allow(firsts string, s start, joiners string) {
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
