package charset

import (
	"bytes"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

const sampleSize = 4096 // bytes looked at to tell what a file is

// marked returns the encoding that a byte-order mark names, or nil.
func marked(data []byte) encoding.Encoding {
	switch head := string(data[:min(len(data), 4)]); {
	case strings.HasPrefix(head, byteOrderMark):
		return unicode.UTF8
	case head == "\xFF\xFE\x00\x00" || head == "\x00\x00\xFE\xFF":
		return unicodeEncoding("utf32")
	case strings.HasPrefix(head, "\xFF\xFE") || strings.HasPrefix(head, "\xFE\xFF"):
		return unicodeEncoding("utf16")
	}
	return nil
}

// evidentUTF16 relies on source being largely ASCII, whose high bytes are NUL.
func evidentUTF16(data []byte) encoding.Encoding {
	sample := data[:min(len(data), sampleSize)]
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

// IsBinary tells a program or an image from source with a stray NUL in it.
func IsBinary(data []byte) bool {
	sample := data[:min(len(data), sampleSize)]
	if bytes.IndexByte(sample, 0) < 0 {
		return false
	}
	if sample = beforeEndMark(TrimEndMark(sample)); bytes.IndexByte(sample, 0) < 0 {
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

// TrimEndMark drops DOS's end-of-file mark, Ctrl-Z, and any filler after it.
func TrimEndMark(text []byte) []byte {
	end := len(text)
	for i := end - 1; i >= 0 && (text[i] == 0x1A || text[i] == 0 || text[i] == '\r' || text[i] == '\n'); i-- {
		if text[i] == 0x1A {
			end = i
		}
	}
	return text[:end]
}

// beforeEndMark drops a Ctrl-Z at the start of a line and all after it, where
// old editors left whatever was in the disk's sector. The signature of a PNG
// picture has one too, which is why some text must come first.
func beforeEndMark(text []byte) []byte {
	if i := bytes.IndexByte(text, 0x1A); i > len("\x89PNG\r\n") && text[i-1] == '\n' {
		return text[:i]
	}
	return text
}
