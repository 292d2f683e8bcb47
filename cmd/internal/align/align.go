// Package align finds the longest common subsequence of two lists of lines.
//
// Diff libraries use Myers's method, whose time grows with the square of the
// number of differences, or else give up on being exact. A grade must be exact
// even when little matches, so this is the bit-parallel method instead: one row
// of the classic table is a bit vector, updated 64 cells at a time. Two lists of
// 100,000 lines take 160 million steps, and memory in step with their length.
package align

import (
	"math/bits"
	"slices"
)

// Lists are two lists of lines, each line given as a number from 0.
type Lists struct {
	Want, Got []int32
	// Matches[g] holds the numbers in Want that the number g in Got is equal to.
	Matches [][]int32
}

// Length returns the number of lines that align.
func (l Lists) Length() int {
	want, got, common := l.Want, l.Got, 0
	for len(want) > 0 && len(got) > 0 && l.equal(want[0], got[0]) {
		want, got, common = want[1:], got[1:], common+1
	}
	return common + l.lengths(want, got)[len(want)]
}

func (l Lists) equal(want, got int32) bool { return slices.Contains(l.Matches[got], want) }

// lengths returns, for each prefix of want, how many of its lines align with got.
func (l Lists) lengths(want, got []int32) []int {
	m := newMasks(want)
	row := slices.Repeat([]uint64{^uint64(0)}, m.words) // a 0 marks each place where the length goes up
	for _, g := range got {
		if !m.set(l.Matches[g]) {
			continue
		}
		var carry uint64
		for i, match := range m.current[:len(row)] {
			var sum uint64
			sum, carry = bits.Add64(row[i], row[i]&match, carry)
			row[i] = sum | row[i]&^match
		}
	}
	lengths := make([]int, len(want)+1)
	for i := range want {
		lengths[i+1] = lengths[i] + int(^row[i/64]>>(i%64)&1)
	}
	return lengths
}

// masks makes the bit vector of the places where some lines stand in want. To
// keep one for every line would take too much memory; only frequent lines get one.
type masks struct {
	words    int
	places   map[int32][]int32
	frequent map[int32][]uint64
	current  []uint64
	scratch  []uint64
}

func newMasks(want []int32) *masks {
	m := &masks{words: (len(want) + 63) / 64, places: map[int32][]int32{}, frequent: map[int32][]uint64{}}
	m.scratch = make([]uint64, m.words)
	for i, line := range want {
		m.places[line] = append(m.places[line], int32(i))
	}
	for line, places := range m.places {
		if len(places) > m.words/4+1 {
			m.frequent[line] = mark(make([]uint64, m.words), places)
		}
	}
	return m
}

func mark(vector []uint64, places []int32) []uint64 {
	for _, i := range places {
		vector[i/64] |= 1 << (i % 64)
	}
	return vector
}

// set makes current the vector of the given lines, and reports whether any is there.
func (m *masks) set(lines []int32) bool {
	if !slices.ContainsFunc(lines, func(line int32) bool { return m.places[line] != nil }) {
		return false
	}
	if m.current = m.frequent[lines[0]]; m.current != nil && len(lines) == 1 {
		return true
	}
	clear(m.scratch)
	for _, line := range lines {
		mark(m.scratch, m.places[line])
	}
	m.current = m.scratch
	return true
}

// A Gap is a stretch in which the lists differ: Want[WantFrom:WantTo] stands
// against Got[GotFrom:GotTo]. One side may be empty.
type Gap struct{ WantFrom, WantTo, GotFrom, GotTo int }

// Gaps returns the first gaps of a best alignment, up to the given number.
func (l Lists) Gaps(most int) []Gap {
	w := walk{Lists: l, most: most}
	w.split(0, len(l.Want), 0, len(l.Got))
	w.match(len(l.Want), len(l.Got))
	return w.gaps
}

type walk struct {
	Lists
	most      int
	gaps      []Gap
	want, got int // just after the last pair that aligned
}

func (w *walk) match(want, got int) {
	if (want > w.want || got > w.got) && len(w.gaps) < w.most {
		w.gaps = append(w.gaps, Gap{w.want, want, w.got, got})
	}
	w.want, w.got = want+1, got+1
}

// split is Hirschberg's method: it halves got, finds where a best alignment
// crosses from one half to the other, and goes on with each side.
func (w *walk) split(want, wantEnd, got, gotEnd int) {
	for ; want < wantEnd && got < gotEnd && w.equal(w.Want[want], w.Got[got]); want, got = want+1, got+1 {
		w.match(want, got)
	}
	if want == wantEnd || got == gotEnd || len(w.gaps) == w.most {
		return
	}
	if gotEnd-got == 1 {
		if i := slices.IndexFunc(w.Want[want:wantEnd], func(line int32) bool { return w.equal(line, w.Got[got]) }); i >= 0 {
			w.match(want+i, got)
		}
		return
	}
	middle := (got + gotEnd) / 2
	before := w.lengths(w.Want[want:wantEnd], w.Got[got:middle])
	after := w.lengths(reversed(w.Want[want:wantEnd]), reversed(w.Got[middle:gotEnd]))
	best, last := 0, wantEnd-want
	for i := range before {
		if before[i]+after[last-i] > before[best]+after[last-best] {
			best = i
		}
	}
	if before[best]+after[last-best] > 0 {
		w.split(want, want+best, got, middle)
		w.split(want+best, wantEnd, middle, gotEnd)
	}
}

func reversed(lines []int32) []int32 {
	lines = slices.Clone(lines)
	slices.Reverse(lines)
	return lines
}
