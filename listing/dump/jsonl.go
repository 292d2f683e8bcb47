package dump

import (
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// JSONL returns the format with one JSON object on each line.
func JSONL() Format { return Format{start: startJSONL} }

func startJSONL(s *scan.Scanner, _ *scan.Options) (printFunc, error) {
	var file string
	var opening []byte // the same for every record of a file
	return func(out *sink.Buffer, r *record) error {
		if r.File != file || opening == nil {
			file, opening = r.File, appendJSON(append(opening[:0], `{"file":`...), r.File)
		}
		b := append(out.B, opening...)
		b = sink.AppendInt(append(b, `,"line":`...), r.Line)
		b = sink.AppendInt(append(b, `,"col":`...), r.Col)
		b = append(append(b, `,"class":"`...), r.token.Class().String()...)
		b = appendJSON(append(b, `","kind":`...), r.kind)
		if r.hasCode {
			b = sink.AppendInt(append(b, `,"code":`...), r.code)
		}
		b = appendJSON(append(b, `,"text":`...), r.text)
		switch {
		case r.hasValue:
			b = appendJSON(append(b, `,"value":`...), r.value)
		case r.token.Kind.IsName():
			b = sink.AppendInt(append(b, `,"serial":`...), int(r.token.Serial))
		case r.token.Kind.IsDiagnostic():
			b = appendJSON(append(b, `,"message":`...), r.diagnostic.Message)
			b = appendNotes(b, s, s.Notes(r.diagnostic))
		}
		out.B = append(b, "}\n"...)
		return nil
	}, nil
}

func appendNotes(b []byte, s *scan.Scanner, notes []token.Note) []byte {
	if len(notes) == 0 {
		return b
	}
	b = append(b, `,"notes":[`...)
	for _, note := range notes {
		at := s.Position(note.Pos)
		b = appendJSON(append(b, `{"file":`...), at.File)
		b = sink.AppendInt(append(b, `,"line":`...), at.Line)
		b = sink.AppendInt(append(b, `,"col":`...), at.Col)
		b = append(appendJSON(append(b, `,"message":`...), note.Message), "},"...)
	}
	b[len(b)-1] = ']'
	return b
}

// appendJSON appends a JSON string. It does not use encoding/json, which would
// allocate for every token. The characters that some readers take for line
// ends are escaped too.
func appendJSON[T string | []byte](dst []byte, text T) []byte {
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
