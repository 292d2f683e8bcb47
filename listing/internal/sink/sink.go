// Package sink buffers output that is built with append.
package sink

import (
	"io"
	"slices"
	"strconv"
	"sync"
	"unicode/utf8"
)

const flushSize = 60 << 10

// A Buffer collects output in B and writes it in large pieces. After a failed
// write it discards the rest, and keeps the error.
type Buffer struct {
	B   []byte
	w   io.Writer
	err error
}

var buffers = sync.Pool{New: func() any { return &Buffer{B: make([]byte, 0, flushSize+4<<10)} }}

// New returns an empty buffer that writes to w.
func New(w io.Writer) *Buffer {
	b := buffers.Get().(*Buffer)
	b.w, b.err = w, nil
	return b
}

// Add appends strings.
func (b *Buffer) Add(texts ...string) {
	for _, text := range texts {
		b.B = append(b.B, text...)
	}
}

// Int appends a number in decimal.
func (b *Buffer) Int(n int) { b.B = AppendInt(b.B, n) }

// AppendInt appends n in decimal, with short cuts for the sizes that columns,
// lines and serials mostly have.
func AppendInt(dst []byte, n int) []byte {
	switch u := uint(n); {
	case u < 10:
		return append(dst, '0'+byte(u))
	case u < 100:
		return append(dst, '0'+byte(u/10), '0'+byte(u%10))
	case u < 1000:
		return append(dst, '0'+byte(u/100), '0'+byte(u/10%10), '0'+byte(u%10))
	case u < 10000:
		return append(dst, '0'+byte(u/1000), '0'+byte(u/100%10), '0'+byte(u/10%10), '0'+byte(u%10))
	}
	return strconv.AppendInt(dst, int64(n), 10)
}

// Blanks is some blanks to cut padding from.
const Blanks = "                                "

// Pad appends n blanks, or none if n is negative.
func (b *Buffer) Pad(n int) {
	for ; n > 0; n -= len(Blanks) {
		b.B = append(b.B, Blanks[:min(n, len(Blanks))]...)
	}
}

// Extend lengthens the buffer by n bytes, and returns them for filling in.
func (b *Buffer) Extend(n int) []byte {
	b.B = slices.Grow(b.B, n)[:len(b.B)+n]
	return b.B[len(b.B)-n:]
}

// Write implements io.Writer.
func (b *Buffer) Write(p []byte) (int, error) {
	b.B = append(b.B, p...)
	b.Spill()
	return len(p), b.err
}

// Spill writes the buffer out if it is full, and reports whether all is well.
func (b *Buffer) Spill() bool {
	if len(b.B) >= flushSize {
		b.Flush()
	}
	return b.err == nil
}

// Flush writes the buffer out.
func (b *Buffer) Flush() {
	if b.err == nil && len(b.B) > 0 {
		_, b.err = b.w.Write(b.B)
	}
	b.B = b.B[:0]
}

// Close writes what is left, and returns the first error. The buffer may not
// be used again.
func (b *Buffer) Close() error {
	b.Flush()
	err := b.err
	b.w = nil
	buffers.Put(b)
	return err
}

// AppendJSON appends a JSON string. It does not use encoding/json, which would
// allocate for every token. The characters that some readers take for line
// ends are escaped too.
func AppendJSON[T string | []byte](dst []byte, text T) []byte {
	const hex = "0123456789abcdef"
	dst = append(dst, '"')
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c-' ' <= '~'-' ' && c != '"' && c != '\\' {
			dst = append(dst, c)
			continue
		}
		r, size := utf8.DecodeRuneInString(string(text[i:min(i+utf8.UTFMax, len(text))]))
		i += size - 1
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', c)
		case r == '\n':
			dst = append(dst, `\n`...)
		case r == '\t':
			dst = append(dst, `\t`...)
		case r < 0xA0 || r == '\u2028' || r == '\u2029':
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}
