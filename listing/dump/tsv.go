package dump

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
)

type field uint8

const (
	fileField field = iota
	lineField
	colField
	classField
	kindField
	codeField
	textField
	valueField
	serialField
	messageField
	offsetField
	byteColField
	endLineField
	endColField
	lexemeField
)

var fieldNames = []string{
	"file", "line", "col", "class", "kind", "code", "text", "value", "serial", "message", "offset", "byte_col", "end_line", "end_col", "lexeme",
}

// TSV returns the format with the named fields between tabs. With none named,
// they are line, col, class and text.
func TSV(names ...string) (Format, error) {
	if len(names) == 0 {
		names = []string{"line", "col", "class", "text"}
	}
	var format tsv
	for _, name := range names {
		i := slices.Index(fieldNames, strings.ToLower(strings.TrimSpace(name)))
		if i < 0 {
			return Format{}, fmt.Errorf("unknown field %q; choose from %s", name, strings.Join(fieldNames, ", "))
		}
		format = append(format, field(i))
	}
	return Format{start: func(*scan.Scanner, *scan.Options) (printFunc, error) { return format.print, nil }}, nil
}

type tsv []field

func (columns tsv) print(out *sink.Buffer, r *record) error {
	for _, f := range columns {
		out.B = append(f.append(out.B, r), '\t')
	}
	out.B[len(out.B)-1] = '\n'
	return nil
}

func (f field) append(b []byte, r *record) []byte {
	switch f {
	case fileField:
		return appendEscaped(b, r.File)
	case lineField:
		return sink.AppendInt(b, r.Line)
	case colField:
		return sink.AppendInt(b, r.Col)
	case classField:
		return append(b, r.token.Class().String()...)
	case kindField:
		return appendEscaped(b, r.kind)
	case codeField:
		if r.hasCode {
			return sink.AppendInt(b, r.code)
		}
	case textField:
		return appendEscaped(b, r.text)
	case valueField:
		return appendEscaped(b, r.value)
	case serialField:
		if r.token.Kind.IsName() {
			return sink.AppendInt(b, int(r.token.Serial))
		}
	case messageField:
		return appendEscaped(b, r.diagnostic.Message)
	case offsetField:
		return sink.AppendInt(b, r.offset())
	case byteColField:
		return sink.AppendInt(b, r.byteCol())
	case endLineField:
		return sink.AppendInt(b, r.end().Line)
	case endColField:
		return sink.AppendInt(b, r.end().Col)
	case lexemeField:
		return appendEscaped(b, r.scanner.Lexeme(r.token))
	}
	return b
}

// tsvEscapes gives the letter that follows the backslash.
var tsvEscapes = [256]byte{'\t': 't', '\n': 'n', '\r': 'r', '\\': '\\'}

func appendEscaped[T string | []byte](dst []byte, text T) []byte {
	for i := range len(text) {
		if letter := tsvEscapes[text[i]]; letter != 0 {
			dst = append(dst, '\\', letter)
		} else {
			dst = append(dst, text[i])
		}
	}
	return dst
}
