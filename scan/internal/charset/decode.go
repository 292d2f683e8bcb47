package charset

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Replacement stands for bytes that could not be decoded.
const Replacement = "\uFFFD"

const (
	byteOrderMark = "\uFEFF"
	spare         = 128 // room behind new text, so that padding it needs no copy
)

// decode may overwrite data.
func decode(data []byte, outcome Outcome) ([]byte, Outcome, error) {
	written := 0 // replacement characters that the author put there
	switch table, isTable := outcome.Encoding.(*charmap.Charmap); {
	case outcome.Encoding == unicode.UTF8 && utf8.Valid(data):
		written = len(data)
	case isTable && table.DecodeByte('a') == 'a': // EBCDIC is a table too
		data = decodeInPlace(data, table)
	default:
		if outcome.Encoding != unicode.UTF8 && isUnicode(outcome.Encoding) {
			written = max(bytes.Count(data, []byte("\xFD\xFF")), bytes.Count(data, []byte("\xFF\xFD")))
		}
		var err error
		if data, err = transcode(data, outcome.Encoding); err != nil {
			return nil, outcome, fmt.Errorf("cannot decode the text: %w", err)
		}
	}
	outcome.Damaged = bytes.Count(data, []byte(Replacement)) > written
	return append(data[:0], bytes.TrimPrefix(data, []byte(byteOrderMark))...), outcome, nil // the buffer keeps its start
}

// transcode measures the text first. A buffer that grew as it filled would need
// several times the memory.
func transcode(data []byte, e encoding.Encoding) ([]byte, error) {
	size, err := io.Copy(io.Discard, e.NewDecoder().Reader(bytes.NewReader(data)))
	if err != nil {
		return nil, err
	}
	text := make([]byte, size, size+spare)
	_, err = io.ReadFull(e.NewDecoder().Reader(bytes.NewReader(data)), text)
	return text, err
}

// decodeInPlace needs no second buffer if there is room. The text only grows, so
// it is moved from the end, a run of ASCII at a time.
func decodeInPlace(data []byte, table *charmap.Charmap) []byte {
	size := len(data)
	for i := lastNonASCII(data); i >= 0; i = lastNonASCII(data[:i]) {
		size += utf8.RuneLen(decodeByte(table, data[i])) - 1
	}
	text := slices.Grow(data, size-len(data)+spare)[:size]
	for from, to := len(data), size; from < to; {
		i := lastNonASCII(text[:from])
		r := decodeByte(table, text[i])
		to -= copy(text[to-(from-i-1):to], text[i+1:from]) + utf8.RuneLen(r)
		utf8.EncodeRune(text[to:], r)
		from = i
	}
	return text
}

func lastNonASCII(data []byte) int {
	i := len(data)
	for i >= 8 && binary.LittleEndian.Uint64(data[i-8:])&0x8080808080808080 == 0 {
		i -= 8
	}
	for i--; i >= 0 && data[i] < utf8.RuneSelf; i-- {
	}
	return i
}

// decodeByte reads the five unassigned codes of Windows-1252 as Latin-1, as Windows does.
func decodeByte(table *charmap.Charmap, c byte) rune {
	if r := table.DecodeByte(c); r != utf8.RuneError || table != charmap.Windows1252 {
		return r
	}
	return rune(c)
}
