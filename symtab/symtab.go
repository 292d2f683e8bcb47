// Package symtab is the symbol table that all scanners share. It gives every
// distinct name a serial number: the reserved words first, from 1, then the
// other names in the order in which they are met.
//
// Because reserved words come first, one look-up tells a scanner both whether
// a name is reserved and which token it is. Anything else that is known about
// a name (is it a macro? a type?) can sit in a slice indexed by serial.
//
// The table is a hash table with open addressing and linear probing:
//
//	slots    [ 0 | 3 | 0 | 0 | 1 | 2 | 0 ... ]   a serial, or 0 for "free"
//	keys     [ - | and | array | total ]         by serial: what a probe compares
//	symbols  [ - | and | array | Total ]         by serial: spelling and place
package symtab

import (
	"math/bits"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// A Case says whether letter case tells names apart.
type Case bool

// The two rules for letter case.
const (
	MatchCase Case = false
	FoldCase  Case = true // by Unicode's simple case folding
)

const (
	initialSlots = 1 << 13
	// A sparse table makes a second probe, and the branch miss it costs, rare.
	slotsPerName = 4
)

// A Table maps names to serial numbers. Several goroutines may read one that no
// longer changes.
type Table struct {
	slots []token.Serial // a power of two of them
	keys  []key
	shift uint   // turns a hash into a slot
	fold  uint64 // caseBits or 0

	symbols   []symbol
	spellings []byte   // the first spelling of each name, end to end
	longKeys  []uint64 // the words of each long key, end to end
	reserved  int
}

// A symbol is the part of an entry that a probe seldom needs. Its spelling and
// its long key begin where those of the symbol before it end.
type symbol struct {
	spellingEnd uint32
	longKeyEnd  uint32
	slot        uint32
	first       token.Pos
}

// New returns a table in which the reserved words, which must be distinct,
// have the serials 1 to len(reserved).
func New(reserved []string, rule Case) *Table {
	const usualNames = 1024
	t := &Table{
		slots: make([]token.Serial, initialSlots), keys: make([]key, 1, usualNames),
		symbols: make([]symbol, 1, usualNames), spellings: make([]byte, 0, 16*usualNames),
	}
	t.keys[0] = noKey
	t.rehash()
	if rule == FoldCase {
		t.fold = caseBits
	}
	for _, word := range reserved {
		t.Intern([]byte(word), token.NoPos)
	}
	t.reserved = t.Len()
	return t
}

// Len returns the number of names, which is also the highest serial.
func (t *Table) Len() int { return len(t.keys) - 1 }

// Reserved returns the number of reserved words.
func (t *Table) Reserved() int { return t.reserved }

// Name returns the spelling with which a name was first met.
func (t *Table) Name(s token.Serial) string { return string(t.Spelling(s)) }

// Spelling is Name without a copy. The caller must not change it.
func (t *Table) Spelling(s token.Serial) []byte {
	if s == 0 || int(s) > t.Len() {
		return nil
	}
	return slices.Clip(t.spellings[t.symbols[s-1].spellingEnd:t.symbols[s].spellingEnd])
}

// First returns where a name was first met; for a reserved word, NoPos.
func (t *Table) First(s token.Serial) token.Pos {
	if int(s) > t.Len() {
		return token.NoPos
	}
	return t.symbols[s].first
}

// Intern returns the serial of a name, entering it if it is new.
func (t *Table) Intern(name []byte, at token.Pos) token.Serial {
	k, words := t.keyOf(name)
	return t.findOrAdd(k, words, name, at)
}

func (t *Table) findOrAdd(k key, words []uint64, name []byte, at token.Pos) token.Serial {
	slot := t.probe(k, words)
	if s := t.slots[slot]; s != 0 {
		return s
	}
	t.longKeys = t.longKeys[:len(t.longKeys)+len(words)] // keep what longKeyOf wrote there
	t.spellings = append(t.spellings, name...)
	return t.add(slot, k, at)
}

// Lookup returns the serial of a name, or 0 if the table lacks it.
func (t *Table) Lookup(name string) token.Serial {
	scratch := Table{fold: t.fold} // making a long key writes to a table
	return t.slots[t.probe(scratch.keyOf([]byte(name)))]
}

// Reset forgets every name but the reserved words. Its cost is in step with
// the names forgotten, so one table can serve many small files.
func (t *Table) Reset() {
	kept := t.reserved + 1
	for _, sym := range t.symbols[kept:] {
		t.slots[sym.slot] = 0
	}
	last := t.symbols[kept-1]
	t.keys, t.symbols = t.keys[:kept], t.symbols[:kept]
	t.spellings, t.longKeys = t.spellings[:last.spellingEnd], t.longKeys[:last.longKeyEnd]
	if len(t.slots) > initialSlots && kept*slotsPerName <= initialSlots {
		t.slots = t.slots[:initialSlots] // a small table stays in the cache
		clear(t.slots)
		t.rehash()
	}
}

// probe returns the slot that holds the key, or the free one where it belongs.
func (t *Table) probe(k key, words []uint64) uint {
	for slot := t.home(k); ; slot = t.after(slot) {
		s := t.slots[slot]
		if s == 0 || t.keys[s] == k && slices.Equal(words, t.longKey(s)) {
			return slot
		}
	}
}

func (t *Table) after(slot uint) uint { return (slot + 1) & uint(len(t.slots)-1) }

func (t *Table) longKey(s token.Serial) []uint64 {
	return t.longKeys[t.symbols[s-1].longKeyEnd:t.symbols[s].longKeyEnd]
}

// add enters a name whose spelling and long key have just been appended.
func (t *Table) add(slot uint, k key, at token.Pos) token.Serial {
	s := token.Serial(len(t.keys))
	t.slots[slot] = s
	t.keys = append(t.keys, k, key{})[:s+1] // a key is read as 32 bytes, so one more lies behind
	t.symbols = append(t.symbols, symbol{uint32(len(t.spellings)), uint32(len(t.longKeys)), uint32(slot), at})
	if len(t.keys)*slotsPerName > len(t.slots) {
		t.grow()
	}
	return s
}

func (t *Table) grow() {
	size := 4 * len(t.slots)
	t.slots = slices.Grow(t.slots[:0], size)[:size]
	clear(t.slots)
	t.rehash()
}

// rehash fills empty slots in the order of the serials. No name then lies on
// the probe path of an earlier one, which lets Reset free slots one by one.
func (t *Table) rehash() {
	t.shift = uint(bits.LeadingZeros64(uint64(len(t.slots) - 1)))
	for s := 1; s < len(t.keys); s++ {
		k := t.keys[s]
		slot := t.home(k)
		for t.slots[slot] != 0 {
			slot = t.after(slot)
		}
		t.slots[slot], t.symbols[s].slot = token.Serial(s), uint32(slot)
	}
}
