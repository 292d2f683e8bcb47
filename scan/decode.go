package scan

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// ErrBinary is the cause when a file is refused for not being text.
var ErrBinary = errors.New("this is a binary file, not source text")

const (
	byteOrderMark = "\uFEFF"
	replacement   = "\uFFFD" // stands for bytes that could not be decoded
	sampleSize    = 4096     // bytes looked at to tell what a file is
)

// A decoding says what decodeMarked did.
type decoding uint8

const (
	unmarked decoding = iota // nothing: the text is UTF-8, or else Windows-1252
	decoded
	damaged
)

// decodeMarked decodes data if its encoding is named, marked or evident.
func decodeMarked(data []byte, name string) ([]byte, decoding, error) {
	e, err := encodingNamed(name)
	if err != nil {
		return nil, unmarked, err
	}
	if e == nil {
		e = detect(data)
	}
	how := unmarked
	if e != nil {
		if data, how, err = decode(data, e); err != nil {
			return nil, how, err
		}
	}
	if isBinary(data) {
		return nil, how, ErrBinary
	}
	return data, how, nil
}

func decode(data []byte, e encoding.Encoding) ([]byte, decoding, error) {
	how := decoded
	if e != unicode.UTF8 || !utf8.Valid(data) {
		var err error
		if data, err = transcode(data, e); err != nil {
			return nil, how, fmt.Errorf("cannot decode the text: %w", err)
		}
		if bytes.Contains(data, []byte(replacement)) {
			how = damaged
		}
	}
	return append(data[:0], bytes.TrimPrefix(data, []byte(byteOrderMark))...), how, nil // the buffer keeps its start
}

// transcode measures the text first. A buffer that grew as it filled would need
// several times the memory.
func transcode(data []byte, e encoding.Encoding) ([]byte, error) {
	size, err := io.Copy(io.Discard, e.NewDecoder().Reader(bytes.NewReader(data)))
	if err != nil {
		return nil, err
	}
	text := make([]byte, size, size+padding)
	_, err = io.ReadFull(e.NewDecoder().Reader(bytes.NewReader(data)), text)
	return text, err
}

// detect returns the encoding that a byte-order mark or the pattern of NULs
// gives away, or nil.
func detect(data []byte) encoding.Encoding {
	switch head := string(data[:min(len(data), 4)]); {
	case strings.HasPrefix(head, byteOrderMark):
		return unicode.UTF8
	case head == "\xFF\xFE\x00\x00" || head == "\x00\x00\xFE\xFF":
		return unicodeEncoding("utf32")
	case strings.HasPrefix(head, "\xFF\xFE") || strings.HasPrefix(head, "\xFE\xFF"):
		return unicodeEncoding("utf16")
	}
	return detectUTF16(data[:min(len(data), sampleSize)])
}

// detectUTF16 relies on source being largely ASCII, whose high bytes are NUL.
func detectUTF16(sample []byte) encoding.Encoding {
	if len(sample)%2 != 0 || bytes.IndexByte(sample, 0) < 0 {
		return nil
	}
	var nuls [2]int // at even and at odd offsets
	for i, c := range sample {
		if c == 0 {
			nuls[i%2]++
		}
	}
	enough := max(len(sample)/8, min(len(sample)/2, 2))
	switch {
	case nuls[1] >= enough && nuls[0] <= nuls[1]/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case nuls[0] >= enough && nuls[1] <= nuls[0]/8:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isBinary tells a program or an image from source with a stray NUL in it.
func isBinary(data []byte) bool {
	sample := trimEndMark(data[:min(len(data), sampleSize)])
	if bytes.IndexByte(sample, 0) < 0 {
		return false
	}
	controls := 0
	for _, c := range sample {
		if c < '\t' || '\r' < c && c < ' ' {
			controls++
		}
	}
	return controls >= 4 && controls*20 > len(sample)
}

// decodeWindows1252 works in place if there is room. The text only grows, so it
// is moved from the end, a run of ASCII at a time.
func decodeWindows1252(data []byte) []byte {
	size := len(data)
	for i := lastNonASCII(data); i >= 0; i = lastNonASCII(data[:i]) {
		size += utf8.RuneLen(windows1252(data[i])) - 1
	}
	text := slices.Grow(data, size-len(data)+padding)[:size]
	for from, to := len(data), size; from < to; {
		i := lastNonASCII(text[:from])
		r := windows1252(text[i])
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

// windows1252 reads the five unassigned codes as Latin-1, as Windows does.
func windows1252(c byte) rune {
	if r := charmap.Windows1252.DecodeByte(c); r != utf8.RuneError {
		return r
	}
	return rune(c)
}
