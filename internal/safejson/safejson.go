// Package safejson writes JSON that may be shown on a terminal.
package safejson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf8"
)

// NewEncoder returns a JSON encoder that escapes every control character.
// encoding/json passes those from DEL on, and terminals obey some of them.
func NewEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(controlEscaper{w})
	encoder.SetEscapeHTML(false)
	return encoder
}

// A controlEscaper relies on an encoder's writing a whole value at a time.
type controlEscaper struct{ w io.Writer }

func (e controlEscaper) Write(value []byte) (int, error) {
	var out []byte
	rest := value
	for i := bytes.IndexFunc(rest, isLateControl); i >= 0; i = bytes.IndexFunc(rest, isLateControl) {
		r, size := utf8.DecodeRune(rest[i:])
		out, rest = fmt.Appendf(out, `%s\u%04x`, rest[:i], r), rest[i+size:]
	}
	_, err := e.w.Write(append(out, rest...))
	return len(value), err
}

func isLateControl(r rune) bool { return 0x7F <= r && r < 0xA0 }
