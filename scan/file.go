package scan

import (
	"math"
	"sort"

	"github.com/tokdump/tokdump/token"
)

// A File is one reading of a source file. A file that is included twice is two
// Files, which share their text but not their positions.
type File struct {
	Name       string
	Parent     *File     // the file that included it; nil for the main file
	IncludedAt token.Pos // the directive in Parent
	Depth      int       // 0 for the main file
	System     bool      // a system header

	base         token.Pos // of the first byte
	limit        token.Pos // just after the file's range
	source       *source
	renumberings []renumbering // in order of position
}

// Text returns the content as UTF-8 with LF line ends. Do not change it.
func (f *File) Text() []byte { return f.source.text[:f.source.length] }

// Size returns the number of bytes that the file had before decoding.
func (f *File) Size() int { return f.source.size }

// Lines returns the number of lines; the last need not have a line end.
func (f *File) Lines() int { return f.source.lines }

// Pos returns the position of an offset into Text.
func (f *File) Pos(offset int) token.Pos { return f.base + token.Pos(offset) }

// Offset returns the offset into Text of a position in this file.
func (f *File) Offset(pos token.Pos) int { return int(pos - f.base) }

// Contains reports whether pos lies in this file or at its end.
func (f *File) Contains(pos token.Pos) bool { return f.base <= pos && pos < f.limit }

// Line returns the offsets into Text at which a line starts and ends, without
// its line end. Past the last line both are the length of the text.
func (f *File) Line(number int) (start, end int) { return f.source.line(number) }

// Locate returns the line and column of a position as the file has them,
// whatever a #line directive claims.
func (f *File) Locate(pos token.Pos) (line, col int) { return f.source.locate(f.Offset(pos)) }

// A renumbering makes the lines after one claim another name and number.
type renumbering struct {
	afterLine, shift int
	name             string
}

// Renumber obeys a #line directive that ends at pos: in a Position, the next
// line will have the given file name and number.
func (f *File) Renumber(pos token.Pos, name string, number int) {
	line, _ := f.Locate(pos)
	f.renumberings = append(f.renumberings, renumbering{line, number - line - 1, name})
}

// A fileSet hands out positions, and finds the file that one belongs to.
type fileSet struct {
	files   []*File // in order of position
	recent  *File   // positions mostly come in order, so try this one first
	scratch *File   // takes the text that AddText is given
	added   int     // bytes of such text
}

func (set *fileSet) addFile(f *File, capacity int) {
	f.base = 1
	if len(set.files) > 0 {
		f.base = set.files[len(set.files)-1].limit
	}
	f.limit = f.base + token.Pos(capacity) + 1 // the end has a position too
	set.files, set.recent = append(set.files, f), f
}

func (set *fileSet) hasRoom(size int) bool {
	return uint64(set.files[len(set.files)-1].limit)+uint64(size) < math.MaxUint32
}

// Main returns the file that the scan starts with.
func (set *fileSet) Main() *File { return set.files[0] }

// File returns the file that a position lies in, or nil if there is none.
func (set *fileSet) File(pos token.Pos) *File {
	if set.recent.Contains(pos) {
		return set.recent
	}
	return set.search(pos)
}

func (set *fileSet) search(pos token.Pos) *File {
	i := sort.Search(len(set.files), func(i int) bool { return pos < set.files[i].limit })
	if i == len(set.files) || pos == token.NoPos {
		return nil
	}
	set.recent = set.files[i]
	return set.recent
}

// Bytes returns the text of a span, exactly as it is written.
func (set *fileSet) Bytes(span token.Span) []byte {
	f := set.File(span.TextPos)
	if f == nil {
		return nil
	}
	start := f.Offset(span.TextPos)
	return f.source.text[start : start+int(span.Len)]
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
	if set.scratch == nil || len(text) > cap(set.scratch.source.text)-set.scratch.source.length {
		size := max(chunk, len(text))
		if set.added += size; set.added > MaxFileSize || !set.hasRoom(size) {
			return token.Span{}, false
		}
		set.scratch = &File{source: &source{text: make([]byte, 0, size)}}
		set.addFile(set.scratch, size)
	}
	src := set.scratch.source
	pos := set.scratch.Pos(src.length)
	src.text = append(src.text, text...)
	src.length = len(src.text)
	return token.Span{Pos: pos, TextPos: pos, Len: uint32(len(text))}, true
}

// AddFile makes a File of text that is not on disk, such as the definitions
// given on a command line. It has no parent.
func (set *fileSet) AddFile(name string, text []byte) *File {
	f := &File{Name: name, source: newSource(text)}
	set.addFile(f, f.source.length)
	return f
}
