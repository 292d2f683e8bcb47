package scan

import (
	"math"
	"sort"
	"sync/atomic"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/token"
)

// A fileSet hands out positions, and finds the file that one belongs to.
type fileSet struct {
	files   []*File              // in order of position
	recent  atomic.Pointer[File] // positions mostly come in order, so try this one first
	scratch *File                // takes the text that AddText is given
	added   int                  // bytes of such text
}

func (set *fileSet) addFile(f *File, capacity int) {
	f.base = 1
	if len(set.files) > 0 {
		f.base = set.files[len(set.files)-1].limit
	}
	f.limit = f.base + token.Pos(capacity) + 1 // the end has a position too
	set.files = append(set.files, f)
	set.recent.Store(f)
}

func (set *fileSet) hasRoom(size int) bool {
	return uint64(set.files[len(set.files)-1].limit)+uint64(size) < math.MaxUint32
}

// Main returns the file that the scan starts with.
func (set *fileSet) Main() *File { return set.files[0] }

// File returns the file that a position lies in, or nil if there is none.
func (set *fileSet) File(pos token.Pos) *File {
	if f := set.recent.Load(); f.Contains(pos) {
		return f
	}
	return set.search(pos)
}

func (set *fileSet) search(pos token.Pos) *File {
	i := sort.Search(len(set.files), func(i int) bool { return pos < set.files[i].limit })
	if i == len(set.files) || pos == token.NoPos {
		return nil
	}
	set.recent.Store(set.files[i])
	return set.files[i]
}

// Bytes returns the text of a span, exactly as it is written.
func (set *fileSet) Bytes(span token.Span) []byte {
	f := set.File(span.TextPos)
	if f == nil {
		return nil
	}
	start := f.Offset(span.TextPos)
	end := start + int(span.Len)
	return f.source.Padded[start:end:end]
}

// Position resolves a position into file, line and column.
func (set *fileSet) Position(pos token.Pos) token.Position {
	f := set.File(pos)
	if f == nil {
		return token.Position{}
	}
	line, col := f.Locate(pos)
	if len(f.renumberings) == 0 || line <= f.renumberings[0].afterLine {
		return token.Position{File: f.Name, Line: line, Col: col}
	}
	r := f.renumberings[sort.Search(len(f.renumberings), func(i int) bool { return line <= f.renumberings[i].afterLine })-1]
	return token.Position{File: r.name, Line: line + r.shift, Col: col}
}

// AddText gives a position to text that no file holds, such as the result of
// pasting two tokens. It reports false past MaxFileSize bytes in all.
func (set *fileSet) AddText(text []byte) (token.Span, bool) {
	const chunk = 16 << 10
	if set.scratch == nil || len(text) > cap(set.scratch.source.Padded)-set.scratch.source.Length {
		size := max(chunk, len(text))
		if set.added += size; set.added > MaxFileSize || !set.hasRoom(size) {
			return token.Span{}, false
		}
		set.scratch = &File{source: &source.Text{Padded: make([]byte, 0, size)}}
		set.addFile(set.scratch, size)
	}
	src := set.scratch.source
	pos := set.scratch.Pos(src.Length)
	src.Padded = append(src.Padded, text...)
	src.Length = len(src.Padded)
	return token.Span{Pos: pos, TextPos: pos, Len: uint32(len(text))}, true
}

// AddFile makes a File of text that is not on disk, such as the definitions
// given on a command line. It has no parent.
func (set *fileSet) AddFile(name string, text []byte) *File {
	f := &File{Name: name, source: source.New(text)}
	set.addFile(f, f.source.Length)
	return f
}
