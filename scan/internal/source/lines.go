package source

import (
	"bytes"
	"slices"
	"unicode/utf8"
)

// checkpointGap bounds the bytes that are counted to find one column.
const checkpointGap = 256

// A lineTable finds lines and columns. It is built on first use, so a scan
// that asks for no position pays nothing.
type lineTable struct {
	starts []uint32 // the offset of each line
	recent int      // index of the line last found
	// checkpoints[i] counts the characters before offset i*checkpointGap, so
	// that a column on a very long line is found as quickly as any other.
	checkpoints []uint32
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
	if len(src.starts) == 0 {
		src.buildLineTable()
	}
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
	if len(src.starts) == 0 {
		src.buildLineTable()
	}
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
	for i := t.recent; i < t.recent+3 && i+1 < len(t.starts) && t.starts[i] <= offset; i++ {
		if offset < t.starts[i+1] {
			t.recent = i
			return i
		}
	}
	i, found := slices.BinarySearch(t.starts, offset)
	if !found {
		i--
	}
	t.recent = i
	return i
}

func (src *Text) charactersBefore(offset int) int {
	if src.checkpoints == nil {
		src.checkpoints = []uint32{0}
	}
	block := offset / checkpointGap
	for i := len(src.checkpoints) - 1; i < block; i++ {
		count := countCharacters(src.Padded[i*checkpointGap:][:checkpointGap])
		src.checkpoints = append(src.checkpoints, src.checkpoints[i]+uint32(count))
	}
	return int(src.checkpoints[block]) + countCharacters(src.Padded[block*checkpointGap:offset])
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
