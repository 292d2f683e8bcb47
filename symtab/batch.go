package symtab

import (
	"math/bits"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// Kinds gives the kind of a name by its serial. The last entry serves all
// higher serials.
//
// Deprecated: it serves only InternAll.
type Kinds [token.MaxKeyword + 1]token.Kind

// Of returns the kind of a name.
func (k *Kinds) Of(s token.Serial) token.Kind {
	tooHigh := int32(token.Serial(token.MaxKeyword)-s) >> 31 // all ones or 0; min would branch
	return k[uint8(s)|uint8(tooHigh)]
}

// InternAll is Intern for a scanner's batch: it sets the Serial and Kind of the
// chosen tokens. Their names must be of ASCII letters, digits and underscores,
// and lie in text, which starts at position base and goes on for 32 bytes more.
//
// The look-ups do not depend on one another, so the processor overlaps them.
//
// Deprecated: it serves the built-in languages' short cut; use [Table.Intern].
func (t *Table) InternAll(tokens []token.Token, chosen []uint16, text []byte, base token.Pos, kinds *Kinds) {
	b := new(batch) // filled in place: a literal would be copied, before its parts can be read back
	b.tokens, b.text, b.lastStart, b.base, b.kinds = tokens, text, len(text)-32, base, kinds
	for first := 0; first < len(chosen); first += 64 {
		some := chosen[first:min(first+64, len(chosen))]
		for missed := t.findAll(b, some); missed != 0; missed &= missed - 1 {
			name := &tokens[some[bits.TrailingZeros64(missed)]]
			name.Serial = t.internPlain(text[name.TextPos-base:], uint(name.Len), name.Pos)
			name.Kind = kinds.Of(name.Serial)
		}
	}
}

// A batch holds the arguments of InternAll.
type batch struct {
	tokens    []token.Token
	text      []byte
	lastStart int // the highest offset from which 32 bytes can be read
	kinds     *Kinds
	base      token.Pos
}

// findAllPortably takes each of up to 64 names for the one in its home slot, and returns
// a bit for each that is not. Stopping there would cost a mispredicted branch a new name.
func (t *Table) findAllPortably(b *batch, chosen []uint16) (missed uint64) {
	for n, i := range chosen {
		name := &b.tokens[i]
		if name.Len > maxShort {
			missed |= 1 << n
			continue
		}
		k := t.shortKey((*[maxShort]byte)(b.text[name.TextPos-b.base:]), uint(name.Len))
		s := t.slots[t.home(k)]
		name.Serial, name.Kind = s, b.kinds.Of(s)
		if t.keys[s] != k {
			missed |= 1 << n
		}
	}
	return missed
}

func (t *Table) shortKey(text *[maxShort]byte, length uint) key {
	mask := &keep[length]
	return key{word(text[0:], t.fold) & mask.a, word(text[8:], t.fold) & mask.b, word(text[16:], t.fold) & mask.c}
}

// internPlain is Intern for the name that begins text, as InternAll describes it.
func (t *Table) internPlain(text []byte, length uint, at token.Pos) token.Serial {
	if length > maxShort {
		k, words := t.longKeyOf(text[:length], t.fold)
		return t.findOrAdd(k, words, text[:length], at)
	}
	written := (*[maxShort]byte)(text)
	k := t.shortKey(written, length)
	slot := t.home(k)
	for ; t.slots[slot] != 0; slot = t.after(slot) {
		if t.keys[t.slots[slot]] == k {
			return t.slots[slot]
		}
	}
	t.keepSpelling(written, length)
	return t.add(slot, k, at)
}

// keepSpelling copies a fixed number of bytes, which needs no call.
func (t *Table) keepSpelling(written *[maxShort]byte, length uint) {
	end := len(t.spellings)
	t.spellings = slices.Grow(t.spellings, maxShort)[:end+int(length)]
	*(*[maxShort]byte)(t.spellings[end : end+maxShort]) = *written
}
