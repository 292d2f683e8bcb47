package automata

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"
	"unicode"
)

// A Range is the characters from Lo to Hi, both included.
type Range struct{ Lo, Hi rune }

// A Set of characters is a sorted list of ranges that do not touch.
type Set []Range

// NewSet returns the set of the characters in any of the ranges.
func NewSet(ranges ...Range) Set {
	var set Set
	for _, r := range slices.SortedFunc(slices.Values(ranges), func(a, b Range) int { return cmp.Compare(a.Lo, b.Lo) }) {
		if last := len(set) - 1; last >= 0 && r.Lo <= set[last].Hi+1 {
			set[last].Hi = max(set[last].Hi, r.Hi)
		} else {
			set = append(set, r)
		}
	}
	return set
}

// Char returns the set of one character.
func Char(r rune) Set { return Set{{r, r}} }

// Contains reports whether r is in the set.
func (s Set) Contains(r rune) bool {
	i := sort.Search(len(s), func(i int) bool { return r <= s[i].Hi })
	return i < len(s) && s[i].Lo <= r
}

// Union returns the characters that are in either set.
func (s Set) Union(other Set) Set { return NewSet(slices.Concat(s, other)...) }

// Complement returns the Unicode characters that are not in the set.
func (s Set) Complement() Set {
	var others Set
	next := rune(0)
	for _, r := range s {
		if r.Lo > next {
			others = append(others, Range{next, r.Lo - 1})
		}
		next = r.Hi + 1
	}
	if next <= unicode.MaxRune {
		others = append(others, Range{next, unicode.MaxRune})
	}
	return others
}

func (s Set) minus(other Set) Set { return s.Complement().Union(other).Complement() }

// Example returns a member of a set that is not empty: a readable one if it can.
func (s Set) Example() rune {
	for _, readable := range []Range{{'a', 'z'}, {'0', '9'}, {'A', 'Z'}, {'!', '~'}, {' ', ' '}, {0xA1, 0xD7FF}, {0xE000, unicode.MaxRune}} {
		for _, r := range s {
			if r.Lo <= readable.Hi && readable.Lo <= r.Hi {
				return max(r.Lo, readable.Lo)
			}
		}
	}
	return s[0].Lo
}

// String returns the set as a pattern; an empty set is λ, as on an edge.
func (s Set) String() string {
	switch others := s.Complement(); {
	case len(s) == 0:
		return lambda
	case len(s) == 1 && s[0].Lo == s[0].Hi:
		return spell(s[0].Lo, `\.[](){}*+?|"^$/<λ∅`)
	case slices.Equal(others, Char('\n')):
		return "."
	case len(others) > 0 && len(others) < len(s):
		return "[^" + others.members() + "]"
	}
	return "[" + s.members() + "]"
}

func (s Set) members() string {
	const special = `\[]^-`
	var text strings.Builder
	for _, r := range s {
		text.WriteString(spell(r.Lo, special))
		if r.Hi > r.Lo+1 {
			text.WriteByte('-')
		}
		if r.Hi > r.Lo {
			text.WriteString(spell(r.Hi, special))
		}
	}
	return text.String()
}

// spell writes a character so that it is visible, and reads back as itself.
func spell(r rune, special string) string {
	switch {
	case r == '\n' || r == '\t' || r == '\r':
		return `\` + string("tn  r"[r-'\t'])
	case r <= 0xFF && (r == ' ' || !unicode.IsPrint(r)):
		return fmt.Sprintf(`\x%02X`, r)
	case !unicode.IsPrint(r) || unicode.IsMark(r):
		return fmt.Sprintf(`\u{%X}`, r)
	case strings.ContainsRune(special, r):
		return `\` + string(r)
	}
	return string(r)
}

// An Alphabet divides characters into classes that no edge tells apart, so that
// a transition table needs a column for each class, not for each character.
type Alphabet struct {
	Classes []Set   // in order; characters that are on no edge are in none
	starts  []rune  // of the intervals between all the ends of ranges
	classOf []int32 // for each interval; -1 for none
}

// NewAlphabet returns the classes of some automata.
func NewAlphabet(automata ...*Automaton) *Alphabet {
	sets := distinctSets(automata)
	al := &Alphabet{starts: []rune{0}}
	for _, set := range sets {
		for _, r := range set {
			al.starts = append(al.starts, r.Lo, r.Hi+1)
		}
	}
	slices.Sort(al.starts)
	al.starts = slices.Compact(al.starts)
	// Each set moves the intervals in it from their groups to new ones.
	groups, fresh := make([]int, len(al.starts)), 0
	for _, set := range sets {
		moved := map[int]int{}
		al.eachInterval(set, func(i int) {
			if moved[groups[i]] == 0 {
				fresh++
				moved[groups[i]] = fresh
			}
			groups[i] = moved[groups[i]]
		})
	}
	al.number(groups)
	return al
}

func distinctSets(automata []*Automaton) (sets []Set) {
	seen := map[string]bool{}
	var key []byte
	for _, a := range automata {
		for _, state := range a.States {
			for _, edge := range state.Edges {
				key = key[:0]
				for _, r := range edge.Chars {
					key = appendKey(key, r.Lo, r.Hi)
				}
				if !seen[string(key)] {
					seen[string(key)], sets = true, append(sets, edge.Chars)
				}
			}
		}
	}
	return sets
}

func (al *Alphabet) number(groups []int) {
	classes := map[int]int32{0: -1}
	for i, group := range groups {
		class, known := classes[group]
		if !known {
			class, al.Classes = int32(len(al.Classes)), append(al.Classes, nil)
			classes[group] = class
		}
		if al.classOf = append(al.classOf, class); class >= 0 {
			al.Classes[class] = append(al.Classes[class], Range{al.starts[i], al.starts[i+1] - 1})
		}
	}
}

func (al *Alphabet) interval(r rune) int {
	return sort.Search(len(al.starts), func(i int) bool { return r < al.starts[i] }) - 1
}

func (al *Alphabet) eachInterval(set Set, visit func(int)) {
	for _, r := range set {
		for i := al.interval(r.Lo); i < len(al.starts) && al.starts[i] <= r.Hi; i++ {
			visit(i)
		}
	}
}

// Class returns the class of a character, or -1.
func (al *Alphabet) Class(r rune) int { return int(al.classOf[al.interval(r)]) }

// ClassesIn returns the classes that make up the set on some edge.
func (al *Alphabet) ClassesIn(set Set) []int32 {
	var classes []int32
	al.eachInterval(set, func(i int) { classes = append(classes, al.classOf[i]) })
	slices.Sort(classes)
	return slices.Compact(classes)
}
