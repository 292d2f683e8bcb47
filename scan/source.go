package scan

import (
	"bytes"
	"errors"
	"slices"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/scan/internal/vector"
)

// ErrBinary is the cause when a file is refused for not being text.
var ErrBinary = errors.New("this is a binary file, not source text")

// CheckEncoding returns an error unless name is empty or a known encoding.
func CheckEncoding(name string) error {
	_, err := charset.Named(name)
	return err
}

// padding is the most that a buffer needs behind its text: up to a block to
// round it off, and a whole block of NULs.
const padding = 2 * vector.BlockSize

// A source is the decoded content of a file.
type source struct {
	text          []byte // with the NULs behind it
	length        int    // without them
	blanks, names vector.Bitmap
	size          int // before decoding
	lines         int
	nonASCII      bool
	oddBreaks     bool // it holds a vertical tab or form feed
	decoding      charset.Outcome
	lineTable
}

// newSource returns a source for a copy of UTF-8 text.
func newSource(text []byte) *source {
	src := &source{size: len(text)}
	src.adopt(normalizeLineEnds(bytes.ToValidUTF8(text, []byte(charset.Replacement))))
	return src
}

// load decodes a file's bytes, and takes over their buffer. The usual file,
// UTF-8 with LF line ends, is neither copied nor changed.
func (src *source) load(data []byte, hints charset.Hints) (err error) {
	src.size = len(data)
	if data, src.decoding, err = charset.DecodeEvident(data, hints); err != nil {
		return err
	}
	if charset.IsBinary(data) {
		return ErrBinary
	}
	summary := src.adopt(charset.TrimEndMark(data))
	text, isChanged := src.text[:src.length], false
	if src.decoding.Encoding == nil && summary.NonASCII {
		if text, src.decoding, err = charset.DecodeRest(text, hints); err != nil {
			return err
		}
		isChanged = src.decoding.Encoding != nil
	}
	if isChanged || summary.OddBreaks && bytes.IndexByte(text, '\r') >= 0 {
		src.adopt(normalizeLineEnds(text))
	}
	return nil
}

// adopt pads and classifies the text.
func (src *source) adopt(text []byte) vector.Summary {
	padded := (len(text) + padding) &^ (vector.BlockSize - 1)
	src.length = len(text)
	src.text = slices.Grow(text, padding)[:padded]
	clear(src.text[src.length:])
	if cap(src.blanks) < padded/8 {
		size := cap(src.text) / 8
		both := newBuffer(2 * size)
		src.blanks, src.names = both[:size:size], both[size:2*size]
	}
	summary := vector.Classify(src.text, src.blanks, src.names)
	src.nonASCII, src.oddBreaks, src.lines = summary.NonASCII, summary.OddBreaks, summary.LineFeeds
	if len(text) > 0 && text[len(text)-1] != '\n' {
		src.lines++
	}
	src.lineTable = lineTable{starts: src.starts[:0]}
	return summary
}

// normalizeLineEnds turns CRLF and CR into LF, in place. No line or column
// moves, and no lexer needs to know of three kinds of line end.
func normalizeLineEnds(text []byte) []byte {
	out := text[:0]
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		out = append(out, line...)
		if !found {
			return out
		}
		if len(rest) == 0 || rest[0] != '\n' {
			out = append(out, '\n')
		}
		text = rest
	}
}
