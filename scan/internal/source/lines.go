package source

import (
	"bytes"
	"slices"
	"sort"
	"sync"
	"sync/atomic"
	"unicode/utf8"
)

// checkpointGap bounds the bytes that are counted to find one column.
const checkpointGap = 256

// A lineTable finds lines and columns. It is built on first use, so a scan
// that asks for no position pays nothing. Any number of goroutines may ask at once.
type lineTable struct {
	once   sync.Once
	starts []uint32     // the offset of each line
	recent atomic.Int32 // index of the line last found; only a hint
	// checkpoints[i] counts the characters before offset i*checkpointGap, so
	// that a column on a very long line is found as quickly as any other.
	checkpoints []uint32
	counted     sync.Once
}

func (src *Text) buildLineTable() {
	src.starts = append(slices.Grow(src.starts, src.Lines+1), 0)
	text := src.Padded[:src.Length]
	for p := 0; ; {
		i := bytes.IndexByte(text[p:], '\n')
		if i < 0 {
			return
		}
		p += i + 1
		src.starts = append(src.starts, uint32(p))
	}
}

// Line returns the offsets at which a line starts and ends.
func (src *Text) Line(number int) (start, end int) {
	src.once.Do(src.buildLineTable)
	switch {
	case number < 1 || number > len(src.starts):
		return src.Length, src.Length
	case number == len(src.starts):
		return int(src.starts[number-1]), src.Length
	}
	return int(src.starts[number-1]), int(src.starts[number]) - 1
}

// Locate returns the line and column of an offset.
func (src *Text) Locate(offset int) (line, col int) {
	src.once.Do(src.buildLineTable)
	i := src.lineIndex(uint32(offset))
	start := int(src.starts[i])
	switch {
	case !src.NonASCII:
		return i + 1, offset - start + 1
	case offset-start <= checkpointGap:
		return i + 1, countCharacters(src.Padded[start:offset]) + 1
	}
	return i + 1, src.charactersBefore(offset) - src.charactersBefore(start) + 1
}

func (t *lineTable) lineIndex(offset uint32) int {
	recent := int(t.recent.Load())
	i := recent
	for i < recent+2 && i+1 < len(t.starts) && t.starts[i+1] <= offset { // most are on that line, or just after it
		i++
	}
	if offset < t.starts[i] || i+1 < len(t.starts) && t.starts[i+1] <= offset {
		i = sort.Search(len(t.starts), func(i int) bool { return offset < t.starts[i] }) - 1
	}
	if i != recent {
		t.recent.Store(int32(i))
	}
	return i
}

func (src *Text) charactersBefore(offset int) int {
	src.counted.Do(src.placeCheckpoints)
	block := offset / checkpointGap
	return int(src.checkpoints[block]) + countCharacters(src.Padded[block*checkpointGap:offset])
}

func (src *Text) placeCheckpoints() {
	src.checkpoints = make([]uint32, 1+src.Length/checkpointGap)
	for i := 1; i < len(src.checkpoints); i++ {
		src.checkpoints[i] = src.checkpoints[i-1] + uint32(countCharacters(src.Padded[(i-1)*checkpointGap:][:checkpointGap]))
	}
}

// countCharacters counts first bytes, so text may be cut inside a character.
func countCharacters(text []byte) int {
	count := 0
	for _, c := range text {
		if utf8.RuneStart(c) {
			count++
		}
	}
	return count
}
