package symtab

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"math/rand/v2"
	"slices"
	"unicode"
)

// A key stands for a name in three machine words, so that comparing names takes
// a few instructions and no loop.
//
// A short key is the name itself, folded and padded with zeros. A long key is
// a hash with the top bit set; the name's words are then kept in
// Table.longKeys and compared when the hashes agree.
type key struct{ a, b, c uint64 }

const (
	maxShort = 24
	longMark = 1 << 63 // never set by an ASCII name

	// caseBits, or-ed into eight ASCII letters, makes them lower case. Digits
	// have the bit already, and '_' turns into a byte that no name holds.
	caseBits = 0x2020202020202020
)

// noKey belongs to serial 0, and equals no short key.
var noKey = key{c: longMark}

// The multipliers differ from run to run, so that nobody can prepare names that
// collide. Serials do not depend on them.
var seed = key{rand.Uint64() | 1, rand.Uint64() | 1, rand.Uint64() | 1}

// keep[n] has ones in the first n of its bytes. It has entries to spare, since
// one is read as 32 bytes.
var keep = func() (masks [32]key) {
	ones := func(n int) uint64 { return 1<<(8*min(max(n, 0), 8)) - 1 }
	for n := range masks {
		masks[n] = key{ones(n), ones(n - 8), ones(n - 16)}
	}
	return masks
}()

func word(text []byte, fold uint64) uint64 { return binary.LittleEndian.Uint64(text) | fold }

// home returns the slot where the search for a key starts.
func (t *Table) home(k key) uint {
	return uint((k.a*seed.a + k.b*seed.b + k.c*seed.c) >> (t.shift & 63))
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
	if cap(name) >= maxShort { // as in the midst of a file
		return t.shortKey((*[maxShort]byte)(name[:maxShort]), uint(len(name))), nil
	}
	return key{wordAt(name, 0, t.fold), wordAt(name, min(8, len(name)), t.fold), wordAt(name, min(16, len(name)), t.fold)}, nil
}

// longKeyOf writes the name's words into the spare capacity of t.longKeys,
// where they can stay if the name proves new.
func (t *Table) longKeyOf(name []byte, fold uint64) (key, []uint64) {
	count := len(name)/8 + 1
	t.longKeys = slices.Grow(t.longKeys, count)
	words := t.longKeys[len(t.longKeys):][:count]
	hash := seed.a
	for i := range words {
		words[i] = wordAt(name, 8*i, fold)
		hash = mix(hash^words[i], seed.b)
	}
	return key{hash, uint64(len(name)), longMark | fold}, words
}

// wordAt returns up to eight bytes of name from offset i, padded with zeros.
func wordAt(name []byte, i int, fold uint64) uint64 {
	if len(name)-i >= 8 {
		return word(name[i:], fold)
	}
	var padded [8]byte
	copy(padded[:], name[i:])
	return word(padded[:], fold) & keep[len(name)-i].a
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
