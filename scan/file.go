package scan

import (
	"github.com/tokdump/tokdump/scan/internal/source"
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
	source       *source.Text
	renumberings []renumbering // in order of position
}

// Text returns the content as UTF-8 with LF line ends. Do not change it.
func (f *File) Text() []byte { return f.source.Bytes() }

// Input returns the file's text for scanning.
func (f *File) Input() Input {
	src := f.source
	return Input{Text: src.Padded, End: src.Length, Ordinary: !src.NonASCII && !src.OddBreaks, base: f.base, source: src}
}

// NewInput returns an Input for a copy of text that belongs to no file.
func NewInput(text []byte) Input { return (&File{source: source.New(text)}).Input() }

// Size returns the number of bytes that the file had before decoding.
func (f *File) Size() int { return f.source.Size }

// Lines returns the number of lines; the last need not have a line end.
func (f *File) Lines() int { return f.source.Lines }

// Pos returns the position of an offset into Text.
func (f *File) Pos(offset int) token.Pos { return f.base + token.Pos(offset) }

// Offset returns the offset into Text of a position in this file.
func (f *File) Offset(pos token.Pos) int { return int(pos - f.base) }

// BytesBefore is Offset with each CRLF counted as the two bytes that it was.
func (f *File) BytesBefore(pos token.Pos) int { return f.source.WithCRs(f.Offset(pos)) }

// Contains reports whether pos lies in this file or at its end.
func (f *File) Contains(pos token.Pos) bool { return f.base <= pos && pos < f.limit }

// Line returns the offsets into Text at which a line starts and ends, without
// its line end. Past the last line both are the length of the text.
func (f *File) Line(number int) (start, end int) { return f.source.Line(number) }

// Locate returns the line and column of a position as the file has them,
// whatever a #line directive claims.
func (f *File) Locate(pos token.Pos) (line, col int) { return f.source.Locate(f.Offset(pos)) }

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
