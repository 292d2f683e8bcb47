package symtab

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"math/rand/v2"
	"slices"
	"unicode"
)

// A key stands for a name in two machine words, so that comparing names takes
// two instructions and no loop.
//
// A short key is the name itself, folded and padded with zeros. A long key is
// a hash with the top bit set; the name's words are then kept in
// Table.longKeys and compared when the hashes agree.
type key struct{ lo, hi uint64 }

const (
	maxShort = 15      // so the first 16 bytes of a longer name equal no short key
	longMark = 1 << 63 // never set by an ASCII name

	// caseBits, or-ed into eight ASCII letters, makes them lower case. Digits
	// have the bit already, and '_' turns into a byte that no name holds.
	caseBits = 0x2020202020202020
)

// The multipliers differ from run to run, so that nobody can prepare names that
// collide. Serials do not depend on them.
var seedLo, seedHi = rand.Uint64() | 1, rand.Uint64() | 1

// keep[n] has ones in the first n of its 16 bytes.
var keep = func() (masks [64]key) {
	for n := range masks {
		masks[n] = key{1<<(8*min(n, 8)) - 1, 1<<(8*max(n-8, 0)) - 1}
	}
	return masks
}()

// home returns the slot where the search for a key starts. That of the zero
// key, which belongs to serial 0, is slot 0.
func (t *Table) home(k key) uint {
	return uint((k.lo*seedLo + k.hi*seedHi) >> (t.shift & 63))
}

func mix(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	return hi ^ lo
}

// keyOf returns the key of any name and, if the key is long, its words.
func (t *Table) keyOf(name []byte) (key, []uint64) {
	plain := isPlain(name)
	if !plain && t.fold != 0 {
		name = bytes.Map(foldRune, name)
		plain = isPlain(name) // the Kelvin sign folds to K
	}
	if plain {
		return t.plainKey(name)
	}
	return t.longKeyOf(name, 0)
}

func (t *Table) plainKey(name []byte) (key, []uint64) {
	if len(name) > maxShort || len(name) == 0 {
		return t.longKeyOf(name, t.fold)
	}
	return key{wordAt(name, 0, t.fold), wordAt(name, min(8, len(name)), t.fold)}, nil
}

// longKeyOf writes the name's words into the spare capacity of t.longKeys,
// where they can stay if the name proves new.
func (t *Table) longKeyOf(name []byte, fold uint64) (key, []uint64) {
	count := len(name)/8 + 1
	t.longKeys = slices.Grow(t.longKeys, count)
	words := t.longKeys[len(t.longKeys):][:count]
	hash := seedLo
	for i := range words {
		words[i] = wordAt(name, 8*i, fold)
		hash = mix(hash^words[i], seedHi)
	}
	return key{lo: hash, hi: longMark | fold | uint64(len(name))}, words
}

// wordAt returns up to eight bytes of name from offset i, padded with zeros.
// It reads, and ignores, the slice's spare capacity if there is enough.
func wordAt(name []byte, i int, fold uint64) uint64 {
	word := name[i:]
	if cap(word) < 8 {
		word = append(make([]byte, 0, 8), word...)
	}
	return (binary.LittleEndian.Uint64(word[:8]) | fold) & keep[min(len(name)-i, 8)&63].lo
}

func isPlain(name []byte) bool {
	for _, c := range name {
		if (c|0x20)-'a' >= 26 && c-'0' >= 10 && c != '_' {
			return false
		}
	}
	return true
}

// foldRune returns the same rune for all the cases of a letter.
func foldRune(r rune) rune {
	least := r
	for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
		least = min(least, other)
	}
	return least
}
