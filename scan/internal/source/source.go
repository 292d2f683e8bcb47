// Package source reads a file and makes it ready for a lexer: decoded, with one
// kind of line end, and with NULs behind it. It also finds lines and columns.
package source

import (
	"bytes"
	"slices"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/scan/internal/vector"
)

// padding is the most that a buffer needs behind its text: up to a block to
// round it off, and a whole block of NULs.
const padding = 2 * vector.BlockSize

// A Text is the decoded content of a file.
type Text struct {
	Padded    []byte // with the NULs behind it
	Length    int    // without them
	Size      int    // before decoding
	Lines     int
	NonASCII  bool
	OddBreaks bool // it holds a vertical tab or form feed
	Decoding  charset.Outcome

	KeepsLoneCR bool // set before Load; such a CR then ends no line

	Blanks, Names []byte // bitmaps, made on request
	lineTable
	crlfs []uint32 // the offset of each LF that was a CRLF
}

// Bytes returns the text without its padding, which appending to it cannot touch.
func (src *Text) Bytes() []byte { return src.Padded[:src.Length:src.Length] }

// Buffer returns the memory of a text that is no longer needed, for reading the next.
func (src *Text) Buffer() []byte {
	if src.Padded != nil && cap(src.Padded) < reusedSize {
		return NewBuffer[byte](reusedSize + padding)
	}
	return src.Padded[:0]
}

// New returns a Text for a copy of UTF-8 text.
func New(text []byte) *Text {
	src := &Text{Size: len(text)}
	src.adopt(src.normalizeLineEnds(bytes.ToValidUTF8(text, []byte(charset.Replacement))))
	return src
}

// Load decodes a file's bytes, and takes over their buffer. The usual file,
// UTF-8 with LF line ends, is neither copied nor changed.
func (src *Text) Load(data []byte, hints charset.Hints) (err error) {
	src.Size, src.crlfs = len(data), src.crlfs[:0]
	if data, src.Decoding, err = charset.DecodeEvident(data, hints); err != nil {
		return err
	}
	if charset.IsBinary(data) {
		return ErrBinary
	}
	summary := src.adopt(charset.TrimEndMark(data))
	text, isChanged := src.Padded[:src.Length], false
	if src.Decoding.Encoding == nil && summary.NonASCII {
		if text, src.Decoding, err = charset.DecodeRest(text, hints); err != nil {
			return err
		}
		isChanged = src.Decoding.Encoding != nil
	}
	if isChanged || summary.OddBreaks && bytes.IndexByte(text, '\r') >= 0 {
		src.adopt(src.normalizeLineEnds(text))
	}
	return nil
}

// adopt pads and surveys the text.
func (src *Text) adopt(text []byte) vector.Summary {
	padded := (len(text) + padding) &^ (vector.BlockSize - 1)
	src.Length = len(text)
	src.Padded = slices.Grow(text, padding)[:padded]
	clear(src.Padded[src.Length:])
	summary := vector.Survey(src.Padded)
	src.NonASCII, src.OddBreaks, src.Lines = summary.NonASCII, summary.OddBreaks, summary.LineFeeds
	if len(text) > 0 && text[len(text)-1] != '\n' {
		src.Lines++
	}
	src.lineTable, src.Blanks, src.Names = lineTable{starts: src.starts[:0]}, nil, nil
	return summary
}

// normalizeLineEnds turns CRLF and CR into LF, in place. No line or column
// moves, and no lexer needs to know of three kinds of line end.
func (src *Text) normalizeLineEnds(text []byte) []byte {
	out := text[:0]
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		out = append(out, line...)
		if !found {
			return out
		}
		switch {
		case len(rest) > 0 && rest[0] == '\n':
			src.crlfs = append(src.crlfs, uint32(len(out)))
		case src.KeepsLoneCR:
			out = append(out, '\r')
		default:
			out = append(out, '\n')
		}
		text = rest
	}
}

// WithCRs returns what an offset would be if each CRLF had stayed two bytes.
func (src *Text) WithCRs(offset int) int {
	dropped, _ := slices.BinarySearch(src.crlfs, uint32(offset))
	return offset + dropped
}
